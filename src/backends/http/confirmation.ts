import { isHtml } from '../../core/documents/parse-json.js';
import { isList, isObject, keysOf, sameJson } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import {
  doubtError,
  doubtOfPage,
  doubtOfTarget,
  holds,
  isSuccess,
  WRITE_STATUSES,
  type Doubt,
} from '../../core/uri/doubt.js';
import { readPage, type PageSummary } from '../../core/uri/page-summary.js';
import { jsonOrText, outcomeText, type Call, type Reply } from './reply.js';

/** A redirect or an HTML page may come with status 200 although nothing was stored. This throws unless it was. */
export async function assertCarriedOut(call: Call, reply: Reply, isHome: boolean): Promise<void> {
  if (WRITE_STATUSES.includes(reply.status)) return;
  const text = await outcomeText(reply);
  const page = isHtml(text) ? readPage(text) : undefined;
  const doubt =
    (await doubtOfMove(call, reply, text)) ??
    (page &&
      (await doubtOfPage(page, reply.redirectedTo, isHome ? () => isCatchAll(call, page) : undefined)));
  if (doubt) throw doubtError(call.uri, doubt);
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
    ? doubtOfTarget(target)
    : undefined;
}

/** What stays when a server adds a slash, `www.` or `https`. */
function pathOf(href: string): string {
  return new URL(href).pathname.replace(/\/+$/, '').toLowerCase();
}

function haveOneShape(a: unknown, b: unknown): boolean {
  if (isObject(a) && isObject(b)) return sameJson(keysOf(a), keysOf(b));
  return isList(a) ? isList(b) : typeof a === 'string' && typeof b === 'string';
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
