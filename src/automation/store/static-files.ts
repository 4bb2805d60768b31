import { fileText } from '../../core/documents/file-text.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import { isList } from '../../core/json.js';
import type { Context } from '../context.js';
import type { Storage } from '../storage.js';
import { lastName } from './paths.js';
import { usualType, type Property } from './property.js';

/** The endings that a property's path leaves out. Other files, such as images, keep theirs. */
const SOURCE_ENDING = /(?<=[^/])(\.pi)?\.(json[c5]?|ya?ml|ftl[hx]?|bpmn|py|js|txt)$/i;

interface Index {
  /** File names by property path. */
  readonly names: ReadonlyMap<string, string>;
  readonly loaded: Map<string, Promise<Property>>;
}

/** Each file is fetched once in a page's life. A failure is not kept. */
const indexes = new WeakMap<Storage, Promise<Index>>();

export async function staticPaths(context: Context): Promise<string[]> {
  return [...(await indexOf(context)).names.keys()];
}

export async function hasStaticFile(path: string, context: Context): Promise<boolean> {
  return (await indexOf(context)).names.has(path);
}

/** The path of the static file that `reference` names with its ending, such as `address.json` in a `$ref`. */
export async function pathOfFile(reference: string, context: Context): Promise<string | undefined> {
  const path = reference.replace(SOURCE_ENDING, '');
  return path !== reference && (await hasStaticFile(path, context)) ? path : undefined;
}

export async function readStatic(path: string, context: Context): Promise<Property | undefined> {
  const { names, loaded } = await indexOf(context);
  const name = names.get(path);
  if (name === undefined) return undefined;
  const property = loaded.get(path) ?? loadFile(path, name, context);
  loaded.set(path, property);
  property.catch(() => loaded.delete(path));
  return property;
}

function indexOf(context: Context): Promise<Index> {
  const known = indexes.get(context.storage);
  if (known) return known;
  const index = loadIndex(context);
  indexes.set(context.storage, index);
  index.catch(() => indexes.delete(context.storage));
  return index;
}

async function loadIndex(context: Context): Promise<Index> {
  const names = new Map<string, string>();
  const listed = context.options.files === undefined ? [] : await download('index.json', context);
  if (!isList(listed) || !listed.every((name) => typeof name === 'string')) {
    const uri = urlOf('index.json', context);
    throw new OmniError('config', `${uri} must be an array of file names.`, { uri });
  }
  for (const written of listed) {
    const name = written.replaceAll('\\', '/').replace(/^\.?\/+/, '');
    const path = name.replace(/^(src|properties)\/(?=global\/)/, '').replace(SOURCE_ENDING, '');
    if (name !== 'index.json' && !name.split('/').includes('..')) names.set(path, name);
  }
  return { names, loaded: new Map() };
}

async function loadFile(path: string, name: string, context: Context): Promise<Property> {
  const file = (await download(name, context, 'blob')) as Blob;
  const facts = { path, uuid: lastName(path), created: 0, updated: 0 };
  if (!SOURCE_ENDING.test(name)) {
    return { ...facts, type: file.type || UNKNOWN_TYPE, content: file, fileName: lastName(name) };
  }
  const content = await fileText(file, urlOf(name, context));
  return { ...facts, type: usualType(path, /\.json[c5]?$/i.test(name)), content };
}

async function download(name: string, context: Context, as?: 'blob'): Promise<unknown> {
  const uri = urlOf(name, context);
  try {
    // Others wait for the same reply, so no one reader may cancel it.
    return await context.with({ signal: undefined }).fetch(uri, { as });
  } catch (thrown) {
    // Without its status, lest a missing file be taken for a property that does not exist.
    const { code, message } = toOmniError(thrown, uri);
    throw new OmniError(code, message, { uri, cause: thrown });
  }
}

function urlOf(name: string, { options: { files = '' } }: Context): string {
  return (files || '.').replace(/\/?$/, '/') + name.split('/').map(encodeURIComponent).join('/');
}
