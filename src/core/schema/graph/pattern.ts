import type { GuardedRegExp } from '../../regexp/guarded-regexp.js';

/** Anchored, with no group or choice and one open repetition at most: any engine takes linear time. */
const PLAIN = /^\^[^(|*+?,]*([*+?,][^(|*+?,]*)?$/;

let Guard: typeof GuardedRegExp | undefined;

/**
 * Unicode mode is what the standard asks for, but it refuses escapes such as `\-` that real schemas use.
 * The result has no guard against endless backtracking.
 */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

export function needsGuard(pattern: string): boolean {
  return !PLAIN.test(pattern);
}

export async function loadGuard(): Promise<typeof GuardedRegExp> {
  return (Guard ??= (await import('../../regexp/guarded-regexp.js')).GuardedRegExp);
}

/** A pattern that may meet any text, or nothing while the guard that it needs is not loaded. */
export function safePattern(pattern: string): RegExp | undefined {
  const compiled = compilePattern(pattern);
  return needsGuard(pattern) ? Guard && new Guard(compiled) : compiled;
}
