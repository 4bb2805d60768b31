import { featuresOf, geoJsonFault } from '../geo/geojson.js';
import type { MessageKey } from '../i18n/messages.js';
import type { FieldCheck } from './check.js';

const location: FieldCheck = {
  applies: ({ variant, type = 'object' }) => variant === 'location' && type === 'object',
  fault: (field, value) =>
    geoJsonFault(value) ??
    (value && field.required && !featuresOf(value).length ? { key: 'required' } : undefined),
};

function spelling(subType: string, pattern: RegExp, key: MessageKey): FieldCheck {
  return {
    applies: ({ variant, type = 'string' }) => variant === subType && type === 'string',
    fault: (_, value) => (typeof value === 'string' && value && !pattern.test(value) ? { key } : undefined),
  };
}

/** Values that are picked or drawn must be such as their widget can show. */
export const locationChecks: readonly FieldCheck[] = [
  location,
  spelling('color', /^#([\da-f]{3}){1,2}$/i, 'notAColor'),
  spelling('signature', /^data:image\/(png|jpeg|webp|gif);base64,/, 'notASignature'),
];
