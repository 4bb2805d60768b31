/**
 * Unicode mode is what the standard asks for, but it refuses escapes such as `\-` that real schemas use.
 * The result only proves that the pattern can be read: make a `GuardedRegExp` of it before it meets a text.
 */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
