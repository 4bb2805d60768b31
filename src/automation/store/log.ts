import { OmniError, toOmniError } from '../../core/errors.js';
import { asText, member } from '../../core/json.js';
import { DETACHED, type AutomationEvent, type Context } from '../context.js';
import type { Batch } from '../journal/journal.js';
import type { Storage, Write } from '../storage.js';
import type { Pending } from './delivery.js';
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
  /** The step that failed may have taken effect. */
  outcome?: 'unknown';
  /** All that it takes to go on with the listener. */
  retry?: Pick<Pending, 'event' | 'user' | 'depth' | 'causes'> & { journal?: Batch };
}

type Facts = { event?: AutomationEvent } & Pick<LogEntry, 'listener' | 'retry' | 'outcome'>;

const MAX_ENTRIES = 1000;

/** Keeps a failure that has no caller to reject to. If even that fails, it goes to the console. */
export async function recordFailure(thrown: unknown, facts: Facts, context: Context): Promise<void> {
  try {
    await context.commit({ writes: await failureWrites(thrown, facts, context), topics: ['log'] });
  } catch {
    console.error(thrown);
  }
}

/** The new entry, and the removal of the oldest. Those that can be run again are the last to go. */
export async function failureWrites(
  thrown: unknown,
  { event, ...facts }: Facts,
  { storage }: Context,
): Promise<Write[]> {
  const { code, message } = toOmniError(thrown);
  const path = asText(member(event?.payload.target ?? event?.payload.origin, 'path'));
  const value: LogEntry = {
    time: new Date().toISOString(),
    code,
    message,
    event: event?.key,
    path,
    ...facts,
  };
  const entries = await storage.list<LogEntry>('log', '');
  const oldest = entries
    .sort((a, b) => Number(Boolean(a.value.retry)) - Number(Boolean(b.value.retry)))
    .slice(0, 1 - MAX_ENTRIES);
  const removals = oldest.map(({ key }): Write => ({ table: 'log', key, value: undefined }));
  return [...removals, { table: 'log', key: orderedUuid(), value }];
}

const delays = new WeakMap<Storage, Set<string>>();

/** Work that is left for later is tried again and again, so a page logs each cause once. */
export async function recordDelay(thrown: unknown, context: Context): Promise<void> {
  const { code, message } = toOmniError(thrown);
  const logged = delays.get(context.storage) ?? new Set<string>();
  if (logged.has(message)) return;
  delays.set(context.storage, logged.add(message));
  const delay = new OmniError(code, `This work is kept, and will be tried again. ${message}`, {
    cause: thrown,
  });
  await recordFailure(delay, {}, context.with(DETACHED));
}
