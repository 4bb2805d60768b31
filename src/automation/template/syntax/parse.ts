import { outputFormat, type OutputFormat } from '../markup.js';
import { locate } from '../problem.js';
import { ContentParser } from './content.js';
import { FLOW_DIRECTIVES } from './flow-directives.js';
import { NAMING_DIRECTIVES, parseNamed } from './naming-directives.js';
import { chooseFormat, OUTPUT_DIRECTIVES } from './output-directives.js';
import { Scanner, snakeCase } from './scanner.js';
import type { Template } from './tree.js';
import { stripWhiteSpace } from './white-space.js';

const DIRECTIVES = new Map(
  Object.entries({ ...FLOW_DIRECTIVES, ...NAMING_DIRECTIVES, ...OUTPUT_DIRECTIVES }),
);

export function placeOf(name: string): string {
  return name ? `Template "${name}"` : 'Template';
}

export function parseTemplate(written: string, name: string, imposed: OutputFormat): Template {
  const text = written.replace(/^\uFEFF/, '');
  const format = formatByExtension(name, imposed);
  const scanner = new Scanner({ text, place: placeOf(name) }, name, { format, isAutomatic: true, rules: [] });
  try {
    const strips = parseHeader(scanner);
    const parser = new ContentParser(scanner, DIRECTIVES);
    const body = parser.content();
    if (parser.peekTag()) parser.refuseTag();
    stripWhiteSpace(body, text, strips);
    return { body, definitions: parser.definitions };
  } catch (thrown) {
    throw locate(thrown, scanner.span(scanner.offset));
  }
}

function formatByExtension(name: string, imposed: OutputFormat): OutputFormat {
  if (imposed.isImposed) return imposed;
  if (/\.ftlh$/i.test(name)) return outputFormat('HTML');
  return /\.ftlx$/i.test(name) ? outputFormat('XML') : imposed;
}

/** Reads `<#ftl …>`, and tells whether white space is to be stripped. */
function parseHeader(scanner: Scanner): boolean {
  if (scanner.peek(/\[#ftl\b/y)) scanner.fail('the square bracket syntax of [#ftl] is not supported');
  if (!scanner.match(/\s*<#ftl\b/y)) return true;
  let strips = true;
  for (const { name, value } of parseNamed(scanner)) {
    const option = snakeCase(name);
    const given =
      value.type === 'literal'
        ? String(value.value)
        : scanner.fail(`${name} must be a constant`, value.offset);
    const { escaping } = scanner;
    if (option === 'strip_whitespace') strips = given === 'true';
    else if (option === 'auto_esc') escaping.isAutomatic = given === 'true';
    else if (option === 'output_format') escaping.format = chooseFormat(given, escaping.format);
    else if (option !== 'encoding') scanner.fail(`the <#ftl> option ${name} is not supported`, value.offset);
  }
  scanner.expect(/\/?>/y, '">"');
  scanner.match(/[ \t]*(?:\r\n?|\n)/y);
  return strips;
}
