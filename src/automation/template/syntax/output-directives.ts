import { isMarkupFormat, outputFormat, type OutputFormat } from '../markup.js';
import type { ContentParser, Directive } from './content.js';
import { misplaced } from './flow-directives.js';
import type { Escaping, Instruction } from './tree.js';

const mark: Directive = (parser, name) => {
  parser.endTag();
  return { type: name as 't' | 'lt' | 'rt' | 'nt' | 'flush' };
};

/** Directives that change how text is written. */
export const OUTPUT_DIRECTIVES: Record<string, Directive> = {
  t: mark,
  lt: mark,
  rt: mark,
  nt: mark,
  flush: mark,
  compress: (parser) => ({ type: 'compress', body: parser.body() }),
  noautoesc: (parser) => escapedBlock(parser, { isAutomatic: false }),

  autoesc(parser) {
    if (!isMarkupFormat(parser.scanner.escaping.format)) misplaced(parser, 'a markup output format');
    return escapedBlock(parser, { isAutomatic: true });
  },

  outputformat(parser) {
    const name = parser.expression();
    if (name.type !== 'literal')
      return parser.scanner.fail('expected the name of an output format', name.offset);
    return escapedBlock(parser, { format: chooseFormat(String(name.value), parser.scanner.escaping.format) });
  },

  escape(parser) {
    const { scanner } = parser;
    const name = scanner.name();
    scanner.expect('as');
    return escapedBlock(parser, { rules: [{ name, rule: parser.expression() }, ...scanner.escaping.rules] });
  },

  noescape(parser) {
    const { rules } = parser.scanner.escaping;
    if (rules.length === 0) misplaced(parser, '<#escape>');
    return escapedBlock(parser, { rules: rules.slice(1) });
  },

  noparse({ scanner, open }) {
    scanner.expect('>');
    const [, text = ''] =
      scanner.match(/([^]*?)<\/#no[pP]arse\s*>/y) ??
      scanner.fail('<#noparse> has no </#noparse>', open.at(-1)?.offset);
    return { type: 'text', text };
  },

  ftl: ({ scanner, open }) =>
    scanner.fail('<#ftl> must be the first thing in the template', open.at(-1)?.offset),
};

/** The caller knows where the text goes, so its format wins over the template's. */
export function chooseFormat(name: string, current: OutputFormat): OutputFormat {
  const named = outputFormat(name);
  return current.isImposed ? current : named;
}

function escapedBlock(parser: ContentParser, change: Partial<Escaping>): Instruction {
  const { scanner } = parser;
  const before = scanner.escaping;
  scanner.escaping = { ...before, ...change };
  const body = parser.body();
  scanner.escaping = before;
  return { type: 'block', body };
}
