import { OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import type { Storage } from '../storage.js';
import { globMatcher, globPrefixes } from './glob.js';
import { PROPERTY } from './paths.js';
import type { Property } from './property.js';
import { pathOfFile, readStatic, staticPaths } from './static-files.js';

/** `null` hides the static file of a property that was deleted. */
export type Stored = Property | null;

/** A browser refuses thousands of requests at once. */
const FILES_AT_ONCE = 32;

const pathsByUuid = new WeakMap<Storage, Map<string, string>>();

export async function findProperty(path: string, context: Context): Promise<Property | undefined> {
  const found = await lookUp(path, context);
  context.properties?.saw(found?.path ?? path, found);
  return found;
}

async function lookUp(path: string, context: Context): Promise<Property | undefined> {
  const entry = await context.storage.get<Stored>('properties', path);
  if (entry) return entry.value ?? undefined;
  const file = await readStatic(path, context);
  if (file) return file;
  const withoutEnding = await pathOfFile(path, context);
  return withoutEnding === undefined ? undefined : lookUp(withoutEnding, context);
}

export async function getProperty(path: string, context: Context): Promise<Property> {
  const property = await findProperty(path, context);
  if (!property) throw missing(path);
  return property;
}

/** The store is searched only for a uuid that is not where it was last seen. */
export async function pathOfUuid(uuid: string, { storage }: Context): Promise<string> {
  const known = pathsByUuid.get(storage)?.get(uuid);
  if (known && (await storage.get<Stored>('properties', known))?.value?.uuid === uuid) return known;
  const paths = new Map<string, string>();
  for (const { key, value } of await storage.list<Stored>('properties', '')) {
    if (value && !paths.has(value.uuid)) paths.set(value.uuid, key);
  }
  pathsByUuid.set(storage, paths);
  const found = paths.get(uuid);
  if (found === undefined) throw missing(`uuid:${uuid}`);
  return found;
}

/** Spares the next search by uuid, in a store where one has been needed. */
export function noteNewUuid(uuid: string, path: string, { storage }: Context): void {
  pathsByUuid.get(storage)?.set(uuid, path);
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
  for (const property of found) context.properties?.saw(property.path, property);
  return unshadowed.length ? found.sort((a, b) => (a.path < b.path ? -1 : 1)) : found;
}

export async function listStored(pattern: string, { storage }: Context): Promise<Map<string, Stored>> {
  if (!pattern.includes('*')) {
    const entry = await storage.get<Stored>('properties', pattern);
    return new Map(entry && [[pattern, entry.value]]);
  }
  const matches = globMatcher(pattern);
  const prefixes = await globPrefixes(pattern, storage);
  const ranges = await Promise.all(prefixes.map((prefix) => storage.list<Stored>('properties', prefix)));
  return new Map(ranges.flat().flatMap(({ key, value }) => (matches(key) ? [[key, value]] : [])));
}
