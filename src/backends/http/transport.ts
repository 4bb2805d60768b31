import { assertSize } from '../../core/documents/size.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import { writeSeconds } from '../../core/uri/write.js';
import type { Reply } from './reply.js';
import type { Outgoing } from './request.js';

const READ_SILENCE_SECONDS = 60;

export async function send(href: string, request: Outgoing, { as, onProgress }: FetchInit): Promise<Reply> {
  request.signal?.throwIfAborted();
  // Only XMLHttpRequest reports an upload's progress, but it can hold back neither cookies nor redirects.
  const restricted = request.mode || request.redirect || request.credentials === 'omit';
  const tracked = onProgress && request.body && !restricted && typeof XMLHttpRequest === 'function';
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  request.signal?.addEventListener('abort', abort);
  const seconds = request.method === 'GET' ? READ_SILENCE_SECONDS : writeSeconds(request.body);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const waitAnew = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(new Error(`no reply for ${seconds} seconds`)), seconds * 1000);
  };
  try {
    waitAnew();
    // If its code does not load, the file still goes, with no progress to show.
    const tracker = tracked ? await import('./upload.js').catch(() => undefined) : undefined;
    const reply = await (tracker && onProgress
      ? tracker.upload(href, request, controller, onProgress)
      : download(href, request, controller, as, waitAnew));
    if (reply.status < 300) onProgress?.(1);
    return reply;
  } catch (thrown) {
    abort();
    throw thrown;
  } finally {
    clearTimeout(timer);
    request.signal?.removeEventListener('abort', abort);
  }
}

async function download(
  href: string,
  request: Outgoing,
  { signal }: AbortController,
  as: FetchInit['as'],
  moved: () => void,
): Promise<Reply> {
  const { status, redirected, url, headers, body } = await fetch(href, { ...request, signal });
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  const kind = as === 'blob' ? 'file' : 'document';
  let size = 0;
  if (reader) assertSize(Number(headers.get('content-length')), kind, href);
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    assertSize((size += read.value.length), kind, href);
    chunks.push(read.value);
    moved();
  }
  return {
    status,
    redirectedTo: redirected ? url : undefined,
    headers,
    bytes: joined(chunks, size),
    header: (name) => headers.get(name),
  };
}

function joined(chunks: Uint8Array[], size: number): Reply['bytes'] {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
