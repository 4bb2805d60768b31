import { toOmniError, type OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { cloneValue } from '../stored-value.js';
import type { Channel, ChannelMessage } from './channel.js';
import { webhookBody } from './webhooks.js';

const ANSWER_SECONDS = 60;

/** Node's codes for a connection that was never made. A browser does not tell that from a lost reply. */
const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

export interface Attempt {
  outcome: 'delivered' | 'failed' | 'unknown';
  error?: string;
  /** It is known not to have arrived, and the cause may pass. */
  isPassing?: boolean;
  /** How long the service asks us to wait, in milliseconds. */
  retryAfter?: number;
}

interface Reply {
  status: number;
  headers: Record<string, string>;
}

/** Hands a message to its channel once. */
export async function attempt(channel: Channel, message: ChannelMessage, context: Context): Promise<Attempt> {
  const request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let reply: Reply | undefined;
  const silence = new Promise<Attempt>((resolve) => {
    const error = `No answer came in ${ANSWER_SECONDS} seconds.`;
    timer = setTimeout(() => resolve({ outcome: 'unknown', error }), ANSWER_SECONDS * 1000);
  });
  const handOver = async (): Promise<Attempt> => {
    if (typeof channel === 'function') await channel(cloneValue(message));
    else
      await context.fetch(channel, {
        method: 'post',
        body: await webhookBody(message),
        signal: request.signal,
        onResponse: (status, headers) => (reply = { status, headers }),
      });
    return { outcome: 'delivered' };
  };
  try {
    return await Promise.race([handOver(), silence]);
  } catch (thrown) {
    const failure = toOmniError(thrown);
    const { message: reason } = failure;
    // A webhook's URL is its password.
    const error =
      typeof channel === 'string' ? reason.replaceAll(channel, `<${message.channel} URL>`) : reason;
    if (failure.outcome === 'unknown' && !isUnconnected(failure)) return { outcome: 'unknown', error };
    const status = failure.status ?? reply?.status ?? 500;
    const isPassing = status >= 500 || status === 408 || status === 429;
    return { outcome: 'failed', error, isPassing, retryAfter: reply && retryAfter(reply.headers) };
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

function isUnconnected(failure: OmniError): boolean {
  let cause: unknown = failure;
  for (let depth = 0; cause instanceof Error && depth < 5; depth++, cause = cause.cause) {
    if ('code' in cause && NEVER_CONNECTED.includes(String(cause.code))) return true;
  }
  return false;
}

/** Seconds or an HTTP date. A date is on the service's clock, which may differ from ours. */
function retryAfter({ 'retry-after': written = '', date = '' }: Reply['headers']): number | undefined {
  if (/^\d+(\.\d+)?$/.test(written)) return Number(written) * 1000;
  const wait = httpDate(written) - (httpDate(date) || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** The oldest of HTTP's three spellings names no zone, and means GMT. */
function httpDate(text: string): number {
  return /^[a-z]{3}/i.test(text) ? Date.parse(text.replace(/(?<=:\d\d \d{4})$/, ' GMT')) : NaN;
}
