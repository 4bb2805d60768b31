import { OmniError } from '../errors.js';
import { resolveReference } from '../uri/reference.js';
import { plainPath, propertyUri } from '../uri/property-path.js';
import { isLiteralPath, splitAppPath } from './paths.js';

/** What an app is made of, as opposed to its data. */
const DEFINITION =
  /^(config|form|list|schema|pipeline|template|workflow|function|script|setup|i18n)\/|\/v\d+\/schema$/;

/**
 * The record that a link asks a form to show. Anybody can write a link, so it may name a stored property and nothing
 * else: a URL, a command or an expression could reach another origin.
 */
export function linkedInput(reference: string): string {
  return propertyUri(linkedPath(reference, 'document'));
}

/** Where a link asks a form to save: in the data of the form's app, or in the folder that its config names. */
export function linkedOutput(reference: string, app: string, configured?: string): string {
  const path = linkedPath(reference, 'output');
  const place = splitAppPath(path);
  const isOwnData = place?.app === app && !DEFINITION.test(`${place.folder}/${place.name}`);
  const usual = configured && pathIn(resolveReference(configured, { role: 'output' }));
  const isUsual = usual && (usual.endsWith('/') ? path.startsWith(usual) : path === usual);
  if (isOwnData || isUsual) return propertyUri(path);
  throw new OmniError('uri', `A link may only save to the data of the app "${app}", not to "${reference}".`);
}

function linkedPath(reference: string, role: 'document' | 'output'): string {
  const path = pathIn(resolveReference(reference, { role }));
  if (path) return path;
  throw new OmniError('uri', `A link may only name a stored property, and "${reference}" is none.`);
}

function pathIn(uri: string): string | undefined {
  if (!uri.startsWith('$uri:property:')) return undefined;
  const path = plainPath(decoded(uri));
  return isLiteralPath(path) ? path : undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A lone `%` is part of the name.
  }
}
