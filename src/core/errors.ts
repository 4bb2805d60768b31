import { asText, member } from './json.js';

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

/** How a write ended that is not known to be saved. An `unknown` one may have been carried out. */
export type FailedOutcome = 'refused' | 'conflict' | 'unknown';

export interface ErrorDetails {
  uri?: string;
  status?: number;
  /** What the server sent with a refusal, parsed if it is JSON. */
  body?: unknown;
  cause?: unknown;
  /** Given where the code and the status do not tell it. */
  outcome?: FailedOutcome;
}

/** Every failure that this package reports. The message names the place and the cause. */
export class OmniError extends Error {
  override readonly name = 'OmniError';
  readonly code: ErrorCode;
  readonly uri?: string;
  readonly status?: number;
  readonly body?: unknown;
  /** If a write failed with this error: what became of it. */
  readonly outcome: FailedOutcome;

  constructor(code: ErrorCode, message: string, { uri, status, body, cause, outcome }: ErrorDetails = {}) {
    super(message, { cause });
    this.code = code;
    this.uri = uri;
    this.status = status;
    this.body = body;
    this.outcome = outcome ?? outcomeOf(this);
  }
}

/** A gateway that gave up waiting cannot know what the server behind it did. */
const GATEWAY_STATUSES = [502, 504, 520, 524];

function outcomeOf({ code, status = 0, cause }: OmniError): FailedOutcome {
  if (code === 'conflict' || status === 412) return 'conflict';
  // A host's fetcher may pass on the rejection of its own `fetch`.
  const isLostFetch =
    code === 'unknown' && /^(Abort|Timeout)Error|^TypeError.*(fetch|load failed)/i.test(String(cause));
  return code === 'network' || isLostFetch || GATEWAY_STATUSES.includes(status) ? 'unknown' : 'refused';
}

/** What the server itself said with a refusal, if that is a sentence for people and no page or traceback. */
export function serverWords(body: unknown): string | undefined {
  const firstError = member(member(body, 'errors'), '0');
  return [body, ...['error', 'value', 'data'].map((key) => member(body, key)), firstError]
    .flatMap((part) => [part, ...['message', 'detail', 'title'].map((key) => member(part, key))])
    .map((text) => asText(text)?.trim() ?? '')
    .find((text) => /^[^<].{0,299}$/.test(text));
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
