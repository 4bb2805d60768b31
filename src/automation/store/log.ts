import { toOmniError } from '../../core/errors.js';
import { asText, member } from '../../core/json.js';
import type { Commands } from '../commands/command.js';
import type { AutomationEvent, Context } from '../context.js';
import { orderedUuid } from './paths.js';

/** An entry of the `log` table. This is a stored format. */
export interface LogEntry {
  /** ISO 8601, in UTC. */
  time: string;
  code: string;
  message: string;
  listener?: string;
  /** The event's key, and the path of the property that it is about. */
  event?: string;
  path?: string;
}

const MAX_ENTRIES = 1000;

/** Keeps a failure that has no caller to reject to. If even that fails, it goes to the console. */
export async function recordFailure(
  thrown: unknown,
  { event, listener }: { event?: AutomationEvent; listener?: string },
  context: Context,
): Promise<void> {
  const { code, message } = toOmniError(thrown);
  const path = asText(member(event?.payload.target ?? event?.payload.origin, 'path'));
  const value: LogEntry = {
    time: new Date().toISOString(),
    code,
    message,
    listener,
    event: event?.key,
    path,
  };
  try {
    const oldest = (await context.storage.list('log', '')).slice(0, 1 - MAX_ENTRIES);
    const removals = oldest.map(({ key }) => ({ table: 'log', key, value: undefined }) as const);
    await context.commit({
      writes: [...removals, { table: 'log', key: orderedUuid(), value }],
      topics: ['log'],
    });
  } catch {
    console.error(thrown);
  }
}

export const commands: Commands = {
  'log.list': {
    run: async ({ context }) => (await context.storage.list('log', '')).map(({ value }) => value).reverse(),
  },
  'log.clear': {
    async run({ context }) {
      const entries = await context.storage.list('log', '');
      const writes = entries.map(({ key }) => ({ table: 'log', key, value: undefined }) as const);
      await context.commit({ writes, topics: ['log'] });
    },
  },
};
