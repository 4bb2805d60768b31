import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fold } from '../../../src/core/text/fold.js';

test('drops case and accents, and spells special letters plainly', () => {
  const cases = {
    'Plain TEXT 12': 'plain text 12',
    'Crème Brûlée': 'creme brulee',
    'Cre\u0300me': 'creme',
    Łódź: 'lodz',
    'TROMSØ Ærø': 'tromso aero',
    'Straße STRAẞE': 'strasse strasse',
    'İstanbul Diyarbakır': 'istanbul diyarbakir',
    'Đà Nẵng': 'da nang',
    Þórður: 'thordur',
    'Côte d’Ivoire': "cote d'ivoire",
    'ΟΔΌΣ οδός': 'οδοσ οδοσ',
    'ﬁn\u00a0ＡＢ™': 'fin abtm',
    مُحَمَّد: 'محمد',
    שָׁלוֹם: 'שלום',
  };
  for (const [text, folded] of Object.entries(cases)) assert.equal(fold(text), folded);
});

test('keeps the marks that spell a word', () => {
  assert.notEqual(fold('काम'), fold('कम'));
  assert.notEqual(fold('がき'), fold('かき'));
});

test('gives the same for composed and decomposed text', () => {
  const agrees = (text: string) => fold(text.normalize('NFC')) === fold(text.normalize('NFD'));
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), agrees), { seed: 1 });
});
