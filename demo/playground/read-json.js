const MOST_DEPTH = 200;

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const STRING_PART = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y; // eslint-disable-line no-control-regex
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;

/** What is wrong with a text, and where. */
export class Fault extends Error {
  constructor(reason, text, offset) {
    const lines = text.slice(0, offset).split('\n');
    super(`line ${lines.length}, column ${lines.at(-1).length + 1}: ${reason}`);
    Object.assign(this, { offset, line: lines.length });
  }
}

/**
 * Reads what the elements read, comments and trailing commas included; a blank text is `undefined`.
 * `JSON.parse` takes neither, and not every browser says where it failed.
 */
export function readJson(text, readLiteral = JSON.parse) {
  let at = 0;

  const fail = (reason, offset = at) => {
    throw new Fault(reason, text, offset);
  };
  const match = (pattern) => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const next = () => {
    while (match(BLANK));
    if (text.startsWith('/*', at)) fail('this comment is never closed');
    return text[at];
  };
  const take = (character) => next() === character && ++at;

  function string() {
    const start = at++;
    while (match(STRING_PART));
    if (text[at] === '\\') fail('unknown escape (a backslash is written \\\\)');
    if (text[at] === '\t') fail('a tab in a string is written \\t');
    if (text[at] !== '"') fail('this string has no closing quote', start);
    return JSON.parse(text.slice(start, ++at));
  }

  function entry(depth) {
    if (next() !== '"') fail('a name in double quotes is missing');
    const name = string();
    if (!take(':')) fail('a colon is missing');
    return [name, value(depth)];
  }

  function itemsUntil(closer, read, depth) {
    if (depth > MOST_DEPTH) fail(`more than ${MOST_DEPTH} levels are nested`);
    const items = [];
    while (!take(closer)) {
      if (!next()) fail(`a closing ${closer} is missing`);
      items.push(read(depth));
      const end = at;
      if (!take(',') && next() && next() !== closer) fail(`a comma or ${closer} is missing`, end);
    }
    return items;
  }

  function value(depth) {
    if (take('{')) return Object.fromEntries(itemsUntil('}', entry, depth + 1));
    if (take('[')) return itemsUntil(']', value, depth + 1);
    if (next() === '"') return string();
    const start = at;
    if (!match(LITERAL)) fail('a value is missing (text needs straight double quotes)');
    return readLiteral(text.slice(start, at));
  }

  if (!next()) return undefined;
  const result = value(0);
  if (next()) fail('there is more text after the end');
  return result;
}
