import { OmniError, toOmniError } from '../errors.js';
import { withTimeLimit } from '../time-limit.js';
import { hasFailureMark } from './failure-mark.js';
import type { Fetcher, FetchInit } from './fetcher.js';

/** How long a write may go with no sign of life. Generous, since one that we give up on may still be carried out. */
const SILENCE_SECONDS = 120;
/** A write also gets the time that its body takes on a very slow line. */
const SLOWEST_BYTES_A_SECOND = 10_000;

const listeners = new Set<(uri: string) => void>();
let hasAnnounced = false;

/**
 * The one way in which an element stores or deletes something. It resolves, with the reply, only if the write is
 * known to be carried out. Otherwise it rejects with an `OmniError`, whose `outcome` says what became of it.
 */
export async function write(fetcher: Fetcher, uri: string, init: FetchInit): Promise<unknown> {
  try {
    const reply = await answerInTime(() => fetcher(uri, init), uri, init.body);
    if (hasFailureMark(reply))
      (await loadCheck(import('./refusal.js'), uri)).assertNoRefusal(reply, init.body, uri);
    announceWrite(uri);
    return reply;
  } catch (thrown) {
    const error = toOmniError(thrown, uri);
    if (error.outcome !== 'refused') announceWrite(uri);
    throw error;
  }
}

/** Without the code that checks a doubtful reply, the outcome is unknown. */
export function loadCheck<Module>(loading: Promise<Module>, uri: string): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw new OmniError('network', `The reply of ${uri} could not be checked.`, { uri, cause });
  });
}

/** Waits for a host's fetcher or promise for as long as a write of `body` may take. */
export function answerInTime<Answer>(
  ask: () => Answer | PromiseLike<Answer>,
  uri?: string,
  body?: unknown,
): Promise<Answer> {
  return withTimeLimit(uri ?? 'The page', ask, writeSeconds(body), uri);
}

export function writeSeconds(body: unknown): number {
  return SILENCE_SECONDS + Math.floor(roughSize(body) / SLOWEST_BYTES_A_SECOND);
}

function roughSize(body: unknown): number {
  if (typeof body === 'string') return body.length;
  if (body instanceof Blob) return body.size;
  const parts: unknown[] = body instanceof FormData ? [...body.values()] : Object.values(body ?? 0);
  return parts.reduce((sum: number, part) => sum + roughSize(part), 0);
}

/** Tells `listener` the URI of each write on this page that may have changed something. */
export function onWrite(listener: (uri: string) => void, signal: AbortSignal): void {
  if (!signal.aborted) listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}

function announceWrite(uri: string): void {
  hasAnnounced = true;
  for (const listener of [...listeners]) listener(uri);
}

export function hasAnnouncedWrite(): boolean {
  return hasAnnounced;
}
