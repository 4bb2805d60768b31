import { asText, isList, member } from '../../../core/json.js';
import type { Fetcher } from '../../../core/uri/fetcher.js';
import { isPropertyRecord } from '../../../core/uri/reference.js';

export const PROPERTY = '$uri:property:';

/** `global/app/shop/workflow/order` for the URI of that property. */
export function propertyPathOf(uri: string | undefined): string | undefined {
  if (!uri || !isPropertyRecord(uri)) return undefined;
  const path = uri.slice(PROPERTY.length);
  try {
    return decodeURIComponent(path);
  } catch {
    return path; // A lone `%` is part of the name.
  }
}

/** `global/app/shop` for a path in that app. */
export function appPathOf(path = ''): string | undefined {
  return /global\/app\/[^/]+/.exec(path)?.[0];
}

/** The paths in a folder. A backend that cannot list it offers none, and paths are typed instead. */
export async function pathsIn(folder: string, fetcher: Fetcher, signal: AbortSignal): Promise<string[]> {
  const init = { method: 'post', body: { pattern: `${folder}/**` }, signal } as const;
  const reply = await fetcher('$uri:command:property.list', init).catch(() => undefined);
  return (isList(reply) ? reply : [])
    .flatMap((property) => asText(member(property, 'path') ?? member(property, 'key')) ?? [])
    .map((path) => path.replace(/^\/pipeforce\/[^/]+\//, ''))
    .sort();
}
