import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { KNOWN_SPELLINGS, knownDay, knownNumber } from '../../../src/core/i18n/known-spellings.js';

const options = { seed: 1, numRuns: 300 };

for (const locale of KNOWN_SPELLINGS.keys()) {
  test(`${locale} is written as Intl writes it`, () => {
    const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 20, useGrouping: 'min2' });
    const amounts = fc.tuple(fc.integer(), fc.nat(5)).map(([digits, places]) => digits / 10 ** places);
    fc.assert(
      fc.property(amounts, (number) => assert.equal(knownNumber(number, locale), numbers.format(number))),
      options,
    );

    const digits = { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' } as const;
    const days = new Intl.DateTimeFormat(locale, digits);
    const times = fc.integer({ min: Date.UTC(1000, 0), max: Date.UTC(9999, 11, 31) });
    fc.assert(
      fc.property(times, (time) => assert.equal(knownDay(time, locale), days.format(time))),
      options,
    );
  });
}

test('other locales, exponents and early years are left to Intl', () => {
  assert.deepEqual(
    [knownNumber(1, 'de-CH'), knownNumber(1e21, 'en'), knownNumber(1e-7, 'en'), knownDay(0, 'ja')],
    [undefined, undefined, undefined, undefined],
  );
  assert.equal(knownDay(Date.UTC(999, 0), 'en'), undefined);
});
