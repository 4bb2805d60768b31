import { parseJson } from '../../core/documents/parse-json.js';
import { decodeUnicode } from '../../core/documents/unicode.js';
import { OmniError, serverWords } from '../../core/errors.js';
import { readJson } from '../../core/exact-number.js';
import { problemsInReply } from '../../core/form/reply-errors.js';
import type { FetchInit } from '../../core/uri/fetcher.js';

export interface Reply {
  status: number;
  redirectedTo?: string;
  bytes: Uint8Array<ArrayBuffer>;
  header(name: string): string | null;
  /** An upload with progress has none. */
  headers?: Headers;
}

export async function valueOf(
  uri: string,
  reply: Reply,
  { method = 'get', as }: FetchInit,
): Promise<unknown> {
  if (as === 'blob') return new Blob([reply.bytes], { type: reply.header('content-type') ?? '' });
  const text = await (method === 'get' ? replyText(reply) : outcomeText(reply));
  if (as === 'text') return text;
  return method === 'get' && reply.status !== 204 ? parseJson(text, uri) : jsonOrText(text);
}

export async function refusal(uri: string, reply: Reply, { method, base }: FetchInit): Promise<OmniError> {
  const { status } = reply;
  const body = jsonOrText(await outcomeText(reply));
  // A 409 that names fields is about their values, such as an address that is taken.
  const isAboutFields = problemsInReply(body).some(({ path }) => path);
  const conflict =
    status === 412 || (status === 409 && method === 'put' && base !== undefined && !isAboutFields);
  const outcome = conflict
    ? `has changed since it was loaded (status ${status})`
    : `answered with status ${status}`;
  const words = serverWords(body);
  const message = `${uri} ${outcome}${words ? `: ${words}` : '.'}`;
  return new OmniError(conflict ? 'conflict' : 'status', message, { uri, status, body });
}

async function replyText(reply: Reply): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(reply.header('content-type') ?? '')?.[1];
  return (
    decodeUnicode(reply.bytes) ??
    (await import('../../core/documents/decode.js')).decodeText(reply.bytes, charset)
  );
}

/** The outcome of a write, or a refusal, stands even if the decoder cannot be loaded. */
export function outcomeText(reply: Reply): Promise<string> {
  return replyText(reply).catch(() => new TextDecoder().decode(reply.bytes));
}

export function jsonOrText(text: string): unknown {
  try {
    return readJson(text);
  } catch {
    return text.trim() === '' ? undefined : text;
  }
}

/** A write under way, with the means to ask its server more. */
export interface Call {
  readonly uri: string;
  readonly href: string;
  readonly init: FetchInit;
  readonly request: (uri: string, init?: FetchInit) => Promise<Reply>;
}
