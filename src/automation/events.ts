import type { Change, Context } from './context.js';
import { SUBSCRIBERS } from './subscribers.js';

/** Commits a change, and then tells its events to the subscribers, without waiting for them. */
export async function publish({ writes = [], events = [] }: Change, context: Context): Promise<void> {
  await context.storage.commit(writes);
  const later = context.with({ depth: context.depth + 1, signal: undefined });
  for (const event of events) {
    for (const [concerns, load] of SUBSCRIBERS) {
      if (concerns(event))
        load()
          .then(({ hear }) => hear(event, later))
          .catch(console.error);
    }
  }
}
