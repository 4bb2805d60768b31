import { fullFormats } from 'ajv-formats/dist/formats.js';
import type { Format } from 'ajv';

const LONG_URI = 10_000;
const OUT_OF_PLACE_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/?#%]|%(?![\da-f]{2})/i;

/** The Dutch citizen number: nine digits that pass the eleven test. */
function isBsn(text: string): boolean {
  if (!/^\d{9}$/.test(text) || Number(text) === 0) return false;
  const sum = Array.from(text, Number).reduce(
    (total, digit, at) => total + digit * (at === 8 ? -1 : 9 - at),
    0,
  );
  return sum % 11 === 0;
}

/** A `data:` URL can be megabytes long, which is more than the stock patterns have stack for. */
function allowingLongPaths(name: 'uri' | 'uri-reference'): (text: string) => boolean {
  return (text) => {
    if (text.length <= LONG_URI) return accepts(fullFormats[name], text);
    const head = text.slice(0, LONG_URI).replace(/%.?$/, '');
    return accepts(fullFormats[name], head) && !OUT_OF_PLACE_IN_PATH.test(text.slice(head.length));
  };
}

function isBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^a-z\d+/]/i.test(text.replace(/==?$/, ''));
}

/** The formats that both engines assert. Any other name is only an annotation. */
export const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    ...fullFormats,
    // The stock pattern refuses intranet hosts, and backtracks badly on long text.
    url: /^(?:https?|ftp):\/\/[^\s/?#]\S*$/i,
    uri: allowingLongPaths('uri'),
    'uri-reference': allowingLongPaths('uri-reference'),
    byte: isBase64,
    bsn: isBsn,
  }),
);

export function fitsFormat(name: string, value: string | number): boolean {
  return accepts(FORMATS.get(name), value);
}

function accepts(format: Format | undefined, value: string | number): boolean {
  if (format === undefined || format === true) return true;
  const { type = 'string', validate } = (
    typeof format === 'object' && 'validate' in format ? format : { validate: format }
  ) as { type?: string; validate: RegExp | ((value: string | number) => boolean) };
  if (typeof value !== type) return true;
  return validate instanceof RegExp ? validate.test(String(value)) : validate(value);
}
