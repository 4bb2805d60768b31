import { display, displayOrMarkup } from '../display.js';
import {
  escapeHtml,
  escapeRtf,
  escapeXml,
  isMarkupFormat,
  Markup,
  toMarkup,
  type MarkupFormat,
} from '../markup.js';
import { fail } from '../problem.js';
import { needUtf8 } from '../settings.js';
import { mismatch, needString } from '../values.js';
import { taking, type Table, type Use } from './builtin.js';

const CONTROLS = new Map(Object.entries({ '\n': 'n', '\r': 'r', '\t': 't', '\f': 'f', '\b': 'b' }));

/** Besides quotes and controls: what could end a script element, a CDATA section or a comment. */
const SCRIPT_HAZARDS = /["'\\\p{Cc}\u2028\u2029]|(?<=^|<)\/|(?<=^|^\]|^-|\]\]|--)>|<(?=[!?]|$)/gu;

function escapeSign(sign: string, isShort = false): string {
  const code = sign.charCodeAt(0).toString(16).toUpperCase();
  const control = CONTROLS.get(sign);
  if (control) return `\\${control}`;
  return isShort && code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
}

export function escapeJson(text: string): string {
  return text.replace(SCRIPT_HAZARDS, (sign) => {
    if (sign === "'") return sign;
    return '"\\/'.includes(sign) ? `\\${sign}` : escapeSign(sign);
  });
}

function escapeUrl(keepsSlashes: boolean): Table<string>[string] {
  return taking(0, 1, (text, { args, rendering }) => {
    needUtf8(needString(args[0] ?? 'UTF-8'));
    const escaped = encodeURIComponent(text.replace(/\p{Cs}/gu, '?'));
    return rendering.encoded(keepsSlashes ? escaped.replaceAll('%2F', '/') : escaped);
  });
}

export const ESCAPES: Table<string> = {
  json_string: escapeJson,
  js_string: (text) =>
    text.replace(SCRIPT_HAZARDS, (sign) => (`"'\\/>`.includes(sign) ? `\\${sign}` : escapeSign(sign, true))),
  j_string: (text) =>
    text.replace(/["\\]|[^ -\uffff]/g, (sign) => (sign < ' ' ? escapeSign(sign).toLowerCase() : `\\${sign}`)),
  url: escapeUrl(false),
  url_path: escapeUrl(true),
};

/** Where the caller escapes, these do the caller's escaping, so that it happens once. */
function legacy(escape: (text: string) => string): Table<unknown>[string] {
  return (value, { rendering, format }) => {
    if (format.isImposed && isMarkupFormat(format))
      return toMarkup(displayOrMarkup(value, rendering), format);
    const text = display(value, rendering);
    rendering.budget.scan(text.length);
    return escape(text);
  };
}

export const LEGACY_ESCAPES: Table<unknown> = {
  html: legacy(escapeHtml),
  xhtml: legacy(escapeHtml),
  xml: legacy(escapeXml),
  rtf: legacy(escapeRtf),
};

function markupFormat({ format }: Use): MarkupFormat {
  return isMarkupFormat(format) ? format : fail('the output format is not markup');
}

export const MARKUP: Table<unknown> = {
  esc: (value, use) => toMarkup(displayOrMarkup(value, use.rendering), markupFormat(use)),
  no_esc: (value, use) =>
    value instanceof Markup ? value : new Markup(display(value, use.rendering), markupFormat(use)),
  markup_string: (value) => (value instanceof Markup ? value.text : mismatch('markup', value)),
};
