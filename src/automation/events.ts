import type { Change, Context } from './context.js';
import { deliver, type Pending } from './store/delivery.js';
import { orderedUuid } from './store/paths.js';
import { SUBSCRIBERS } from './subscribers.js';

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
        event,
        user,
        depth: depth + 1,
        causes: chain.listeners,
        started: [],
        ended: [],
      };
      return { table: 'events', key: orderedUuid(), value } as const;
    });
  await context.storage.commit([...writes, ...pending]);
  const delivered = deliver(
    pending.map(({ key }) => key),
    context.with({ chain }),
  );
  if (awaitsListeners) await delivered;
}

/** Delivers the events of tabs that were closed too soon. It waits for those that are being delivered. */
export async function deliverPending(context: Context): Promise<void> {
  const entries = await context.storage.list('events', '');
  await deliver(
    entries.map(({ key }) => key),
    context,
  );
}
