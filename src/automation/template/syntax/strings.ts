import { Scanner } from './scanner.js';
import type { Expression } from './tree.js';

export const STRING_START = /r?["']/y;

const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', f: '\f', b: '\b', l: '<', g: '>', a: '&' }),
);

/** `interpolation` reads what stands between `${` and `}`. */
export function parseString(scanner: Scanner, interpolation: (inner: Scanner) => Expression): Expression {
  const start = scanner.next;
  const opening = scanner.expect(STRING_START, 'a string');
  const isRaw = opening.length > 1;
  const { text, offset } = scanner;
  let end = offset;
  while (end < text.length && text[end] !== opening.at(-1)) end += text[end] === '\\' && !isRaw ? 2 : 1;
  if (end >= text.length) scanner.fail('this string is not closed', start);
  scanner.offset = end + 1;

  const span = scanner.span(start);
  const written = text.slice(offset, end);
  if (isRaw) return { ...span, type: 'literal', value: written };
  const value = written.replace(/\\(x[\da-fA-F]{1,4}|[^])/g, (escape, code: string) => {
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    if (`"'\\{=`.includes(code)) return code;
    return (
      ESCAPES.get(code) ?? scanner.fail(`a string cannot hold ${escape}; write \\\\ for a backslash`, start)
    );
  });
  if (!written.includes('${')) return { ...span, type: 'literal', value };

  const inner = new Scanner(scanner.source, scanner.template, scanner.escaping, value, span);
  const parts: Expression[] = [];
  while (inner.offset < value.length) {
    const found = value.indexOf('${', inner.offset);
    parts.push({ ...span, type: 'literal', value: value.slice(inner.offset, found < 0 ? undefined : found) });
    if (found < 0) break;
    inner.offset = found + 2;
    parts.push(interpolation(inner));
    inner.expect('}');
  }
  return { ...span, type: 'text', parts };
}
