import type { Piece } from '../pipeline/origin.js';
import { refuseValue, wholeValue, writeValues } from './writer.js';

const IN_CODE = /([$#]\{[^}]*|<\/?[#@][^>]*)$/;
const IN_NOPARSE = /<#noparse>(?![^]*<\/#noparse>)/;

/** FreeMarker in which each value only prints itself. One that is a value as a whole is a template. */
export function writeTemplate(pieces: readonly Piece[]): string {
  return (
    wholeValue(pieces)?.value ??
    writeValues(pieces, (piece, before) => {
      const { value } = piece;
      if (IN_CODE.test(before))
        return /^[\p{L}\d_]*$/u.test(value)
          ? value
          : refuseValue(piece, 'would be a part of the template’s code');
      if (!/[<>[{#@$&"':]/.test(value)) return value;
      // One interpolation, so that a mail escapes it as one value.
      const printed = `\${"${value.replace(/[^\p{L}\d \P{ASCII}]/gu, hexEscape)}"}`;
      return IN_NOPARSE.test(before) ? `</#noparse>${printed}<#noparse>` : printed;
    })
  );
}

function hexEscape(sign: string): string {
  return `\\x${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
