import { member, textOf } from '../core/json.js';
import type { AutomationEvent, Context } from './context.js';

export type Subscriber = (event: AutomationEvent, context: Context) => Promise<void>;

/** What is run at most once for an event. Its failure goes to the log, under its name. */
export interface Listener {
  name: string;
  hear: Subscriber;
}

/** A subscriber that stands for several listeners names those of an event. If that fails, it is asked again later. */
type Module =
  | { name?: string; hear: Subscriber }
  | { listeners: (event: AutomationEvent, context: Context) => Promise<readonly Listener[]> };

/** Who hears of events. Each is loaded when the first event that concerns it has been committed. */
export const SUBSCRIBERS: readonly [
  concerns: (event: AutomationEvent) => boolean,
  load: () => Promise<Module>,
][] = [
  // Pipelines that listen
  [() => true, () => import('./pipeline/listeners.js')],

  // Workflows
  [() => true, () => import('./workflow/start-on-event.js')],

  // Push subscriptions
  [() => true, () => import('./notifications/push.js')],

  // Functions
  [isAboutScript, () => import('./functions/auto-deploy.js')],
];

function isAboutScript({ key, payload }: AutomationEvent): boolean {
  const path = textOf(member(payload.target ?? payload.origin, 'path'));
  return /^property\.(created|updated|deleted)$/.test(key) && /^global\/app\/[^/]+\/function\//.test(path);
}
