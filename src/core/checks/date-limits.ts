import type { FieldCheck } from './check.js';

export const dateChecks: readonly FieldCheck[] = [];
