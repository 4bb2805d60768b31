/** Calls `visit` with each position of `code` that is outside quotes and brackets, until it returns true. */
export function findOutside(code: string, visit: (index: number) => boolean, from = 0): number {
  let depth = 0;
  let quote = '';
  for (let index = from; index < code.length; index++) {
    const character = code.charAt(index);
    if (quote) quote = character === quote ? '' : quote;
    else if (depth === 0 && visit(index)) return index;
    else if (`'"`.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
  }
  return -1;
}

/** The parts of `code` between those separators that are outside quotes and brackets. Blank ones are left out. */
export function splitOutside(
  code: string,
  separates: (character: string, part: () => string) => boolean,
): string[] {
  const parts: string[] = [];
  let start = 0;
  findOutside(code, (index) => {
    if (separates(code.charAt(index), () => code.slice(start, index))) {
      parts.push(code.slice(start, index));
      start = index + 1;
    }
    return false;
  });
  return [...parts, code.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** Where the `${` or `#{` at `start` is closed, or -1. */
export function closingBrace(text: string, start: number): number {
  return findOutside(text, (index) => text[index] === '}', start + 2);
}

/** An expression without the `${` and `}` that may stand around it. */
export function unwrapped(code: string): string {
  const text = code.trim();
  return /^[$#]\{/.test(text) && closingBrace(text, 0) === text.length - 1 ? text.slice(2, -1) : text;
}

/** The `${…}` of a text that has this offset inside it. */
export function expressionAt(text: string, offset: number, openings: readonly string[]): string | undefined {
  for (let from = offset; from > 0;) {
    const brace = text.lastIndexOf('{', from - 1);
    const opening = openings.find((one) => text.endsWith(one, brace + 1));
    const end = opening ? closingBrace(text, brace - 1) : -1;
    if (opening && end >= offset) return text.slice(brace + 1 - opening.length, end + 1);
    from = brace;
  }
  return undefined;
}
