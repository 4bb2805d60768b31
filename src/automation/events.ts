import type { Change, Context } from './context.js';
import { deliver, PENDING_VERSION, type Pending } from './store/delivery.js';
import { orderedUuid } from './store/paths.js';
import { SUBSCRIBERS } from './subscribers.js';

/** They were under way side by side, and one slow listener must not hold up the rest. */
const EVENTS_AT_ONCE = 100;

/** Commits a change together with its events, and then tells those to the listeners. */
export async function publish(
  { writes = [], events = [], awaitsListeners }: Change,
  context: Context,
): Promise<void> {
  const { user, depth, chain = { listeners: [], repeats: { count: 0 } } } = context;
  const pending = events
    .filter((event) => SUBSCRIBERS.some(([concerns]) => concerns(event)))
    .map((event) => {
      const value: Pending = {
        version: PENDING_VERSION,
        event,
        user,
        depth: depth + 1,
        causes: chain.listeners,
        started: [],
        ended: [],
      };
      return { table: 'events', key: orderedUuid(), value } as const;
    });
  const keys = pending.map(({ key }) => key);
  await (context.checkpoint
    ? context.checkpoint.commit([...writes, ...pending], awaitsListeners ? keys : undefined)
    : context.storage.commit([...writes, ...pending]));
  const delivered = deliver(
    keys,
    context.with({ chain, isUnderLock: awaitsListeners && context.isUnderLock }),
  );
  if (awaitsListeners) await delivered;
}

/** Delivers the events of tabs that were closed too soon. It waits for those that are being delivered. */
export async function deliverPending(context: Context): Promise<void> {
  const entries = (await context.storage.list('events', '')).values();
  const deliverNext = async (): Promise<void> => {
    for (const { key } of entries) await deliver([key], context);
  };
  await Promise.all(Array.from({ length: EVENTS_AT_ONCE }, deliverNext));
}
