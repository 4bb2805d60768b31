import { DOMParser, DOMSerializer, type Node, type ParseOptions, type Slice } from 'prosemirror-model';
import type { EditorProps } from 'prosemirror-view';
import { applyStyles, cleanMarkup, cleanNodes, mayLoad } from '../../ui/sanitize.js';
import { schema, type Origin } from './schema.js';

const parser = DOMParser.fromSchema(schema);
const serializer = DOMSerializer.fromSchema(schema);
/** No image loads in this one. */
const inertDocument = document.implementation.createHTMLDocument();

/** Text from elsewhere keeps its emphasis, and leaves the fonts and colours of its page behind. */
const PASTED_STYLES = ['font-weight', 'font-style', 'text-decoration-line', 'text-align'];

export function readHtml(markup: string): Node {
  const nodes = cleanNodes(markup);
  // A break at the end of a block only holds its line open, which the editor does by itself.
  for (const lineBreak of nodes.querySelectorAll(':is(p, div, li, td, th, h1, h2, h3, h4, h5, h6) > br')) {
    if (!lineBreak.nextSibling) lineBreak.remove();
  }
  return parser.parse(nodes);
}

/** A document with nothing to see gives no HTML at all. */
export function writeHtml(doc: Node): string {
  const holder = inertDocument.createElement('div');
  serializer.serializeFragment(doc.content, { document: inertDocument }, holder);
  if (!doc.textContent.trim() && !holder.querySelector('img, hr, table')) return '';
  for (const blankLine of holder.querySelectorAll('p:empty'))
    blankLine.append(inertDocument.createElement('br'));
  return holder.innerHTML;
}

class PasteParser extends DOMParser {
  override parseSlice(dom: HTMLElement, options?: ParseOptions): Slice {
    const isFromEditor = dom.ownerDocument.querySelector('[data-pm-slice]') !== null;
    applyStyles(dom, isFromEditor ? undefined : PASTED_STYLES);
    return super.parseSlice(dom, options);
  }
}

/** How HTML gets into the editor's view: pasted and dropped markup is cleaned, and other sites' images wait. */
export const htmlProps: EditorProps = {
  transformPastedHTML: cleanMarkup,
  clipboardParser: new PasteParser(schema, parser.rules),
  nodeViews: {
    image: (node) => {
      const { src = '', alt = '' } = (node.attrs as Origin).html;
      if (mayLoad(src)) return { dom: serializer.serializeNode(node) as HTMLElement };
      const dom = document.createElement('span');
      return { dom: Object.assign(dom, { className: 'withheld-image', textContent: alt || src }) };
    },
  },
};
