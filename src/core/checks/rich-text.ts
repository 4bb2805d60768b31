import type { Field } from '../form/field.js';
import type { Message } from '../i18n/messages.js';
import type { Json } from '../json.js';
import { linesOfHtml } from '../text/html-lines.js';
import type { FieldCheck } from './check.js';

export const richTextChecks: readonly FieldCheck[] = [
  { applies: ({ variant }) => variant === 'texteditor', fault: blankAnswer },
  {
    applies: ({ variant, limits }) =>
      variant === 'texteditor' && (limits.minLength ?? limits.maxLength) !== undefined,
    fault: lengthFault,
    replaces: ['minLength', 'maxLength'],
  },
];

function blankAnswer({ required, readOnly }: Field, value: Json | undefined): Message | undefined {
  if (!required || readOnly || typeof value !== 'string' || !value || /<(img|hr)\b/i.test(value))
    return undefined;
  return linesOfHtml(value).join('').trim() ? undefined : { key: 'required' };
}

function lengthFault({ spec }: Field, value: Json | undefined): Message | undefined {
  if (typeof value !== 'string') return undefined;
  const { minLength = 0, maxLength = Infinity } = spec.limits;
  const length = Array.from(linesOfHtml(value).join('')).length;
  if (length < minLength) return { key: 'minLength', values: { count: minLength } };
  return length > maxLength ? { key: 'maxLength', values: { count: maxLength } } : undefined;
}
