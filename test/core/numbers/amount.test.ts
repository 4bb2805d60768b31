import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readAmount, separatorLocale, writeAmount } from '../../../src/core/numbers/amount.js';

const read = (text: string, locale = 'en', type: any = 'string') => {
  const { value, fault } = readAmount(text, { locale, sign: '€', type });
  return fault ? { fault } : value;
};

test('an amount is read in its locale, and stored with two places', () => {
  for (const text of ['1.234,5', '1234,50', '1234.5', '€ 1.234,50', '1 234,5 €', '01234,5'])
    assert.equal(read(text, 'nl'), '1234.50', text);
  assert.equal(read('1.234', 'nl'), '1234.00');
  assert.equal(read('1.234,-', 'nl'), '1234.00');
  assert.deepEqual(
    ['-€5', '€ -5', '-0', '.5'].map((text) => read(text)),
    ['-5.00', '-5.00', '0.00', '0.50'],
  );
  assert.equal(read('123456789012345678901.99'), '123456789012345678901.99');
});

test('nothing is rounded or guessed', () => {
  for (const text of ['1.005', '1.500', '0.001'])
    assert.deepEqual(read(text), { fault: 'tooManyDecimals' }, text);
  for (const text of ['$5', '1€5', '€€5', '1e3', '2,7x', '€', ''])
    assert.deepEqual(read(text), { fault: 'amount' }, text);
  assert.deepEqual(read('1.5', 'en', 'integer'), { fault: 'integer' });
  assert.deepEqual(read('900719925474099.33', 'en', 'number'), { fault: 'amountTooLong' });
  assert.deepEqual(
    ['4.35', '100', '10.10', '0'].map((text) => read(text, 'en', 'number')),
    [4.35, 100, 10.1, 0],
  );
  assert.equal(writeAmount('1234.5678', { locale: 'nl', sign: '', type: 'string' }), '1.234,5678');
});

test('what is written reads back as the same amount', () => {
  const locales = fc.constantFrom('en', 'nl', 'fr', 'de-CH', 'en-IN', 'ar', 'sv', 'es', 'pl', 'ja');
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 24n), fc.constantFrom('', '-'), locales, (cents, sign, locale) => {
      const decimal = `${sign}${cents / 100n}.${String(cents % 100n).padStart(2, '0')}`;
      assert.equal(read(writeAmount(decimal, { locale, sign: '', type: 'string' }), locale), decimal);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a separator is a locale or the character itself', () => {
  assert.deepEqual(['nl', 'de_CH', ',', '.', '?!', 'comma'].map(separatorLocale), [
    'nl',
    'de-CH',
    'nl',
    'en',
    undefined,
    undefined,
  ]);
});
