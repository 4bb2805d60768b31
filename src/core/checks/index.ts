import type { FieldCheck } from './check.js';
import { dateChecks } from './date-limits.js';
import { drawingChecks } from './drawing.js';
import { locationCheck } from './location.js';
import { numberChecks } from './numbers.js';
import { richTextChecks } from './rich-text.js';

/** Only fields that pass `hasOwnChecks` in form/field-checks.ts are put to these. */
export const WIDGET_CHECKS: readonly FieldCheck[] = [
  ...dateChecks,
  ...numberChecks,
  ...richTextChecks,
  locationCheck,
  ...drawingChecks,
];
