import type { Piece } from '../pipeline/origin.js';
import { escapeHtml } from '../template/markup.js';
import { wholeValue, writeValues } from './writer.js';

/** XML or HTML in which no value is an element. One that is a value as a whole is the document. */
export function writeMarkup(pieces: readonly Piece[]): string {
  return (
    wholeValue(pieces)?.value ??
    writeValues(pieces, ({ value }, before) =>
      before.lastIndexOf('<![CDATA[') > before.lastIndexOf(']]>')
        ? value.replace(/[\]>]/g, ']]><![CDATA[$&')
        : escapeHtml(value),
    )
  );
}
