import { OmniError } from '../../core/errors.js';
import { resolveReference } from '../../core/uri/reference.js';
import type { Context } from '../context.js';
import { escapeByLook, isAddress } from '../escaping/by-look.js';
import { writeUri } from '../escaping/uri.js';
import { traceTemplate } from '../pel.js';
import type { Names } from './message.js';
import { own, piecesOf, setTraced, type Traced } from './origin.js';
import { isSetting } from './traced-calls.js';
import { isMap } from './values.js';

const MAX_DEPTH = 200;
const REFERENCE = /^\s*\$?uri:/;

export interface Filling {
  names: Names;
  context: Context;
  prefixes?: readonly string[];
}

/** A copy of what a pipeline's author wrote, with each expression in it replaced by its value. */
export async function fill(written: unknown, filling: Filling): Promise<unknown> {
  return (await trace(written, filling)).value;
}

/** Like `fill`, and with the origin of the result. */
export async function trace(written: unknown, filling: Filling, depth = 0): Promise<Traced> {
  if (typeof written === 'string') {
    const { names, context, prefixes } = filling;
    if (!written.includes('{')) return own(written);
    return escapeByLook(written, await traceTemplate(written, names, context, prefixes));
  }
  if (depth > MAX_DEPTH) throw new OmniError('limit', `the value is nested more than ${MAX_DEPTH} deep.`);
  if (!Array.isArray(written) && !isMap(written)) return { value: written };
  const value = Array.isArray(written) ? [] : {};
  for (const [key, child] of Object.entries(written))
    setTraced(value, key, await trace(child, filling, depth + 1));
  return { value };
}

/** Like `trace`, and loads the result if the author wrote a `$uri:`. Data that only looks like one stays text. */
export async function traceAndLoad(written: unknown, filling: Filling): Promise<Traced> {
  const traced = await trace(written, filling);
  if (!isReference(written) || isAddress(written)) return traced;
  const reference = writeUri(piecesOf(traced));
  const value = await load(reference, filling.context);
  return isSetting(reference) ? own(value) : { value };
}

export async function fillAndLoad(written: unknown, filling: Filling): Promise<unknown> {
  return (await traceAndLoad(written, filling)).value;
}

export function isReference(value: unknown): value is string {
  return typeof value === 'string' && REFERENCE.test(value);
}

export function load(reference: string, context: Context): Promise<unknown> {
  return context.fetch(resolveReference(reference.trim().replace(/^\$?uri:(?=https?:)/, '')));
}
