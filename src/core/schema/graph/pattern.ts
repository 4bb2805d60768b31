/** Unicode mode is what the standard asks for, but it refuses escapes such as `\-` that real schemas use. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
