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
  const isAddress = !prefixes && (REFERENCE.test(text) || URL_WITH_QUERY.test(text));
  return isAddress ? fillAddress(text, filling) : interpolate(text, names, context, prefixes);
}

/** A value cannot add a parameter to a query, nor a `#` or `@` expression to a property's path. */
async function fillAddress(text: string, { names, context }: Filling): Promise<unknown> {
  const opening = /[$#]\{/g;
  let address = '';
  let authored = '';
  let done = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = closingBrace(text, found.index) + 1 || text.length;
    const before = text.slice(done, found.index);
    const value = await interpolate(text.slice(found.index, end), names, context);
    if (found.index === 0 && end === text.length) return value;
    authored += before;
    address += before + escapedAfter(authored, asWords(value ?? ''));
    done = opening.lastIndex = end;
  }
  return address + text.slice(done);
}

function escapedAfter(authored: string, value: string): string {
  if (/^\s*\$?uri:property/.test(authored)) {
    return /[#@]/.test(authored) ? value : escapePath(value);
  }
  return /\?\S*=[^&\s]*$/.test(authored) ? encodeURIComponent(value) : value;
}
