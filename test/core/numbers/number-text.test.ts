import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { numberFrom } from '../../../src/core/exact-number.js';
import { readNumber, writeNumber } from '../../../src/core/numbers/number-text.js';

const LOCALES = ['en', 'de', 'de-CH', 'fr', 'es', 'pl', 'sv', 'en-IN', 'ar-EG', 'fa', 'bn', 'ja'];

test('unambiguous spellings read the same in every language', () => {
  for (const [text, value] of [
    ['2.75', 2.75],
    ['2,75', 2.75],
    ['0,123', 0.123],
    ['1234,567', 1234.567],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234.567', 1234567],
    ['1 234,567', 1234.567],
    ["1'234.5", 1234.5],
    ['12,34,567.8', 1234567.8],
    ['١٬٢٣٤٫٥', 1234.5],
    ['－１２．５', -12.5],
    ['−3', -3],
    [' +007 ', 7],
    ['12\r\n', 12],
    ['0.30000000000000004', 0.1 + 0.2],
    ['2.500000000000000000', 2.5],
    ['1.', 1],
    ['.5', 0.5],
    ['1,5E-3', 0.0015],
    ['1.234e2', 123.4],
    ['1e21', 1e21],
    ['-0,0', 0],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
  ]) {
    for (const locale of LOCALES) assert.equal(readNumber(text, locale), value, `${text} in ${locale}`);
  }
});

test('the language decides between a thousand and a fraction, or the text is refused', () => {
  const read = (locale) => [readNumber('1,234', locale), readNumber('1.234', locale)];
  assert.deepEqual(read('en'), [1234, 1.234]);
  assert.deepEqual(read('de'), [1.234, 1234]);
  assert.deepEqual(read('de_DE'), [1.234, 1234]);
  assert.deepEqual(read('fr'), [1.234, undefined]);
  assert.deepEqual(read('not a language'), [1234, 1.234]);
});

test('anything else is unreadable', () => {
  for (const text of [
    '',
    '-',
    '.',
    '2,7x',
    '1,2,3',
    '1.23,4',
    '1 2',
    '1,234.567,8',
    '1 234,567.8',
    '1..2',
    '0x10',
    'Infinity',
    '10²',
    '1e',
    '1e999',
    '1e-999',
    '--1',
    '9007199254740993',
    '-9007199254740993',
    '12345678901234567.89',
    '0.12345678901234567891',
    '12\t345',
    '12\n345',
    '12\r\n345\r\n',
    '12  345',
    '1,5\t2,5',
    '9007199254740993e0',
  ]) {
    for (const locale of LOCALES) assert.equal(readNumber(text, locale), undefined, `${text} in ${locale}`);
  }
});

test('numbers are written for editing', () => {
  assert.equal(writeNumber(1234567.5, 'de'), '1234567,5');
  assert.equal(writeNumber(-1.5e-7, 'ar-EG'), '-0.00000015');
  assert.equal(writeNumber(-0, 'en'), '0');
  assert.equal(writeNumber(2 ** 53 + 2, 'en'), '9007199254740994');
  assert.equal(writeNumber(numberFrom('12345678901234567.89'), 'de'), '12345678901234567,89');
});

test('what is written is read back', () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  const thousandths = fc.integer({ min: -1e6, max: 1e6 }).map((count) => count / 1000);
  fc.assert(
    fc.property(
      fc.oneof(double, thousandths),
      fc.constantFrom(...LOCALES),
      (value, locale) => readNumber(writeNumber(value, locale), locale) === value,
    ),
    { seed: 1, numRuns: 5000 },
  );
});

test('what Intl formats is read', () => {
  for (const locale of LOCALES) {
    const format = new Intl.NumberFormat(locale);
    fc.assert(
      fc.property(
        fc.integer(),
        fc.constantFrom(1, 100, 1000),
        (count, scale) => readNumber(format.format(count / scale), locale) === count / scale,
      ),
      { seed: 1 },
    );
  }
});
