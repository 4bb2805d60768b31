export type ErrorCode =
  | 'network' // no reply came
  | 'status' // the reply was a refusal; see `status`
  | 'conflict' // the record changed since it was loaded
  | 'no-backend' // a `$uri:` that nothing answers
  | 'uri' // a reference that cannot be read
  | 'parse' // a document that cannot be read
  | 'schema'
  | 'config'
  | 'expression'
  | 'template'
  | 'pipeline'
  | 'workflow'
  | 'function'
  | 'unsupported' // a command that the backend does not offer
  | 'limit'
  | 'storage'
  | 'unknown';

export interface ErrorDetails {
  uri?: string;
  status?: number;
  /** What the server sent with a refusal, parsed if it is JSON. */
  body?: unknown;
  cause?: unknown;
}

/** Every failure that this package reports. The message names the place and the cause. */
export class OmniError extends Error {
  override readonly name = 'OmniError';
  readonly code: ErrorCode;
  readonly uri?: string;
  readonly status?: number;
  readonly body?: unknown;

  constructor(code: ErrorCode, message: string, { uri, status, body, cause }: ErrorDetails = {}) {
    super(message, { cause });
    this.code = code;
    this.uri = uri;
    this.status = status;
    this.body = body;
  }
}

/** A host's fetcher may reject with anything; this keeps its status and body, and names the URI. */
export function toOmniError(thrown: unknown, uri?: string): OmniError {
  if (thrown instanceof OmniError) return thrown;
  const { message, status, body, code } = Object(thrown) as Record<string, unknown>;
  const cause = typeof message === 'string' ? message : String(thrown);
  const details = { uri, body, cause: thrown, status: typeof status === 'number' ? status : undefined };
  const kind = code === 'conflict' ? code : details.status ? 'status' : 'unknown';
  return new OmniError(kind, uri && !cause.includes(uri) ? `${uri}: ${cause}` : cause, details);
}
