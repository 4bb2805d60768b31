import { parseJson } from '../documents/parse-json.js';
import { readJson, writeJson } from '../exact-number.js';
import { asNumber, isList, isObject, member, textOf, type Json } from '../json.js';
import { encodeText } from '../table/row-template.js';
import type { Fetcher } from '../uri/fetcher.js';
import { plainPath } from '../uri/property-path.js';
import { splitAppPath } from './paths.js';

export interface StoredProperty {
  readonly path: string;
  readonly type: string;
  /** Absent for a file. */
  readonly value?: string;
  readonly updated?: number;
}

/** By `property.list`, which the local backend and a hub both have. */
export async function listProperties(
  fetcher: Fetcher,
  pattern: string,
  signal?: AbortSignal,
): Promise<StoredProperty[]> {
  const reply = await fetcher(`$uri:command:property.list?pattern=${encodeText(pattern)}`, { signal });
  const envelopes = isList(reply) ? reply : [reply as Json];
  return envelopes.map(readEnvelope).filter(({ path }) => path !== '');
}

function readEnvelope(envelope: Json): StoredProperty {
  const value = member(envelope, 'value') ?? undefined;
  const time = (key: string): number => asNumber(member(envelope, key)) ?? 0;
  return {
    path: plainPath(textOf(member(envelope, 'path') ?? member(envelope, 'key'))),
    type: textOf(member(envelope, 'type')),
    value: value === undefined ? value : textOf(value),
    updated: time('updated') || time('created') || undefined,
  };
}

/** The text to edit. JSON that was stored on one line is laid out, unless that would change more than its spaces. */
export function editableText({ type, value = '' }: StoredProperty): string {
  if (!/json/i.test(type)) return value;
  try {
    const parsed = readJson(value);
    return writeJson(parsed) === value ? writeJson(parsed, null, 2) : value;
  } catch {
    return value;
  }
}

/** What to store for an edited text. Where JSON belongs, text that is none is refused. */
export async function storableValue(text: string, path: string, type = ''): Promise<unknown> {
  const folder = splitAppPath(path)?.folder ?? '';
  const looksLikeJson = !type && !['template', 'pipeline'].includes(folder) && /^\s*[{[]/.test(text);
  if (!/json/i.test(type) && !looksLikeJson && !['config', 'form', 'list', 'schema'].includes(folder))
    return text;
  try {
    const parsed = readJson(text);
    return isList(parsed) || isObject(parsed) ? text : parsed;
  } catch {
    return parseJson(text, path);
  }
}
