import type { GuardedRegExp } from '../../regexp/guarded-regexp.js';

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

/** Any engine takes linear time on an anchored pattern with one group, choice or open repetition at most. */
export function needsGuard(pattern: string): boolean {
  return !pattern.startsWith('^') || pattern.split(/[(|*+?,]/).length > 2;
}

export async function loadGuard(): Promise<typeof GuardedRegExp> {
  return (Guard ??= (await import('../../regexp/guarded-regexp.js')).GuardedRegExp);
}

/** A pattern that may meet any text, or nothing while the guard that it needs is not loaded. */
export function safePattern(pattern: string): RegExp | undefined {
  const compiled = compilePattern(pattern);
  return needsGuard(pattern) ? Guard && new Guard(compiled) : compiled;
}
