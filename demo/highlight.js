const PARTS =
  /(?<comment>\/\/.*|\/\*.*?(?:\*\/|$))|(?<string>"(?:[^"\\\n]|\\.)*"?)(?<colon>\s*:)?|(?<literal>-?\d[\d.e+-]*|true|false|null)|[^"/\dtfn-]+|./gi;

const span = (className, textContent) =>
  Object.assign(document.createElement('span'), { className, textContent });

/** JSON text, whole or broken, as coloured nodes. */
export function highlight(text) {
  const nodes = new DocumentFragment();
  for (const { 0: part, groups } of text.matchAll(PARTS)) {
    const kind = ['comment', 'string', 'literal'].find((name) => groups[name]);
    if (groups.colon) nodes.append(span('name', groups.string), groups.colon);
    else nodes.append(kind ? span(kind, part) : part);
  }
  return nodes;
}
