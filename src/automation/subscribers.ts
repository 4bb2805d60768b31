import { member, textOf } from '../core/json.js';
import type { AutomationEvent, Context } from './context.js';

export type Subscriber = (event: AutomationEvent, context: Context) => Promise<void>;

/** What is run once for an event. Its failure goes to the log, under its name. */
export interface Listener {
  name: string;
  hear: Subscriber;
  /** Its calls go into a journal, so that it goes on where it was cut off. Any other is logged as unknown then. */
  isResumable?: boolean;
}

/** A subscriber that stands for several listeners names those of an event. If that fails, it is asked again later. */
type Module =
  | (Omit<Listener, 'name'> & { name?: string })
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
  [() => true, loadPush],

  // Functions
  [isAboutScript, () => import('./functions/auto-deploy.js')],
];

/** A subscription stores its messages in one commit, so the whole of it is one call in its journal. */
async function loadPush(): Promise<Module> {
  const { listeners } = await import('./notifications/push.js');
  const asOneCall = ({ name, hear }: Listener): Listener => ({
    name,
    isResumable: true,
    async hear(event, context) {
      await context.recorder?.call('push', context, { kind: 'own', make: (own) => hear(event, own) });
    },
  });
  return { listeners: async (event, context) => (await listeners(event, context)).map(asOneCall) };
}

function isAboutScript({ key, payload }: AutomationEvent): boolean {
  const path = textOf(member(payload.target ?? payload.origin, 'path'));
  return /^property\.(created|updated|deleted)$/.test(key) && /^global\/app\/[^/]+\/function\//.test(path);
}
