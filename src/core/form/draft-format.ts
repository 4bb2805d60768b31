import { readJson } from '../exact-number.js';
import { english } from '../i18n/locales/en.js';
import { isExact, isList, member, textOf, type Json } from '../json.js';
import { valueAt } from '../pointer.js';
import type { Typed } from './field.js';
import { mapValues } from './map-values.js';
import { tracer } from './row-identity.js';

export const DRAFT_VERSION = 2;

type Pointers = readonly string[];

/** A draft as it is stored. It holds no sensitive value. Version 1 has only `data`, `base`, `carried` and `typed`. */
export interface Draft {
  readonly version: 1 | typeof DRAFT_VERSION;
  /** 1 once newer entries could not be stored. Setting it takes no more room. */
  readonly behind?: 0 | 1;
  /** The URI of the record, without its query. */
  readonly record?: string;
  readonly data?: Json;
  /** What the form started from, so that changes made to the record meanwhile are kept too. */
  readonly base?: Json;
  /** What was last submitted since then, which the host may give as `data` the next time. */
  readonly sent?: Json;
  /** The base of an earlier draft, while the user has not decided its conflicts. */
  readonly undecided?: Json;
  /** Sensitive values that came with the record: where each is now, and where the record has it. */
  readonly carried: readonly { at: readonly string[]; from: readonly string[] }[];
  /** The record's sensitive values that the user has removed. */
  readonly dropped?: Pointers;
  /** Text that could not be read, by JSON Pointer. */
  readonly typed: readonly (Typed & { path: string })[];
  /** The key of the open page or tab. */
  readonly page?: string;
  /** Defaults and computed values. */
  readonly derived?: Pointers;
  /** Objects that are one value. */
  readonly indivisible?: Pointers;
  /** In a form with mappings: what the user typed, and the fields whose calls have no answer yet. */
  readonly entered?: Pointers;
  readonly unmapped?: Pointers;
}

const POINTER_LISTS = ['dropped', 'derived', 'indivisible', 'entered', 'unmapped'];

/** The storage is shared with the page and with other versions of this package, so nothing is taken on trust. */
export function readDraft(text: string): Draft | undefined {
  const stored = readJson(text);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isCarried = (entry: Json): boolean =>
    ['at', 'from'].every((key) => isListOf(member(entry, key), isText));
  const isTyped = (entry: Json): boolean => {
    const fault = member(entry, 'fault');
    const isSayable = isText(fault) || Object.hasOwn(english, textOf(member(fault, 'key')));
    return isText(member(entry, 'path')) && isText(member(entry, 'text')) && isSayable;
  };
  const version = member(stored, 'version');
  const isDraft =
    (version === 1 || version === DRAFT_VERSION) &&
    isListOf(member(stored, 'carried'), isCarried) &&
    isListOf(member(stored, 'typed'), isTyped) &&
    ['record', 'page'].every((key) => isText(member(stored, key) ?? '')) &&
    POINTER_LISTS.every((key) => isListOf(member(stored, key) ?? [], isText));
  return isDraft ? (stored as Draft) : undefined;
}

function isListOf(list: Json | undefined, test: (item: Json) => boolean): boolean {
  return isList(list) && list.every(test);
}

/** Version 1 holds long numbers rounded. They get their digits back from the record, or ids would not match. */
export function withExactNumbers(draft: Draft, record: Json | undefined): Draft {
  if (draft.version !== 1) return draft;
  const restore = (rounded: Json | undefined, exact: Json | undefined): Json | undefined => {
    const round = (leaf: Json): Json => (isExact(leaf) ? Number(leaf) : leaf);
    const trace = tracer(rounded, mapValues(exact, round));
    return mapValues(rounded, (leaf, keys) => {
      const known = typeof leaf === 'number' ? valueAt(exact, trace(keys) ?? keys) : undefined;
      return isExact(known) && round(known) === leaf ? known : leaf;
    });
  };
  const base = restore(draft.base, record);
  return { ...draft, base, data: restore(draft.data, base) };
}
