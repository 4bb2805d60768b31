import type { FieldCheck } from './check.js';

export const numberChecks: readonly FieldCheck[] = [];
