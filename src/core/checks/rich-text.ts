import type { Field } from '../form/field.js';
import type { Message } from '../i18n/messages.js';
import type { Json } from '../json.js';
import type { FieldCheck } from './check.js';

/** No part of this needs its end to be there, so broken markup is also read in one pass. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1[^>]*>?|$)|<\/?([a-z][a-z\d]*)(?:="[^"]*"?|='[^']*'?|[^>=]+|=)*>?/gi;
const ENDS_LINE = /^(?:p|div|br|hr|h[1-6]|li|d[dt]|t[dh]|pre|blockquote)$/i;
const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi;
const LINE_END = '\0';

export const richTextChecks: readonly FieldCheck[] = [
  {
    applies: ({ variant, limits }) =>
      variant === 'texteditor' && (limits.minLength ?? limits.maxLength) !== undefined,
    fault: lengthFault,
    replaces: ['minLength', 'maxLength'],
  },
];

function lengthFault({ spec }: Field, value: Json | undefined): Message | undefined {
  if (typeof value !== 'string') return undefined;
  const { minLength = 0, maxLength = Infinity } = spec.limits;
  const length = textLength(value);
  if (length < minLength) return { key: 'minLength', values: { count: minLength } };
  return length > maxLength ? { key: 'maxLength', values: { count: maxLength } } : undefined;
}

/** The characters that a reader sees: no tags and no line ends, and a run of spaces as one. */
function textLength(markup: string): number {
  const text = markup
    .replace(MARKUP, (_match, _code, tag: string | undefined = '') => (ENDS_LINE.test(tag) ? LINE_END : ''))
    .replace(/[ \t\r\n]+/g, ' ')
    .split(LINE_END)
    .map((line) => line.replace(/^ | $/g, ''))
    .join('');
  return Array.from(text.replace(ENTITY, '&')).length;
}
