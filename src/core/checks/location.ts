import type { FieldCheck } from './check.js';

export const locationChecks: readonly FieldCheck[] = [];
