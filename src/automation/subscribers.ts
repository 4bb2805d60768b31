import type { AutomationEvent, Context } from './context.js';

export type Subscriber = (event: AutomationEvent, context: Context) => Promise<void>;

/** Who hears of events. Each is loaded when the first event that concerns it has been committed. */
export const SUBSCRIBERS: readonly [
  concerns: (event: AutomationEvent) => boolean,
  load: () => Promise<{ hear: Subscriber }>,
][] = [
  // Pipelines that listen

  // Workflows
  [() => true, () => import('./workflow/start-on-event.js')],

  // Push subscriptions

  // Functions
];
