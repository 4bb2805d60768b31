import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fitsMask, maskOf } from '../../../src/core/dates/mask.js';
import { writePattern } from '../../../src/core/dates/pattern.js';

const READING = { wall: Date.UTC(2027, 2, 1, 15, 4, 5, 60), offset: 3_600_000 };

test("Quasar's tokens are written and read", () => {
  for (const [mask, text] of [
    ['DD.MM.YYYY', '01.03.2027'],
    ['D/M/YY', '1/3/27'],
    ['YYYYMMDDHHmm', '202703011504'],
    ['dddd, MMMM Do YYYY', 'Monday, March 1st 2027'],
    ['dd ddd E DD MMM YYYY [Q]Q [w]ww DDDD', 'Mo Mon 1 01 Mar 2027 Q1 w09 060'],
    ['YYYY-MM-DDTHH:mm:ss.SSSZ', '2027-03-01T15:04:05.060+01:00'],
    ['HH:mm ZZ', '15:04 +0100'],
    ['hh:mm A', '03:04 PM'],
    ['h:mm a', '3:04 pm'],
    ['h aa', '3 p.m.'],
    ["H [o'clock] [a\\]]", "15 o'clock a]"],
    ['X', '1803909845'],
    ['x', '1803909845060'],
    ['dd.MM.yyyy hh:mm', '01.03.2027 15:04'],
  ]) {
    assert.equal(writePattern(maskOf(mask), READING), text);
    assert.ok(fitsMask(text, mask), mask);
  }
});

test('only a real value in the exact spelling fits', () => {
  for (const text of ['1.3.2027', '31.02.2027', '01.03.27', '01.03.2027 ', '2027-03-01', '']) {
    assert.equal(fitsMask(text, 'DD.MM.YYYY'), false, text);
  }
  assert.equal(fitsMask('Tue 01.03.2027', 'ddd DD.MM.YYYY'), false);
  assert.equal(fitsMask('29.02.', 'DD.MM.'), true);
  assert.equal(fitsMask('09:15Z', 'HH:mmZ'), true);
  assert.equal(fitsMask('#.##', '#.##'), false);
});
