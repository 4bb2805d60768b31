import { textOf, type Json } from '../json.js';
import { valueAt } from '../pointer.js';

const PLACEHOLDER = /\$\{\s*([^\s{}][^{}]*)?\}/g;

/** Gives the value of one of a row's columns. */
export type RowReader = (key: string) => Json | undefined;

/** A template with each `${row.x}` filled in as plain text. */
export function fillText(template: string, read: RowReader): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string = '') =>
    name.startsWith('row.') ? lookUp(name, read) : placeholder,
  );
}

/**
 * A URI template with each `${row.x}` encoded, so that a value stays in its segment or parameter. A value at the
 * very start is a URI itself. With a value missing there is no URI, as it would name the whole collection.
 */
export function fillUri(template: string, read: RowReader): string | undefined {
  const places = [...template.matchAll(PLACEHOLDER)];
  const isUnusable = ({ 1: name = '', index }: RegExpExecArray): boolean => {
    const isInPath = !template.slice(0, index).includes('?');
    return !name.startsWith('row.') || (isInPath && /^\.{0,2}$/.test(lookUp(name, read)));
  };
  if (places.some(isUnusable)) return undefined;
  return template.replace(PLACEHOLDER, (_, name: string, offset: number) =>
    offset === 0 ? lookUp(name, read) : encodeText(lookUp(name, read)),
  );
}

/** As `encodeURIComponent`, which throws on half a surrogate pair. */
export function encodeText(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

function lookUp(name: string, read: RowReader): string {
  const path = name.slice('row.'.length).trimEnd();
  const [key = '', ...rest] = path.replace(/\[(\d+)\]/g, '.$1').split('.');
  return textOf(read(path) ?? valueAt(read(key), rest));
}
