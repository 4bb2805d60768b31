import { OmniError, serverWords } from '../errors.js';
import { isObject, keysOf, member } from '../json.js';
import { hasFailureMark } from './failure-mark.js';

const COMPLAINT_KEYS = ['message', 'error', 'errors'];
const ERROR_KEYS = [...COMPLAINT_KEYS, 'code', 'detail'];

/** Throws if a reply with status 200 says that the write failed, and is not a record that has such a key. */
export function assertNoRefusal(reply: unknown, sent: unknown, uri: string): void {
  const told = withoutKeys(reply, (key) => member(sent, key) !== undefined);
  const hasId = ['id', 'uuid'].some((key) => member(reply, key));
  const hasComplaint = COMPLAINT_KEYS.some((key) => member(told, key));
  const isRecord = hasComplaint ? hasId && isEcho(reply, sent) : hasId || isEcho(reply, sent);
  if (!isRecord && saysFailed(told)) throw refusalIn(reply, uri);
}

/** `error` or `errors` counts only in a reply that has nothing else to say: an import may list the rows that it skipped. */
export function saysFailed(reply: unknown): boolean {
  const rest = withoutKeys(reply, (key) => ERROR_KEYS.includes(key) || member(reply, key) === null);
  return hasFailureMark(Object.keys(rest).length ? rest : reply);
}

export function refusalIn(reply: unknown, uri: string): OmniError {
  const message = `${uri} answered that it failed: ${serverWords(reply) ?? 'it gave no reason.'}`;
  return new OmniError('status', message, { uri, body: reply });
}

export function withoutKeys(value: unknown, isLeftOut: (key: string) => boolean): object {
  const keys = isObject(value) ? keysOf(value).filter((key) => !isLeftOut(key)) : [];
  return Object.fromEntries(keys.map((key) => [key, member(value, key)]));
}

function isEcho(reply: unknown, sent: unknown): boolean {
  const texts = Object.entries(sent ?? 0).filter(([, value]) => typeof value !== 'object');
  return texts.length > 0 && texts.every(([key, value]) => member(reply, key) === value);
}
