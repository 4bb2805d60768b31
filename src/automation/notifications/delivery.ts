import { OmniError, toOmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { recordFailure } from '../store/log.js';
import { channelAt, type Channel, type ChannelMessage } from './channel.js';
import { read, save, writesOf, type Kept } from './records.js';
import { webhookBody } from './webhooks.js';

/** The pause before each attempt after the first. */
const RETRY_PAUSES_MS = [500, 2000];
const ANSWER_SECONDS = 60;

type Result = Pick<Kept, 'outcome' | 'error'>;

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
    for (let tried = 0; channel && kept.outcome === 'pending'; tried++) {
      if (tried) await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSES_MS[tried - 1]));
      kept.attempts++;
      await note(kept, { outcome: 'sending' }, context);
      await note(
        kept,
        await attempt(channel, kept.message, tried < RETRY_PAUSES_MS.length, context),
        context,
      );
    }
    return kept;
  });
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

async function note(kept: Kept, { outcome, error }: Result, context: Context): Promise<void> {
  await save(writesOf(Object.assign(kept, { outcome, error })), context);
  if (outcome !== 'failed' && outcome !== 'unknown') return;
  const { channel, subject } = kept.message;
  const verdict =
    outcome === 'failed' ? 'was not delivered' : 'may not have arrived, and is not sent again unasked';
  const failure = new OmniError('network', `The ${channel} message "${subject}" ${verdict}: ${error ?? ''}`);
  await recordFailure(failure, { listener: 'notifications' }, context);
}

async function attempt(
  channel: Channel,
  message: ChannelMessage,
  mayRetry: boolean,
  context: Context,
): Promise<Result> {
  const request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<Result>((resolve) => {
    const error = `No answer came in ${ANSWER_SECONDS} seconds.`;
    timer = setTimeout(() => resolve({ outcome: 'unknown', error }), ANSWER_SECONDS * 1000);
  });
  const handOver = async (): Promise<Result> => {
    if (typeof channel === 'function') await channel(structuredClone(message));
    else
      await context.fetch(channel, {
        method: 'post',
        body: await webhookBody(message),
        signal: request.signal,
      });
    return { outcome: 'delivered' };
  };
  try {
    return await Promise.race([handOver(), silence]);
  } catch (thrown) {
    const { status = 500, message: reason } = toOmniError(thrown);
    const isPassing = status >= 500 || status === 408 || status === 429;
    // A webhook's URL is its password.
    const error =
      typeof channel === 'string' ? reason.replaceAll(channel, `<${message.channel} URL>`) : reason;
    return { outcome: mayRetry && isPassing ? 'pending' : 'failed', error };
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}
