import { relative, resolve, sep } from 'node:path';
import { buildSync } from 'esbuild';

const CATALOGUE = resolve('src/core/i18n/locales/en.ts');
const TRANSLATOR = resolve('src/core/i18n/translator.ts');
const VALIDATION = resolve('src/core/i18n/locales/en/validation.ts');
const LOADED = '\0english-texts';
const MAY_SAY = /^src\/(core\/(?!i18n\/(locales|packs))|ui\/|widgets\/|elements\/).*\.ts$/;

function exportsOf(file) {
  const [{ text }] = buildSync({
    entryPoints: [file],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/**
 * Puts each English text into the modules that name its key in quotes, so that a plain form loads none of a map's or
 * a list's. The texts of validation stay with the translator, since their keys come from schema keywords.
 */
export function englishTexts() {
  let english, validation;
  const adding = (texts) =>
    `\nimport { english as loadedEnglish } from ${JSON.stringify(LOADED)};\nObject.assign(loadedEnglish, ${texts});`;
  return {
    name: 'english-texts',
    async buildStart() {
      [{ english }, { validation }] = await Promise.all([CATALOGUE, VALIDATION].map(exportsOf));
    },
    resolveId: (source, importer) =>
      source === LOADED || (importer === TRANSLATOR && source === './locales/en.js') ? LOADED : null,
    load: (id) => (id === LOADED ? `export const english = ${JSON.stringify(validation)};` : null),
    transform(code, id) {
      // Whoever imports the whole catalogue may say any of it.
      if (id === CATALOGUE) return code + adding('english');
      if (!MAY_SAY.test(relative('.', id).replaceAll(sep, '/'))) return null;
      const keys = [...code.matchAll(/["'](\w+)["']/g)].map(([, word]) => word);
      const own = keys.filter((key) => Object.hasOwn(english, key) && !Object.hasOwn(validation, key));
      return own.length
        ? code + adding(JSON.stringify(Object.fromEntries(own.map((key) => [key, english[key]]))))
        : null;
    },
  };
}
