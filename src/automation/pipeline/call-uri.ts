import { fileText } from '../../core/documents/file-text.js';
import { writeJson } from '../../core/exact-number.js';
import type { FetchInit } from '../../core/uri/fetcher.js';

export interface CallUri {
  /** The name of a command, or the path of a pipeline. */
  target: string;
  /** As it was written. */
  query: string;
}

/** Splits `NAME?k=v`. A `#` is part of a value, not the start of a fragment. */
export function splitCall(rest: string): CallUri {
  const end = rest.search(/\?|$/);
  return { target: unescaped(rest.slice(0, end)), query: rest.slice(end + 1) };
}

export function queryValues(query: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(query));
}

export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A lone `%` is part of the text.
  }
}

/** A result in the form that the caller of the fetcher asked for. */
export async function replyAs(as: FetchInit['as'], result: unknown): Promise<unknown> {
  if (!as) return result ?? null;
  if (result instanceof Blob) {
    if (as === 'blob') return result;
    return fileText(result);
  }
  const isText = typeof result === 'string';
  const text = isText ? result : writeJson(result ?? null);
  return as === 'text' ? text : new Blob([text], { type: isText ? 'text/plain' : 'application/json' });
}
