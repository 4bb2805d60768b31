/** Stands for a `${}` while a template is handled as one text. */
const HOLE = '\0';

const HTML = /(\\[^]|<(pre|textarea|script|style)[\s>][^]*?<\/\2>|="[^"]*"|='[^']*')|[ \t]*\n[ \t\n]*/g;
const CSS_LITERAL = String.raw`\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|url\([^'")]*\)`;
const CSS_COMMENT = new RegExp(String.raw`(${CSS_LITERAL})|/\*[^${HOLE}]*?\*/`, 'g');
const CSS_SPACE = new RegExp(String.raw`(${CSS_LITERAL})|\s*([{};,])\s*|(:)\s+|\s+`, 'g');

/** A line break with its indent becomes one space, never none: between inline elements it shows. */
const minifyHtml = (text) => text.replace(HTML, (_match, verbatim) => verbatim ?? ' ');

const minifyCss = (text) =>
  text
    .replace(CSS_COMMENT, (_match, literal) => literal ?? ' ')
    .replace(CSS_SPACE, (_match, literal, mark, colon) => literal ?? mark ?? colon ?? ' ');

const minifiers = new Map([
  ['html', minifyHtml],
  ['svg', minifyHtml],
  ['css', minifyCss],
]);

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

function editsFor({ tag, quasi: { quasis } }) {
  const minify = minifiers.get(tag.name);
  if (!minify) return [];
  const texts = minify(quasis.map(({ value }) => value.raw).join(HOLE)).split(HOLE);
  return quasis.map(({ start, end }, index) => ({ start, end, text: texts[index] }));
}

/** Removes the white space that cannot show from Lit's `html`, `svg` and `css` templates. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code) {
      if (!/\b(html|svg|css)`/.test(code)) return null;
      const edits = [...taggedTemplates(this.parse(code))].flatMap(editsFor);
      return edits
        .sort((a, b) => b.start - a.start)
        .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
    },
  };
}
