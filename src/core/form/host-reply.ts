import { OmniError, toOmniError } from '../errors.js';
import { readJson } from '../exact-number.js';

/** What a host gave to `respondWith`, as a fetcher would answer it. */
export async function hostReply(given: unknown): Promise<unknown> {
  let reply: unknown;
  try {
    reply = await given;
  } catch (thrown) {
    if (thrown instanceof Response) return readResponse(thrown);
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
  return reply instanceof Response ? readResponse(reply) : reply;
}

/** `fetch` resolves also when the server refuses. */
async function readResponse(response: Response): Promise<unknown> {
  const { ok, status, url: uri } = response;
  let body: unknown;
  try {
    const text = await response.clone().text();
    body = text || undefined;
    body = readJson(text);
  } catch {
    // It is no JSON, or the host has read it.
  }
  if (ok) return body;
  throw new OmniError(status === 412 ? 'conflict' : 'status', `${uri} answered ${status}.`, {
    uri,
    status,
    body,
  });
}
