import { OmniError } from '../../core/errors.js';
import { escapePath } from '../../core/uri/property-path.js';
import { resolveReference } from '../../core/uri/reference.js';
import type { Context } from '../context.js';
import { interpolate } from '../pel.js';
import type { Names } from './message.js';
import { closingBrace } from './scan.js';
import { asWords, isMap, put } from './values.js';

const MAX_DEPTH = 200;
const REFERENCE = /^\s*\$?uri:/;
const JSON_TEXT = /^\s*(\[\s*)*[{[]\s*"/;
const URL_WITH_QUERY = /^(https?:\/\/|\.{0,2}\/|[$#]\{[^{}]*\}\/?)\S*\?[\w.[\]-]+=/;

export interface Filling {
  names: Names;
  context: Context;
  prefixes?: readonly string[];
}

/** A copy of what a pipeline's author wrote, with each expression in it replaced by its value. */
export async function fill(written: unknown, filling: Filling, depth = 0): Promise<unknown> {
  if (typeof written === 'string') return fillText(written, filling);
  if (depth > MAX_DEPTH) throw new OmniError('limit', `the value is nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(written)) {
    const list = [];
    for (const item of written) list.push(await fill(item, filling, depth + 1));
    return list;
  }
  if (!isMap(written)) return written;
  const map = {};
  for (const [key, value] of Object.entries(written)) put(map, key, await fill(value, filling, depth + 1));
  return map;
}

/** Like `fill`, and loads the result if the author wrote a `$uri:`. Data that only looks like one stays text. */
export async function fillAndLoad(written: unknown, filling: Filling): Promise<unknown> {
  const value = await fill(written, filling);
  return isReference(written) ? load(value as string, filling.context) : value;
}

export function isReference(value: unknown): value is string {
  return typeof value === 'string' && REFERENCE.test(value);
}

export function load(reference: string, context: Context): Promise<unknown> {
  return context.fetch(resolveReference(reference.trim().replace(/^\$?uri:(?=https?:)/, '')));
}

async function fillText(text: string, filling: Filling): Promise<unknown> {
  const { names, context, prefixes } = filling;
  if (!text.includes('{')) return text;
  if (!prefixes && (REFERENCE.test(text) || URL_WITH_QUERY.test(text)))
    return fillEach(text, filling, inAddress);
  if (!prefixes && JSON_TEXT.test(text)) return fillEach(text, filling, jsonWriter());
  return interpolate(text, names, context, prefixes);
}

/** Writes a value, given the author's text since the one before, and all of the author's text so far. */
type Writer = (value: unknown, before: string, authored: string) => string;

async function fillEach(text: string, { names, context }: Filling, write: Writer): Promise<unknown> {
  const opening = /[$#]\{/g;
  let result = '';
  let authored = '';
  let done = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = closingBrace(text, found.index) + 1 || text.length;
    const before = text.slice(done, found.index);
    const value = await interpolate(text.slice(found.index, end), names, context);
    if (found.index === 0 && end === text.length) return value;
    authored += before;
    result += before + write(value, before, authored);
    done = opening.lastIndex = end;
  }
  return result + text.slice(done);
}

/** Between quotes, a value cannot end its string. Elsewhere a list or map is JSON, and text is taken for JSON. */
function jsonWriter(): Writer {
  let isQuoted = false;
  return (value, before) => {
    for (const [mark] of before.matchAll(/\\.|"/gs)) if (mark === '"') isQuoted = !isQuoted;
    return isQuoted ? JSON.stringify(asWords(value ?? '')).slice(1, -1) : asWords(value);
  };
}

/** A value cannot add a parameter to a query, nor a `#` or `@` expression to a property's path. */
function inAddress(given: unknown, _before: string, authored: string): string {
  const value = asWords(given ?? '');
  if (/^\s*\$?uri:property/.test(authored)) return /[#@]/.test(authored) ? value : escapePath(value);
  return /\?\S*=[^&\s]*$/.test(authored) ? encodeURIComponent(value) : value;
}
