import { fail } from './problem.js';

export interface OutputFormat {
  name: string;
  /** Plain text has none. */
  escape?: (text: string) => string;
  /** Chosen by the caller, so the template may have been written without escaping in mind. */
  isImposed?: boolean;
}

export type MarkupFormat = OutputFormat & Required<Pick<OutputFormat, 'escape'>>;

/** Text that is already fit for its output format, and is not escaped again. */
export class Markup {
  constructor(
    readonly text: string,
    readonly format: MarkupFormat,
    /** The one value that it is the escaped form of. */
    readonly value?: string,
  ) {}
}

const ENTITIES: Partial<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

export const escapeHtml = (text: string): string =>
  text.replace(/[<>&"']/g, (sign) => ENTITIES[sign] ?? '&#39;');
export const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (sign) => ENTITIES[sign] ?? '&apos;');
export const escapeRtf = (text: string): string => text.replace(/[\\{}]/g, '\\$&');

const FORMATS: readonly OutputFormat[] = [
  { name: 'HTML', escape: escapeHtml },
  { name: 'XHTML', escape: escapeHtml },
  { name: 'XML', escape: escapeXml },
  { name: 'RTF', escape: escapeRtf },
  ...['undefined', 'plainText', 'JavaScript', 'JSON', 'CSS'].map((name) => ({ name })),
];

export function outputFormat(name: string): OutputFormat {
  return FORMATS.find((format) => format.name === name) ?? fail(`there is no output format "${name}"`);
}

export function isMarkupFormat(format: OutputFormat): format is MarkupFormat {
  return format.escape !== undefined;
}

export function toMarkup(value: string | Markup, format: MarkupFormat): Markup {
  if (typeof value === 'string') return new Markup(format.escape(value), format, value);
  return value.format === format
    ? value
    : fail(`${value.format.name} markup cannot be used as ${format.name}`);
}
