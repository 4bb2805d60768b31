import { isHtml } from '../documents/parse-json.js';
import { OmniError, type FailedOutcome } from '../errors.js';
import { isList, isObject, keysOf, member, sameJson } from '../json.js';
import { readPage, type PageSummary } from './page-summary.js';

/** A reason not to take a reply with status 200 for a stored write. */
export interface Doubt {
  readonly outcome: FailedOutcome;
  readonly cause: string;
}

/** No `GET` is answered with these. */
export const WRITE_STATUSES = [201, 202];

export function doubtError(uri: string, { outcome, cause }: Doubt): OmniError {
  const verdict = outcome === 'refused' ? 'Nothing was stored.' : 'The write is not confirmed.';
  return new OmniError('parse', `${uri} ${cause} ${verdict}`, { uri, outcome });
}

/** For the reply to a host's own `fetch`, whose request is not known and cannot be made again. */
export async function assertHostsReply(response: Response, body: unknown, sent: unknown): Promise<void> {
  const { status, redirected, url } = response;
  if (WRITE_STATUSES.includes(status)) return;
  const isConfirmed = holds(body, sent) || isSuccess(body) || member(body, 'id') != null;
  const doubt =
    typeof body === 'string' && isHtml(body)
      ? await doubtOfPage(readPage(body), redirected ? url : undefined)
      : redirected && !isConfirmed && doubtOfTarget(url);
  if (doubt) throw doubtError('The write', doubt);
}

export function doubtOfTarget(target: string): Doubt {
  return { outcome: 'unknown', cause: `redirected to ${target}, whose reply says nothing of the write.` };
}

/** Whether the reply shows the sent record, itself or in a list or an envelope. */
export function holds(reply: unknown, sent: unknown, depth = 3): boolean {
  const keys = isObject(sent) ? keysOf(sent) : [];
  if (keys.length && keys.every((key) => sameJson(member(sent, key), member(reply, key)))) return true;
  const parts = isObject(reply) || isList(reply) ? Object.values(reply) : [];
  return depth > 0 && parts.some((part) => holds(part, sent, depth - 1));
}

export function isSuccess(reply: unknown): boolean {
  return member(reply, 'success') === true || member(reply, 'ok') === true;
}

export async function doubtOfPage(
  page: PageSummary,
  redirectedTo: string | undefined,
  isCatchAll?: () => Promise<boolean>,
): Promise<Doubt | undefined> {
  const answered = redirectedTo ? `redirected to ${redirectedTo},` : 'answered with';
  const doubt = (outcome: FailedOutcome, what: string): Doubt => ({ outcome, cause: `${answered} ${what}` });
  if (page.isSignIn) return doubt('refused', 'an HTML page that asks to sign in.');
  if (page.isNotFound) return doubt('refused', 'a "not found" page.');
  // A script may fail after it has stored the record.
  if (page.isError) return doubt('unknown', 'an error page.');
  if (redirectedTo) {
    const isThanks = page.saysThanks || /thank|success/i.test(new URL(redirectedTo).pathname);
    return isThanks ? undefined : doubt('unknown', 'an HTML page, perhaps to sign in.');
  }
  if (page.isAppShell || (await isCatchAll?.()))
    return doubt('refused', 'the page that the site shows for any address. Check the URL.');
  return page.offersSignIn && !page.saysThanks
    ? doubt('unknown', 'a page that offers to sign in.')
    : undefined;
}
