import { fileText } from '../../core/documents/file-text.js';
import { parseJson } from '../../core/documents/parse-json.js';
import { readJson } from '../../core/exact-number.js';
import { needList } from '../../core/expression/java/convert.js';

/** Null counts as an empty list. */
export function listOrEmpty(value: unknown): unknown[] {
  return value === null ? [] : needList(value);
}

/** A list as it is, null as none, and anything else as its only item. */
export function oneOrMany(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === null ? [] : [value];
}

/** Hands `use` the value, or what it spells if it is JSON text or a file. Strict JSON text is not waited for. */
export function withJson(value: unknown, use: (json: unknown) => unknown = (json) => json): unknown {
  if (value instanceof Blob) return fileText(value).then((text) => withJson(text, use));
  if (typeof value !== 'string') return use(value);
  let json: unknown;
  try {
    json = readJson(value);
  } catch {
    return parseJson(value, 'the text').then(use);
  }
  return use(json);
}

/** Loads a library once. After that `use` runs at once, so that a loop over many items waits for nothing. */
export function lazily<Library>(
  load: () => Promise<Library>,
): (use: (library: Library) => unknown) => unknown {
  let library: Library | undefined;
  return (use) => (library ? use(library) : load().then((loaded) => use((library = loaded))));
}
