import type { Storage } from '../storage.js';

/** `*` stands for any text within one name, and a name that is `**` for any number of names. */
export function globMatcher(pattern: string): (path: string) => boolean {
  const parts = pattern.replace(/(^|\/)\*\*$/, '$1**/*').split('/');
  const fitsName = (part: string, name: string): boolean =>
    part === '*' || part === name || (part.includes('*') && fits(part, name, '*', Object.is));
  return (path) => fits(parts, path.split('/'), '**', fitsName);
}

/** Backs up to the latest wildcard only, where a regular expression would try them all again. */
function fits(
  pattern: ArrayLike<string>,
  subject: ArrayLike<string>,
  wildcard: string,
  same: (part: string, item: string) => boolean,
): boolean {
  let [at, next, wildcardAt, resumeAt] = [0, 0, -1, 0];
  while (next < subject.length) {
    const part = pattern[at];
    if (part === wildcard) [wildcardAt, resumeAt] = [at++, next];
    else if (part !== undefined && same(part, subject[next] ?? '')) [at, next] = [at + 1, next + 1];
    else if (wildcardAt < 0) return false;
    else [at, next] = [wildcardAt + 1, ++resumeAt];
  }
  while (pattern[at] === wildcard) at++;
  return at === pattern.length;
}

/** Beyond this, reading one wide range is quicker than reading many narrow ones. */
const MAX_RANGES = 200;

/** The key ranges that hold every match. The forms of all apps are thus found without reading their data. */
export async function globPrefixes(pattern: string, storage: Storage): Promise<string[]> {
  const wildcardAt = pattern.indexOf('*');
  if (wildcardAt < 0) return [pattern];
  const prefix = pattern.slice(0, wildcardAt);
  const rest = /^\*\/([^*].*)$/s.exec(pattern.slice(wildcardAt))?.[1];
  if (rest === undefined) return [prefix];
  const folders = await storage.folders('properties', prefix, MAX_RANGES + 1);
  if (folders.length > MAX_RANGES) return [prefix];
  return (await Promise.all(folders.map((folder) => globPrefixes(folder + rest, storage)))).flat();
}
