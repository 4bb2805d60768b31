import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FOLDER = 'node_modules/@material-design-icons/svg/filled';
const MODULE = 'virtual:material-icons';

/** Offers the Material icons as one module per initial letter, so that a page loads few that it does not show. */
export function materialIcons() {
  const names = readdirSync(FOLDER).map((file) => basename(file, '.svg'));
  const shapesOf = (name) => readFileSync(join(FOLDER, `${name}.svg`), 'utf8').replace(/<\/?svg[^>]*>/g, '');
  return {
    name: 'material-icons',
    resolveId: (id) => (id.startsWith(MODULE) ? `\0${id.replace('virtual:', '')}` : null),
    load(id) {
      const [found, initial] = /^\0material-icons(?:-(.))?$/.exec(id) ?? [];
      if (!found) return null;
      if (initial) {
        const icons = names.filter((name) => name.startsWith(initial)).map((name) => [name, shapesOf(name)]);
        return { code: `export default new Map(${JSON.stringify(icons)});`, meta: { madeFrom: FOLDER } };
      }
      const initials = [...new Set(names.map((name) => name[0]))];
      const loaders = initials.map((letter) => `['${letter}', () => import('${MODULE}-${letter}')]`);
      return `export const byInitial = new Map([${loaders.join()}]);`;
    },
  };
}
