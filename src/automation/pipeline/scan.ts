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
