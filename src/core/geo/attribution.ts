/** A stretch of a map's attribution. */
export interface Credit {
  readonly text: string;
  readonly href?: string;
}

const LONGEST = 2000;
const LINK = /<a\s[^<>]*?href\s*=\s*["']([^"'<>]*)["'][^<>]*>(.*?)<\/a>/is;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    copy: '©',
    reg: '®',
    middot: '·',
    ndash: '–',
    mdash: '—',
  }),
);

/** Tile services write their attribution in HTML. Only its words and its web links are taken. */
export function readAttribution(markup: string): Credit[] {
  // Splitting leaves the text before each link, then the link's address and its text.
  const pieces = markup.slice(0, LONGEST).split(LINK).map(plainText);
  return pieces.flatMap((text, index) => {
    if (!text || index % 3 === 1) return [];
    const href = index % 3 ? pieces[index - 1] : undefined;
    return href && /^https?:\/\//i.test(href) ? { text, href } : { text };
  });
}

function plainText(markup: string): string {
  return markup
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?)(\w+);/g, (entity, isCode: string, name: string) => {
      if (!isCode) return ENTITIES.get(name) ?? entity;
      const code = Number(`0${name}`);
      return Number.isInteger(code) && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    });
}
