import { OmniError } from '../../core/errors.js';
import { isMap } from '../pipeline/values.js';
import { oneLine } from './text.js';
import { plainText } from './written.js';

export const FIELDS = ['to', 'cc', 'bcc'] as const;
export const EXCLUDE = 'x-pipeforce-exclude-addresses';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const MAX_NESTING = 20;

/** Headers that steer the sending, and are not passed on as they are. */
const STEERING =
  /^(to|cc|bcc|subject|from|reply-to|content-type|content-lang|x-pipeforce-(multi|exclude|channel).*)$/;

/** PIPEFORCE's manual also shows these spellings. */
const ALIASES = new Map([
  ['x-pipeforce-exclude-addresseses', EXCLUDE],
  ['replyto', 'reply-to'],
]);

export interface Part {
  /** Without its parameters. Empty if the sender has not said. */
  contentType: string;
  content: unknown;
}

/** Words of our own, which depend on the reader's language. */
export type Wording = (locale: string) => Promise<string>;

/** Whether messages are split by language or by channel, and the suffix that replaces the computed one. */
export interface Split {
  isOn: boolean;
  suffix?: string;
}

/** A notification before its addresses are resolved and its templates rendered. */
export interface Draft {
  /** By lower-case name. */
  headers: Map<string, unknown>;
  /** The sender's own headers, as they are passed on. */
  passedOn: Record<string, string>;
  /** The content, or its alternatives. */
  parts: Part[];
  attachments: unknown[];
  byLanguage: Split;
  byChannel: Split;
  /** What templates see besides the message itself. */
  model: Readonly<Record<string, unknown>>;
  /** A content that the sender wrote is itself a template. */
  isTemplate?: boolean;
  /** The names of users who do not get it, whatever its addresses say. */
  spared?: string[];
  /** The payload of the event that it is about. */
  payload?: unknown;
}

/** Reads the MIME form, `{ headers, body }`. */
export function readDraft(message: unknown): Draft {
  if (!isMap(message) || !isMap(message.headers)) {
    throw new OmniError('config', 'A notification needs "to", or an input with "headers" and "body".');
  }
  const headers = new Map<string, unknown>();
  const passedOn: [string, string][] = [];
  for (const [name, value] of Object.entries(message.headers)) {
    if (value === undefined || value === null) continue;
    if (!HEADER_NAME.test(name)) {
      throw new OmniError('config', `${JSON.stringify(name)} cannot be the name of a header.`);
    }
    const key = ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
    headers.set(key, value);
    if (!STEERING.test(key)) passedOn.push([name, oneLine(plainText(value))]);
  }
  const draft: Draft = {
    headers,
    passedOn: Object.fromEntries(passedOn),
    parts: [],
    attachments: [message.attachments ?? []].flat(),
    byLanguage: readSplit(headers, 'x-pipeforce-multilang'),
    byChannel: readSplit(headers, 'x-pipeforce-multichannel'),
    model: {},
  };
  addParts(message.body ?? [], typeOf(headers.get('content-type')), draft, 0);
  return draft;
}

function readSplit(headers: Draft['headers'], name: string): Split {
  const suffix = headers.get(`${name}-suffix`);
  return {
    isOn: plainText(headers.get(name)).trim().toLowerCase() === 'true',
    suffix: suffix === undefined ? undefined : plainText(suffix),
  };
}

function typeOf(given: unknown): string {
  return oneLine(plainText(given))
    .replace(/\s*;.*/, '')
    .toLowerCase();
}

/** The first plain and the first HTML part are the content. Every other part is attached. */
function addParts(part: unknown, usualType: string, draft: Draft, depth: number): void {
  if (depth > MAX_NESTING) {
    throw new OmniError('limit', `The parts of a notification are nested more than ${MAX_NESTING} deep.`);
  }
  const nested = isMap(part) ? (part.parts ?? part.body ?? part.content) : part;
  if (Array.isArray(nested) || (isMap(part) && isMap(part.body))) {
    for (const inner of [nested].flat()) addParts(inner, '', draft, depth + 1);
    return;
  }
  const facts = isMap(part) ? part : {};
  const contentType = typeOf(facts.contentType) || usualType;
  const isContent =
    /^(text\/(plain|html))?$/.test(contentType) &&
    !(facts.name ?? facts.filename ?? facts.contentEncoding) &&
    !draft.parts.some((earlier) => earlier.contentType === contentType);
  if (isContent) draft.parts.push({ contentType, content: nested });
  else draft.attachments.push({ name: 'attachment', ...facts, contentType, content: nested });
}
