import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LOCALES } from '../../../src/core/i18n/locales/index.js';
import type { MessageKey, MessageValues } from '../../../src/core/i18n/messages.js';
import { loadTranslator, type MessageOverrides } from '../../../src/core/i18n/translator.js';

async function say(lang: string, key: MessageKey, values?: MessageValues, overrides?: MessageOverrides) {
  return (await loadTranslator(lang, overrides)).say({ key, values });
}

const counted = (lang: string, counts: number[], overrides?: MessageOverrides) =>
  Promise.all(counts.map((count) => say(lang, 'rowCount', { count }, overrides)));

test('a count picks the plural form of the language', async () => {
  assert.deepEqual(await counted('en', [0, 1, 2]), ['0 entries', '1 entry', '2 entries']);
  assert.deepEqual(await counted('fr', [0, 1, 2]), ['0 élément', '1 élément', '2 éléments']);
  assert.deepEqual(await counted('it', [2, 1e6]), ['2 elementi', '1.000.000 di elementi']);
  assert.deepEqual(await counted('pl', [1, 2, 12, 22]), [
    '1 pozycja',
    '2 pozycje',
    '12 pozycji',
    '22 pozycje',
  ]);
  assert.deepEqual(await counted('ja', [1, 2]), ['1件', '2件']);
  assert.deepEqual(await counted('ar', [0, 1, 2, 3, 11, 100]), [
    '0 عنصر',
    'عنصر واحد',
    'عنصران',
    '3 عناصر',
    '11 عنصرًا',
    '100 عنصر',
  ]);
});

test('numbers, days and lists are written as the language writes them', async () => {
  assert.equal(await say('de', 'minimum', { limit: 12345.5 }), 'Geben Sie mindestens 12.345,5 ein.');
  assert.match(await say('de', 'dateTooEarly', { limit: new Date('2027-03-10') }), /dem 10\. März 2027 /);
  assert.match(await say('de', 'onlyOneOf', { names: ['A', 'B', 'C'] }), /: A, B oder C\.$/);
});

test('a value stays text, and a placeholder without one stays as it is', async () => {
  assert.equal(await say('en', 'row', { name: '{number} $&', number: 2 }), '{number} $& 2');
  const en = { submit: '{name} {constructor}' };
  assert.equal(await say('en', 'submit', {}, { en }), en.submit);
});

for (const [lang, locale, submit] of [
  ['de-CH', 'de-CH', 'Absenden'],
  ['pt_BR', 'pt-BR', 'Enviar'],
  [' NL-be ', 'nl-BE', 'Verzenden'],
  ['zh-Hans-CN', 'zh-Hans-CN', '提交'],
  ['sv', 'sv', 'Submit'],
  ['', 'en', 'Submit'],
  ['de--', 'en', 'Submit'],
  ['{{ lang }}', 'en', 'Submit'],
  ['__proto__', 'en', 'Submit'],
] as const) {
  test(`the tag "${lang}" is read as ${locale}`, async () => {
    const translator = await loadTranslator(lang);
    assert.deepEqual([translator.locale, translator.say({ key: 'submit' })], [locale, submit]);
  });
}

test('a language without a catalogue gets English words and grammar, and its own numbers', async () => {
  assert.deepEqual(await counted('ru', [1, 21]), ['1 entry', '21 entries']);
  assert.equal(await say('sv', 'onlyOneOf', { names: ['A', 'B'] }), 'Fill in only one of A or B.');
  assert.equal(await say('sv', 'minimum', { limit: 1.5 }), 'Enter 1,5 or more.');
});

test('a catalogue that fails to load gives way to English, and is asked for again', async (t) => {
  const offline = t.mock.method(LOCALES, 'get', () => () => Promise.reject(new TypeError('Failed to fetch')));
  assert.deepEqual(await counted('ja', [1, 2]), ['1 entry', '2 entries']);
  assert.equal(await say('ja', 'submit', {}, { ja: { submit: '申し込む' } }), '申し込む');
  offline.mock.restore();
  assert.equal(await say('ja', 'submit'), '送信');
});

test("a region's wording wins over its language's, and that over the catalogue", async () => {
  const overrides = {
    'de-CH': { close: 'Schliessen' },
    de: { close: 'Zu', submit: 'Los' },
    en: { yes: 'Aye' },
  };
  const words = (lang: string) =>
    Promise.all((['close', 'submit', 'yes'] as const).map((key) => say(lang, key, {}, overrides)));
  assert.deepEqual(await words('de-CH'), ['Schliessen', 'Los', 'Ja']);
  assert.deepEqual(await words('de-AT'), ['Zu', 'Los', 'Ja']);
  assert.deepEqual(await words('de'), ['Zu', 'Los', 'Ja']);
  assert.deepEqual(await words('en-GB'), ['Close', 'Submit', 'Aye']);
});

test('the tag of an override is read as loosely as that of a page', async () => {
  const own = { submit: 'Own' };
  assert.equal(await say('pt-BR', 'submit', {}, { pt_br: own }), 'Own');
  assert.equal(await say('zh-Hant-TW', 'submit', {}, { 'zh-Hant': own }), 'Own');
  assert.equal(await say('zh-Hant-TW', 'submit', {}, { 'zh-TW': own }), 'Own');
  assert.equal(await say('en', 'submit', {}, { 'not a tag': own }), 'Submit');
});

test('an override may be empty, but one that is missing leaves the catalogue its say', async () => {
  assert.equal(await say('de', 'dropFile', {}, { de: { dropFile: '' } }), '');
  assert.equal(await say('de', 'submit', {}, { de: { submit: undefined } }), 'Absenden');
  assert.equal(await say('de', 'submit', {}, JSON.parse('{ "de": { "submit": null } }')), 'Absenden');
});

test('a host can add a language, whose missing plural forms are its "other"', async () => {
  const cs = { rowCount: { few: '{count} položky', other: '{count} položek' } };
  assert.deepEqual(await counted('cs', [1, 3, 5], { cs }), ['1 položek', '3 položky', '5 položek']);
});
