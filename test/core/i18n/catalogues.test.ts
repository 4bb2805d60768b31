import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { describe, test } from 'node:test';
import { english } from '../../../src/core/i18n/locales/en.js';
import { LOCALES } from '../../../src/core/i18n/locales/index.js';
import type { MessageKey, Pack, Template } from '../../../src/core/i18n/messages.js';

const FOLDER = new URL('../../../src/core/i18n/locales/', import.meta.url);
const PACKS = new URL('../packs/', FOLDER);
const KEYS = Object.keys(english).sort() as MessageKey[];
const WHOLE_NUMBERS = [...Array(200).keys(), 1000, 1_000_000];
/** In these, a noun is the same after any number. */
const UNINFLECTED = ['ja', 'tr', 'zh'];

const formsOf = (template: Template) => (typeof template === 'string' ? { other: template } : template);
const placeholdersOf = (text: string) => [...new Set(text.match(/\{[^}]*\}/g))].sort();
const wordsOf = (text: string) => text.replace(/\{\w+\}/g, '').match(/\p{L}+/gu) ?? [];

test('no key is in two English files, where the later would silently win', async () => {
  const homes = new Map<string, string>();
  for (const file of readdirSync(new URL('en/', FOLDER))) {
    const areas = Object.values<object>(await import(new URL(`en/${file}`, FOLDER).href));
    for (const key of areas.flatMap(Object.keys)) {
      assert.ok(!homes.has(key), `${key} is in ${homes.get(key)} and ${file}`);
      homes.set(key, file);
    }
  }
  assert.deepEqual([...homes.keys()].sort(), KEYS);
});

test('every language is listed under the name of its file', async () => {
  const files = readdirSync(FOLDER).filter((file) => /^(?!en)\w\w\.ts$/.test(file));
  assert.deepEqual([...LOCALES.keys()], ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'tr', 'zh']);
  assert.equal(files.length, LOCALES.size);
  for (const [language, load] of LOCALES) {
    assert.deepEqual(Object.values(await import(new URL(`${language}.ts`, FOLDER).href)), [await load()]);
  }
});

const LANGUAGES = ['en', ...LOCALES.keys()];
const taken = new Set<string>(KEYS);

for (const language of LANGUAGES) {
  checkCatalogue('common', language, (await LOCALES.get(language)?.()) ?? english, english);
}

for (const name of existsSync(PACKS) ? readdirSync(PACKS) : []) {
  const { pack } = (await import(new URL(`${name}/index.ts`, PACKS).href)) as { pack: Pack };
  const { texts: inEnglish } = await pack.en();
  test(`the ${name} pack has every language, and keys of its own`, () => {
    assert.deepEqual(Object.keys(pack).sort(), [...LANGUAGES].sort());
    assert.deepEqual(
      Object.keys(inEnglish).filter((key) => taken.has(key)),
      [],
    );
    for (const key of Object.keys(inEnglish)) taken.add(key);
  });
  for (const [language, load] of Object.entries(pack))
    checkCatalogue(name, language, (await load()).texts, inEnglish);
}

function checkCatalogue(name: string, language: string, catalogue: any, english: any) {
  const KEYS = Object.keys(english).sort() as MessageKey[];
  const rules = new Intl.PluralRules(language);
  const categories = WHOLE_NUMBERS.map((count) => rules.select(count));
  const texts = KEYS.flatMap((key) =>
    Object.entries(formsOf(catalogue[key] ?? '')).map(([category, text]) => ({ key, category, text })),
  );

  describe(`the ${name} catalogue for ${language}`, () => {
    test('has every plural category that a whole number can need, and no foreign one', () => {
      for (const key of KEYS) {
        const isInflected = typeof english[key] !== 'string' && !UNINFLECTED.includes(language);
        const needed = new Set([...(isInflected ? categories : []), 'other']);
        assert.deepEqual(new Set(Object.keys(formsOf(catalogue[key]))), needed, key);
      }
    });

    test('has the English placeholders in every form', () => {
      for (const { key, category, text } of texts) {
        // A category that holds one number only, like the Arabic dual, may say it with a word.
        const isOneNumber = categories.filter((found) => found === category).length === 1;
        const said = isOneNumber && category !== 'many' ? `${text}{count}` : text;
        assert.deepEqual(
          placeholdersOf(said),
          placeholdersOf(formsOf(english[key]).other),
          `${key}.${category}`,
        );
      }
    });

    if (language === 'en') return;

    test('has exactly the English keys, each with a text', () => {
      assert.deepEqual(Object.keys(catalogue).sort(), KEYS);
      assert.deepEqual(
        texts.filter(({ text }) => !text || text !== text.trim()),
        [],
      );
    });

    test('leaves no text of three words or more in English', () => {
      const isEnglish = (key: MessageKey, text: string) =>
        Object.values(formsOf(english[key])).includes(text);
      assert.deepEqual(
        texts.filter(({ key, text }) => wordsOf(text).length >= 3 && isEnglish(key, text)),
        [],
      );
    });
  });
}
