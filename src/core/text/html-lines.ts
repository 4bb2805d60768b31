/** No part of this needs its end to be there, so broken markup is also read in one pass. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1[^>]*>?|$)|<\/?([a-z][a-z\d]*)(?:="[^"]*"?|='[^']*'?|[^>=]+|=)*>?/gi;
const ENDS_LINE = /^(?:p|div|br|hr|h[1-6]|li|d[dt]|t[dh]|pre|blockquote)$/i;
const ENTITY = /&(?:#(\d+|x[\da-f]+)|([a-z][a-z\d]*));/gi;
const LINE_END = '\0';
const LAST_CODE_POINT = 0x10ffff;

/** Those that editors write. Any other name stands for one character that we do not know. */
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

/** The lines that a reader of some HTML sees: no tags, and a run of spaces as one. */
export function linesOfHtml(markup: string): string[] {
  return markup
    .replace(MARKUP, (_match, _code, tag: string | undefined = '') => (ENDS_LINE.test(tag) ? LINE_END : ''))
    .replace(/[ \t\r\n]+/g, ' ')
    .split(LINE_END)
    .map((line) => line.replace(/^ | $/g, '').replace(ENTITY, characterOf))
    .filter(Boolean);
}

function characterOf(_entity: string, number: string | undefined, name = ''): string {
  const code = number === undefined ? NaN : Number(`0${number}`);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (NAMED.get(name) ?? '\ufffd');
}
