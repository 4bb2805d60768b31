import { textOf, type Json } from '../../core/json.js';

/** A value as HTML. One with no tag was stored as plain text, and keeps its line breaks. */
export function storedMarkup(value: Json | undefined): string {
  const text = textOf(value);
  return /<[a-z!/]/i.test(text) ? text : text.replace(/\r?\n/g, '<br>');
}
