import type { MessageKey } from '../i18n/messages.js';
import type { FieldCheck } from './check.js';

function spelling(subType: string, pattern: RegExp, key: MessageKey): FieldCheck {
  return {
    applies: ({ variant, type = 'string' }) => variant === subType && type === 'string',
    fault: (_, value) => (typeof value === 'string' && value && !pattern.test(value) ? { key } : undefined),
  };
}

/** Values that are picked or drawn must be such as their widget can show. */
export const drawingChecks: readonly FieldCheck[] = [
  spelling('color', /^#([\da-f]{3}){1,2}$/i, 'notAColor'),
  spelling('signature', /^data:image\/(png|jpeg|webp|gif);base64,/, 'notASignature'),
];
