import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { numberFrom } from '../exact-number.js';
import type { Json } from '../json.js';

const CAUSES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'unexpected text (names and strings need straight double quotes)',
  InvalidNumberFormat: 'a malformed number',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more text after the end of the document',
  InvalidCommentToken: 'a malformed comment',
  UnexpectedEndOfComment: 'a comment that is never closed',
  UnexpectedEndOfString: 'a string with no closing quote',
  UnexpectedEndOfNumber: 'an unfinished number',
  InvalidUnicode: 'a malformed \\u escape',
  InvalidEscapeCharacter: 'an unknown escape (a backslash is written \\\\)',
  InvalidCharacter: 'a tab or other control character in a string',
  '<unknown ParseErrorCode>': 'a syntax error',
};

/** Accepts comments and trailing commas, and locates any other fault. */
export function parseLenientJson(text: string): { value: Json } | { fault: string } {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (tree && errors.length === 0) return { value: valueOf(tree, text) };
  } catch (thrown) {
    // The parser recurses, and throws only when the stack is full.
    if (errors.length === 0) return { fault: `it is nested too deeply (${(thrown as Error).message})` };
  }
  const { error, offset } = errors[0] as ParseError;
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const column = (lines.at(-1) ?? '').length + 1;
  return { fault: `${CAUSES[printParseErrorCode(error)]} at line ${lines.length}, column ${column}` };
}

/** The library's own readers would round long numbers, and assign to `__proto__`. */
function valueOf({ type, value, offset, length, children = [] }: Node, text: string): Json {
  if (type === 'number') return numberFrom(text.slice(offset, offset + length));
  const parts = children.map((child) => valueOf(child, text));
  if (type === 'object') return Object.fromEntries(parts as [string, Json][]);
  return type === 'array' || type === 'property' ? parts : (value as Json);
}
