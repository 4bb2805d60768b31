import { OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { globMatcher, globPrefixes } from './glob.js';
import { PROPERTY } from './paths.js';
import type { Property } from './property.js';
import { pathOfFile, readStatic, staticPaths } from './static-files.js';

/** `null` hides the static file of a property that was deleted. */
export type Stored = Property | null;

/** A browser refuses thousands of requests at once. */
const FILES_AT_ONCE = 32;

export async function findProperty(path: string, context: Context): Promise<Property | undefined> {
  const entry = await context.storage.get<Stored>('properties', path);
  if (entry) return entry.value ?? undefined;
  const file = await readStatic(path, context);
  if (file) return file;
  const withoutEnding = await pathOfFile(path, context);
  return withoutEnding === undefined ? undefined : findProperty(withoutEnding, context);
}

export async function getProperty(path: string, context: Context): Promise<Property> {
  const property = await findProperty(path, context);
  if (!property) throw missing(path);
  return property;
}

export async function pathOfUuid(uuid: string, context: Context): Promise<string> {
  const entries = await context.storage.list<Stored>('properties', '');
  const found = entries.find(({ value }) => value?.uuid === uuid);
  if (!found) throw missing(`uuid:${uuid}`);
  return found.key;
}

export function missing(path: string): OmniError {
  const uri = PROPERTY + path;
  return new OmniError('status', `${uri} does not exist.`, { uri, status: 404 });
}

/** The stored and static properties that a glob matches, in the order of their paths. */
export async function listProperties(pattern: string, context: Context): Promise<Property[]> {
  const matches = globMatcher(pattern);
  const [stored, files] = await Promise.all([listStored(pattern, context), staticPaths(context)]);
  const found = [...stored.values()].filter((property) => property !== null);
  const unshadowed = files.filter((path) => !stored.has(path) && matches(path));
  for (let start = 0; start < unshadowed.length; start += FILES_AT_ONCE) {
    const reads = unshadowed.slice(start, start + FILES_AT_ONCE).map((path) => readStatic(path, context));
    found.push(...(await Promise.all(reads)).filter((property) => property !== undefined));
  }
  return unshadowed.length ? found.sort((a, b) => (a.path < b.path ? -1 : 1)) : found;
}

export async function listStored(pattern: string, { storage }: Context): Promise<Map<string, Stored>> {
  const matches = globMatcher(pattern);
  const prefixes = await globPrefixes(pattern, storage);
  const ranges = await Promise.all(prefixes.map((prefix) => storage.list<Stored>('properties', prefix)));
  return new Map(ranges.flat().flatMap(({ key, value }) => (matches(key) ? [[key, value]] : [])));
}
