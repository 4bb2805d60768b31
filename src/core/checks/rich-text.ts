import type { FieldCheck } from './check.js';

export const richTextChecks: readonly FieldCheck[] = [];
