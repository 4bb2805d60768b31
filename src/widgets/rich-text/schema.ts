import {
  Schema,
  type Attrs,
  type DOMOutputSpec,
  type MarkSpec,
  type NodeSpec,
  type TagParseRule,
} from 'prosemirror-model';
import { SAFE_ATTRIBUTES } from '../../ui/sanitize.js';

/** Every node and mark remembers its tag and attributes, so that editing keeps what the toolbar cannot make. */
export interface Origin extends Attrs {
  readonly tag: string;
  readonly html: Readonly<Record<string, string>>;
}

/** These become marks. Kept as styles too, they would outlast the mark. */
const STYLES_OF_MARKS = /^(?:font-weight|font-style|text-decoration)/;
const BLOCKS = 'p, div, h1, h2, h3, h4, h5, h6, ul, ol, dl, blockquote, pre, table, hr, figure, details';

function attributesOf(element: HTMLElement): Origin['html'] {
  const style = Array.from(element.style)
    .filter((property) => !STYLES_OF_MARKS.test(property))
    .map((property) => `${property}: ${element.style.getPropertyValue(property)}`)
    .join('; ');
  const kept = SAFE_ATTRIBUTES.filter((name) => element.hasAttribute(name));
  const html = Object.fromEntries(kept.map((name) => [name, element.getAttribute(name) ?? '']));
  return style ? { ...html, style } : html;
}

interface Tagged {
  readonly attrs: NodeSpec['attrs'];
  readonly parseDOM: TagParseRule[];
  readonly toDOM: (nodeOrMark: { attrs: Attrs }) => DOMOutputSpec;
}

interface Reading {
  readonly only?: (element: HTMLElement) => boolean;
  /** Other tags that mean the same as the first. */
  readonly aliases?: string;
  readonly isLeaf?: boolean;
}

/** The part of a spec that reads and writes these tags. New content gets the first. */
function tagged(tags: string, { only, aliases = '', isLeaf }: Reading = {}): Tagged {
  const names = tags.split(' ');
  const getAttrs = (element: HTMLElement): Origin | false =>
    only?.(element) !== false && {
      tag: names.find((name) => name === element.localName) ?? names[0] ?? '',
      html: attributesOf(element),
    };
  return {
    attrs: { tag: { default: names[0] }, html: { default: {} } },
    parseDOM: `${tags} ${aliases}`
      .trim()
      .split(' ')
      .map((tag): TagParseRule => ({ tag, getAttrs })),
    toDOM: ({ attrs }) => {
      const { tag, html } = attrs as Origin;
      return isLeaf ? [tag, html] : [tag, html, 0];
    },
  };
}

/** A mark that is also read from a style, as word processors write it. */
function styled(spec: Tagged, style: string, value: RegExp): MarkSpec {
  return {
    ...spec,
    parseDOM: [
      ...spec.parseDOM,
      { style, consuming: false, getAttrs: (text: string) => value.test(text) && null },
    ],
  };
}

const holdsBlocks = (element: HTMLElement): boolean => element.querySelector(BLOCKS) !== null;
const hasAttributes = (element: HTMLElement): boolean => Object.keys(attributesOf(element)).length > 0;

const nodes = {
  doc: { content: 'block+' },
  paragraph: {
    ...tagged('p', { aliases: 'div', only: (element) => !holdsBlocks(element) }),
    group: 'block',
    content: 'inline*',
  },
  heading: { ...tagged('h1 h2 h3 h4 h5 h6'), group: 'block', content: 'inline*', defining: true },
  quote: { ...tagged('blockquote'), group: 'block', content: 'block+', defining: true },
  codeBlock: {
    ...tagged('pre'),
    group: 'block',
    content: 'text*',
    marks: '',
    code: true,
    whitespace: 'pre',
    defining: true,
  },
  rule: { ...tagged('hr', { isLeaf: true }), group: 'block' },
  bulletList: { ...tagged('ul'), group: 'block list', content: 'item+' },
  orderedList: { ...tagged('ol'), group: 'block list', content: 'item+' },
  item: { ...tagged('li'), content: 'block+', defining: true },
  table: { ...tagged('table'), group: 'block', content: 'tableCaption? tablePart+', isolating: true },
  tableCaption: { ...tagged('caption'), content: 'inline*', isolating: true },
  tablePart: { ...tagged('tbody thead tfoot'), content: 'row+' },
  row: { ...tagged('tr'), content: 'cell+' },
  cell: { ...tagged('td th'), content: 'block+', isolating: true },
  container: {
    ...tagged('div figure details dl dd', {
      only: (element) => element.localName !== 'div' || hasAttributes(element),
    }),
    group: 'block',
    content: 'block+',
  },
  caption: { ...tagged('figcaption summary dt'), group: 'block', content: 'inline*' },
  text: { group: 'inline' },
  image: { ...tagged('img', { isLeaf: true }), group: 'inline', inline: true, draggable: true },
  lineBreak: {
    ...tagged('br', { isLeaf: true }),
    group: 'inline',
    inline: true,
    selectable: false,
    linebreakReplacement: true,
  },
} satisfies Record<string, NodeSpec>;

// Google Docs puts all that it copies into a `<b>` that is not bold.
const bold = tagged('strong', { aliases: 'b', only: ({ style }) => style.fontWeight !== 'normal' });

const marks = {
  link: { ...tagged('a', { only: (element) => element.hasAttribute('href') }), inclusive: false },
  other: {
    ...tagged('span mark small abbr cite q kbd ins del', {
      only: (element) => element.localName !== 'span' || hasAttributes(element),
    }),
    excludes: '',
  },
  bold: styled(bold, 'font-weight', /^(?:bold|[6-9]\d\d)/),
  italic: styled(tagged('em', { aliases: 'i' }), 'font-style', /italic|oblique/),
  underline: styled(tagged('u'), 'text-decoration-line', /underline/),
  strike: styled(tagged('s', { aliases: 'strike' }), 'text-decoration-line', /line-through/),
  code: { ...tagged('code'), code: true },
  subscript: { ...tagged('sub'), excludes: 'subscript superscript' },
  superscript: { ...tagged('sup'), excludes: 'subscript superscript' },
} satisfies Record<string, MarkSpec>;

export type MarkName = keyof typeof marks;

export const schema = new Schema({ nodes, marks });
