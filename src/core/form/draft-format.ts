import { english } from '../i18n/locales/en.js';
import { copyJson, isList, isObject, member, sameJson, setMember, textOf, type Json } from '../json.js';
import { valueAt } from '../pointer.js';
import type { Definition } from './definition.js';
import type { Typed } from './field.js';
import { mergeReply } from './merge.js';
import { secretsIn } from './secrets.js';

const DRAFT_VERSION = 1;

/** A draft as it is stored. It holds no sensitive value. */
export interface Draft {
  readonly version: typeof DRAFT_VERSION;
  readonly data?: Json;
  /** What the form started from, so that changes made to the record meanwhile are kept too. */
  readonly base?: Json;
  /** Sensitive values that came with the record: where each is now, and where the record has it. */
  readonly carried: readonly { at: readonly string[]; from: readonly string[] }[];
  /** Text that could not be read, by JSON Pointer. */
  readonly typed: readonly (Typed & { path: string })[];
}

export function toDraft(
  definition: Definition,
  base: Json | undefined,
  data: Json | undefined,
  typed: Draft['typed'],
): Draft {
  const origins = new Map(
    secretsIn(definition, base).map(({ keys, value }) => [JSON.stringify(value), keys]),
  );
  const carried = secretsIn(definition, data).flatMap(({ keys, value }) => {
    const from = sameJson(valueAt(base, keys), value) ? keys : origins.get(JSON.stringify(value));
    // A sensitive value that the user replaced is lost with the page; the record's own takes its place again.
    const unmoved = !keys.some((_, depth) => isList(valueAt(data, keys.slice(0, depth))));
    return (from ?? unmoved) ? { at: keys, from: from ?? keys } : [];
  });
  return {
    version: DRAFT_VERSION,
    data: redact(definition, data),
    base: redact(definition, base),
    carried,
    typed,
  };
}

/** The user's changes, laid over the record as it is now. */
export function fromDraft(definition: Definition, draft: Draft, record: Json | undefined): Json | undefined {
  const open = redact(definition, record);
  const data = copyJson(mergeReply(draft.base, open, draft.data));
  for (const { at, from } of draft.carried) {
    const inRow = from.some((_, depth) => isList(valueAt(record, from.slice(0, depth))));
    // If the row has changed, it may be another row, whose secret must not end up in this one.
    const isSameRow =
      !inRow || sameJson(valueAt(open, from.slice(0, -1)), valueAt(draft.base, from.slice(0, -1)));
    const value = valueAt(record, from);
    if (isSameRow && value !== undefined) put(data, at, value);
  }
  return data;
}

/** The storage is shared with the page and with other versions of this package, so nothing is taken on trust. */
export function isDraft(stored: unknown): stored is Draft {
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isCarried = (entry: Json): boolean =>
    ['at', 'from'].every((key) => isListOf(member(entry, key), isText));
  const isTyped = (entry: Json): boolean => {
    const fault = member(entry, 'fault');
    const isSayable = isText(fault) || Object.hasOwn(english, textOf(member(fault, 'key')));
    return isText(member(entry, 'path')) && isText(member(entry, 'text')) && isSayable;
  };
  return (
    member(stored, 'version') === DRAFT_VERSION &&
    isListOf(member(stored, 'carried'), isCarried) &&
    isListOf(member(stored, 'typed'), isTyped)
  );
}

function isListOf(list: Json | undefined, test: (item: Json) => boolean): boolean {
  return isList(list) && list.every(test);
}

function redact(definition: Definition, data: Json | undefined): Json | undefined {
  const secrets = secretsIn(definition, data);
  if (secrets.some(({ keys }) => !keys.length)) return undefined;
  const copy = copyJson(data);
  for (const { keys } of secrets) put(copy, keys, undefined);
  return copyJson(copy);
}

function put(root: Json | undefined, keys: readonly string[], value: Json | undefined): void {
  const container = valueAt(root, keys.slice(0, -1));
  const key = keys.at(-1);
  if (key !== undefined && (isObject(container) || isList(container))) setMember(container, key, value);
}
