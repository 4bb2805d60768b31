import { fullFormats } from 'ajv-formats/dist/formats.js';
import type { Format } from 'ajv';

/** The Dutch citizen number: nine digits that pass the eleven test. */
function isBsn(text: string): boolean {
  if (!/^\d{9}$/.test(text) || Number(text) === 0) return false;
  const sum = [...text].reduce((total, digit, at) => total + Number(digit) * (at === 8 ? -1 : 9 - at), 0);
  return sum % 11 === 0;
}

/** The formats that both engines assert. Any other name is only an annotation. */
export const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    ...fullFormats,
    // The stock pattern refuses intranet hosts, and backtracks badly on long text.
    url: /^(?:https?|ftp):\/\/[^\s/?#]\S*$/i,
    bsn: isBsn,
  }),
);

export function fitsFormat(name: string, value: string | number): boolean {
  const format = FORMATS.get(name);
  if (format === undefined || format === true) return true;
  const { type = 'string', validate } = (
    typeof format === 'object' && 'validate' in format ? format : { validate: format }
  ) as { type?: string; validate: RegExp | ((value: string | number) => boolean) };
  if (typeof value !== type) return true;
  return validate instanceof RegExp ? validate.test(String(value)) : validate(value);
}
