import { isHtml } from '../../core/documents/parse-json.js';
import { OmniError, type FailedOutcome } from '../../core/errors.js';
import { isList, isObject, keysOf, member, sameJson } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import { readPage, type PageSummary } from './page-summary.js';
import { jsonOrText, outcomeText, type Call, type Reply } from './reply.js';

interface Doubt {
  readonly outcome: FailedOutcome;
  readonly cause: string;
}

/** No `GET` is answered with these. */
const WRITE_STATUSES = [201, 202];

/** A redirect or an HTML page may come with status 200 although nothing was stored. This throws unless it was. */
export async function assertCarriedOut(call: Call, reply: Reply, isHome: boolean): Promise<void> {
  if (WRITE_STATUSES.includes(reply.status)) return;
  const text = await outcomeText(reply);
  const doubt =
    (await doubtOfMove(call, reply, text)) ??
    (isHtml(text) ? await doubtOfPage(call, reply, readPage(text), isHome) : undefined);
  if (!doubt) return;
  const { uri } = call;
  const verdict = doubt.outcome === 'refused' ? 'Nothing was stored.' : 'The write is not confirmed.';
  throw new OmniError('parse', `${uri} ${doubt.cause} ${verdict}`, { uri, outcome: doubt.outcome });
}

/** A browser follows a 301 or 302 with a `GET` and drops the body, but a 307 or 308 with the `POST`. It tells us neither. */
async function doubtOfMove(
  { href, init, request }: Call,
  reply: Reply,
  text: string,
): Promise<Doubt | undefined> {
  const target = reply.redirectedTo;
  if (!target || init.method !== 'post') return undefined;
  const value = jsonOrText(text);
  const isRespelled = target !== href && pathOf(target) === pathOf(href);
  if (!isRespelled && (isHtml(text) || holds(value, init.body) || isSuccess(value))) return undefined;

  const asRead = await request(target, {
    headers: target.startsWith(new URL('/', href).href) ? init.headers : undefined,
  }).catch(() => undefined);
  const readText = asRead?.status === reply.status ? await outcomeText(asRead) : undefined;
  const cause = `redirected to ${target}, and the browser followed with a GET. Send to the final address.`;
  if (readText === text && isRespelled) return { outcome: 'refused', cause };
  const isLikeRead = !asRead || (readText !== undefined && haveOneShape(jsonOrText(readText), value));
  // After a write, servers redirect to the new record, which has an address below the collection's.
  const isBelow = pathOf(target).startsWith(`${pathOf(href)}/`) && isObject(value);
  return isLikeRead && !isBelow && !(isObject(value) && holds(value, init.body, 0))
    ? { outcome: 'unknown', cause: `redirected to ${target}, whose reply says nothing of the write.` }
    : undefined;
}

/** What stays when a server adds a slash, `www.` or `https`. */
function pathOf(href: string): string {
  return new URL(href).pathname.replace(/\/+$/, '').toLowerCase();
}

/** Whether the reply shows the sent record, itself or in a list or an envelope. */
function holds(reply: unknown, sent: unknown, depth = 3): boolean {
  const keys = isObject(sent) ? keysOf(sent) : [];
  if (keys.length && keys.every((key) => sameJson(member(sent, key), member(reply, key)))) return true;
  const parts = isObject(reply) || isList(reply) ? Object.values(reply) : [];
  return depth > 0 && parts.some((part) => holds(part, sent, depth - 1));
}

function isSuccess(reply: unknown): boolean {
  return member(reply, 'success') === true || member(reply, 'ok') === true;
}

function haveOneShape(a: unknown, b: unknown): boolean {
  if (isObject(a) && isObject(b)) return sameJson(keysOf(a), keysOf(b));
  return isList(a) ? isList(b) : typeof a === 'string' && typeof b === 'string';
}

async function doubtOfPage(
  call: Call,
  { redirectedTo }: Reply,
  page: PageSummary,
  isHome: boolean,
): Promise<Doubt | undefined> {
  const answered = redirectedTo ? `redirected to ${redirectedTo},` : 'answered with';
  if (page.isSignIn) return { outcome: 'refused', cause: `${answered} an HTML page that asks to sign in.` };
  if (page.isNotFound) return { outcome: 'refused', cause: `${answered} a "not found" page.` };
  if (redirectedTo) {
    const isThanks = page.saysThanks || /thank|success/i.test(new URL(redirectedTo).pathname);
    return isThanks
      ? undefined
      : { outcome: 'unknown', cause: `${answered} an HTML page, perhaps to sign in.` };
  }
  if (page.isAppShell || (isHome && (await isCatchAll(call, page)))) {
    return {
      outcome: 'refused',
      cause: `${answered} the page that the site shows for any address. Check the URL.`,
    };
  }
  const isDoubtful = page.asksForPassword && !page.saysThanks;
  return isDoubtful
    ? { outcome: 'unknown', cause: `${answered} a page that asks for a password.` }
    : undefined;
}

/** Whether the site gives the same page for a made-up address, or it is the very page that we are on. */
async function isCatchAll({ href, request }: Call, { text }: PageSummary): Promise<boolean> {
  const places = [
    new URL(`/${newUuid()}`, href).href,
    ...(typeof document === 'undefined' ? [] : [document.URL]),
  ];
  const isSame = async (place: string): Promise<boolean> => {
    const reply = await request(place, { as: 'text', headers: { accept: 'text/html' } });
    return reply.status === 200 && readPage(await outcomeText(reply)).text === text;
  };
  return (await Promise.all(places.map((place) => isSame(place).catch(() => false)))).includes(true);
}
