import { html, type TemplateResult } from 'lit';
import { strokeIcon } from '../stroke-icon.js';

const STROKES = {
  bold: 'M7.5 5h5.5a3.4 3.4 0 0 1 0 6.8H7.5ZM7.5 11.8h6.4a3.6 3.6 0 0 1 0 7.2H7.5Z',
  italic: 'M10.5 5h7M6.5 19h7M14 5l-4 14',
  underline: 'M7.5 4.5V11a4.5 4.5 0 0 0 9 0V4.5M6 19.5h12',
  strike:
    'M4.5 12h15M16.3 7.5C15.8 5.9 14.2 5 12 5 9.5 5 7.8 6.3 7.8 8.3M7.4 16.3C7.9 18 9.6 19 12 19c2.7 0 4.5-1.3 4.5-3.5',
  code: 'm8.5 7.5-4.5 4.5 4.5 4.5M15.5 7.5 20 12l-4.5 4.5',
  subscript: 'm4.5 6 8 10M12.5 6l-8 10M16.5 14.5c1-1.5 3.5-1 3.5.7 0 1.5-3.5 2.8-3.5 4.3h4',
  superscript: 'm4.5 8 8 10M12.5 8l-8 10M16.5 5.5c1-1.5 3.5-1 3.5.7 0 1.5-3.5 2.8-3.5 4.3h4',
  bulletList: 'M9.5 6.5H20M9.5 12H20M9.5 17.5H20M4.5 6.5H5M4.5 12H5M4.5 17.5H5',
  orderedList: 'M11 6.5h9M11 12h9M11 17.5h9M4.2 5.5 5.8 4.5v5M4 14.8c.8-1.3 3-.9 3 .6 0 1.3-3 2.3-3 3.6h3.2',
  indent: 'M4 5.5h16M12 12h8M4 18.5h16M4.5 9.2 7.8 12l-3.3 2.8',
  outdent: 'M4 5.5h16M12 12h8M4 18.5h16M7.5 9.2 4.2 12l3.3 2.8',
  quote: 'M10 12H5V7h5v6c0 2.5-1.3 4-3.5 4.5M19 12h-5V7h5v6c0 2.5-1.3 4-3.5 4.5',
  codeBlock: 'M3.5 4.5h17v15h-17ZM10 9.5 7.5 12l2.5 2.5M14 9.5l2.5 2.5-2.5 2.5',
  rule: 'M4 12h16',
  left: 'M4 6.5h16M4 12h9M4 17.5h13',
  center: 'M4 6.5h16M7.5 12h9M5.5 17.5h13',
  right: 'M4 6.5h16M11 12h9M7 17.5h13',
  justify: 'M4 6.5h16M4 12h16M4 17.5h16',
  link: 'M9.5 16.5H7.5a4.5 4.5 0 0 1 0-9h2M14.5 7.5h2a4.5 4.5 0 0 1 0 9h-2M8.5 12h7',
  clear: 'M6 5h12M12 5 9 19M15 14.5l5 5M20 14.5l-5 5',
  undo: 'M8.5 5.5 4.5 9.5l4 4M4.5 9.5H15a4.5 4.5 0 0 1 0 9h-4',
  redo: 'm15.5 5.5 4 4-4 4M19.5 9.5H9a4.5 4.5 0 0 0 0 9h4',
};

/** These point along the line of writing. */
const DIRECTED = new Set(['bulletList', 'indent', 'outdent', 'undo', 'redo']);

export function toolIcon(name: keyof typeof STROKES): TemplateResult {
  return strokeIcon(STROKES[name], DIRECTED.has(name) ? 'directed' : '');
}

export function headingIcon(level: number): TemplateResult {
  return html`<span class="glyph" aria-hidden="true" data-glyph="H${level}"></span>`;
}
