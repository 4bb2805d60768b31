import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';

const MARK = '.own.ts';
const LIST = /^src\/(elements\/list\/|core\/(table\/|schema\/row-schema))/;
/** Small, and with no state that two copies would have to share. */
const COPIED =
  /^src\/(ui\/(pager|save-file|search-box)|core\/(table\/(paging|slices|search|row-template)|text\/(fold|html-lines)|numbers\/(amount|plain-decimal)|dates\/(iso|wall-clock)|uri\/(safe-url|topics|passive)|schema\/config\/colors))\.ts$/;

const pathOf = (id) => relative('.', id).replaceAll(sep, '/');

/**
 * Gives the list its own copy of the small modules that it shares with other lazy code. Rollup would make a file of
 * each, and those requests take longer than drawing the first rows.
 */
export function listCopies() {
  return {
    name: 'list-copies',
    async resolveId(source, importer) {
      const isList =
        importer?.endsWith(MARK) || (importer && LIST.test(pathOf(importer)) && !isShared(importer));
      const target = isList && source.startsWith('.') && (await this.resolve(source, importer));
      return target && COPIED.test(pathOf(target.id)) ? target.id.replace(/\.ts$/, MARK) : null;
    },
    load: (id) => (id.endsWith(MARK) ? readFileSync(id.replace(MARK, '.ts'), 'utf8') : null),
  };
}

/** What the form's tables and other elements use of core/table. */
function isShared(id) {
  return COPIED.test(pathOf(id)) || pathOf(id).startsWith('src/core/table/field-');
}
