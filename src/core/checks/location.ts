import { featuresOf, geoJsonFault } from '../geo/geojson.js';
import type { FieldCheck } from './check.js';

export const locationCheck: FieldCheck = {
  applies: ({ variant, type = 'object' }) => variant === 'location' && type === 'object',
  fault: (field, value) =>
    geoJsonFault(value) ??
    (value && field.required && !featuresOf(value).length ? { key: 'required' } : undefined),
};
