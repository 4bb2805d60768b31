import type { Piece } from '../pipeline/origin.js';
import { refuseValue, wholeValue, writeValues } from './writer.js';

const IN_CODE = /([$#]\{[^}]*|<\/?[#@][^>]*)$/;

/** FreeMarker in which each value only prints itself. One that is a value as a whole is a template. */
export function writeTemplate(pieces: readonly Piece[]): string {
  return (
    wholeValue(pieces)?.value ??
    writeValues(pieces, ({ value }, before) => {
      if (IN_CODE.test(before))
        return /^[\p{L}\d_]*$/u.test(value)
          ? value
          : refuseValue(value, 'would be a part of the template’s code');
      return value.replace(/[<[{#@$]/g, (sign) => `\${"\\x00${sign.charCodeAt(0).toString(16)}"}`);
    })
  );
}
