import { isHtml } from '../documents/parse-json.js';
import { OmniError, toOmniError } from '../errors.js';
import { readJson } from '../exact-number.js';
import { loadCheck } from '../uri/write.js';

/** What a host gave to `respondWith`, as a fetcher would answer it. */
export async function hostReply(given: unknown, sent?: unknown): Promise<unknown> {
  let reply: unknown;
  try {
    reply = await given;
  } catch (thrown) {
    if (thrown instanceof Response) return readResponse(thrown, sent);
    const error = toOmniError(thrown);
    // A plain `Error` or a text is the host's own sentence for the user, where a `TypeError` is a bug's.
    const isWorded = typeof thrown === 'string' || (thrown as Error | undefined)?.name === 'Error';
    if (!isWorded || error.body !== undefined) throw error;
    throw new OmniError(error.code, error.message, {
      status: error.status,
      cause: thrown,
      body: error.message,
    });
  }
  return reply instanceof Response ? readResponse(reply, sent) : reply;
}

/** `fetch` resolves also when the server refuses. */
async function readResponse(response: Response, sent: unknown): Promise<unknown> {
  const { ok, status, url: uri } = response;
  let body: unknown;
  try {
    const text = await response.clone().text();
    body = text || undefined;
    body = readJson(text);
  } catch {
    // It is no JSON, or the host has read it.
  }
  if (ok && (response.redirected || (typeof body === 'string' && isHtml(body)))) {
    await (await loadCheck(import('../uri/doubt.js'), uri)).assertHostsReply(response, body, sent);
  }
  if (ok) return body;
  throw new OmniError(status === 412 ? 'conflict' : 'status', `${uri} answered ${status}.`, {
    uri,
    status,
    body,
  });
}
