import { OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import type { Storage } from '../storage.js';
import { recordFailure } from '../store/log.js';
import { attempt, type Attempt } from './attempt.js';
import { channelAt } from './channel.js';
import { read, save, writesOf, type Kept } from './records.js';

/** The pause before each attempt after the first, unless the service names one. */
const RETRY_PAUSES_MS = [500, 2000] as const;
/** The sender waits this long for a service that asks for time. After that, the message goes out by itself. */
const LONGEST_WAIT_MS = 30_000;
/** A service that asks for more than these is given up on. */
const LONGEST_DELAY_MS = 24 * 60 * 60 * 1000;
const MOST_ATTEMPTS = 10;

type Result = Pick<Kept, 'outcome' | 'error' | 'notBefore'>;
type Timer = ReturnType<typeof setTimeout>;

/** By message id. */
const timers = new WeakMap<Storage, Map<string, Timer>>();

/**
 * Hands a pending message to its channel, and with `again` one that has not arrived. It is marked as `sending`
 * first, so whoever finds that mark with the lock free knows that it was cut off and may have gone out.
 */
export function deliver(id: string, caller: Context, again = false): Promise<Kept> {
  const context = caller.with({ signal: undefined });
  return context.storage.lock(`notification:${id}`, async () => {
    const kept = await read(context, 'message', id);
    if (!kept) throw new OmniError('status', `There is no message "${id}".`, { status: 404 });
    const channel = channelAt(kept.route, context.options.channels);
    if (again && kept.outcome !== 'delivered') {
      await note(kept, firstResult(kept, context), context);
    } else if (kept.outcome === 'sending') {
      await note(
        kept,
        { outcome: 'unknown', error: 'The page was closed while it was being sent.' },
        context,
      );
    }
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let tried = 0; channel && kept.outcome === 'pending'; tried++) {
      const { notBefore = 0 } = kept;
      if (notBefore > Math.max(deadline, Date.now())) {
        deliverAt(notBefore, id, context);
        break;
      }
      while (Date.now() < notBefore)
        await new Promise((resolve) => setTimeout(resolve, notBefore - Date.now()));
      kept.attempts++;
      await note(kept, { outcome: 'sending' }, context);
      await note(kept, resultOf(await attempt(channel, kept.message, context), tried, kept), context);
    }
    return kept;
  });
}

function resultOf({ outcome, error, isPassing, retryAfter }: Attempt, tried: number, kept: Kept): Result {
  const pause = retryAfter === undefined ? RETRY_PAUSES_MS[tried] : Math.max(retryAfter, RETRY_PAUSES_MS[0]);
  const isTooMuch =
    retryAfter !== undefined && (retryAfter > LONGEST_DELAY_MS || kept.attempts >= MOST_ATTEMPTS);
  if (!isPassing || pause === undefined || isTooMuch) return { outcome, error };
  return { outcome: 'pending', error, notBefore: Date.now() + pause };
}

/** If the page is closed before then, the next one finds the message pending. */
function deliverAt(time: number, id: string, context: Context): void {
  const own = timers.get(context.storage) ?? new Map<string, Timer>();
  timers.set(context.storage, own);
  clearTimeout(own.get(id));
  const resume = (): void => {
    own.delete(id);
    // The message may be gone with its store. Any other stays pending, for the next `notification.resume`.
    deliver(id, context).catch(() => undefined);
  };
  const timer = setTimeout(resume, Math.min(time - Date.now(), LONGEST_DELAY_MS));
  own.set(id, timer);
  // In Node, a script that has ended must not linger for hours.
  (timer as unknown as { unref?: () => void }).unref?.();
}

/** What can be said of a message before any attempt. */
export function firstResult(
  { route, message: { to, cc, bcc }, isBlank, error }: Pick<Kept, 'route' | 'message' | 'isBlank' | 'error'>,
  { options }: Context,
): Result {
  if (isBlank) return { outcome: 'failed', error };
  if (!channelAt(route, options.channels)) {
    return { outcome: 'undelivered', error: `This backend has no ${route} channel.` };
  }
  return to.length + cc.length + bcc.length
    ? { outcome: 'pending' }
    : { outcome: 'undelivered', error: `None of its recipients takes messages by ${route}.` };
}

async function note(kept: Kept, { outcome, error, notBefore }: Result, context: Context): Promise<void> {
  await save(writesOf(Object.assign(kept, { outcome, error, notBefore })), context);
  if (outcome !== 'failed' && outcome !== 'unknown') return;
  const { channel, subject } = kept.message;
  const verdict =
    outcome === 'failed' ? 'was not delivered' : 'may not have arrived, and is not sent again unasked';
  const failure = new OmniError('network', `The ${channel} message "${subject}" ${verdict}: ${error ?? ''}`);
  await recordFailure(failure, { listener: 'notifications' }, context);
}
