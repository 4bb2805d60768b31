import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatDate, parseDate } from '../../../src/automation/formats/date-format.js';
import { formatDecimal } from '../../../src/automation/formats/decimal-format.js';

test('number patterns', () => {
  for (const [value, pattern, expected] of [
    [98765.432, '#,##0.00', '98,765.43'],
    [-4, '0.0;(0.0)', '(4.0)'],
    [0.125, '0.00', '0.12'],
    [2.675, '0.00', '2.67'],
    [0.125, '0.00;; roundingMode=halfUp', '0.13'],
    [-0.121, '0.00;; roundingMode=floor', '-0.13'],
    [0.25, "0% 'off'", '25% off'],
    [-98765, '0.0E0', '-9.9E4'],
  ] as const) {
    assert.equal(formatDecimal(value, pattern), expected);
  }
  assert.throws(() => formatDecimal(1, '0.#0'), /not a number pattern/);
});

test('date patterns write and read a zone’s clock', () => {
  const settings = { locale: 'de-DE', timeZone: 'Europe/Berlin' };
  const instant = Date.UTC(2031, 6, 9, 22, 5);
  const pattern = "EEEE, d. MMMM yyyy 'um' HH:mm";
  assert.equal(formatDate(instant, pattern, settings), 'Donnerstag, 10. Juli 2031 um 00:05');
  assert.equal(parseDate('Donnerstag, 10. Juli 2031 um 00:05', pattern, settings), instant);
  assert.equal(parseDate('soon', 'yyyy'), undefined);
  assert.throws(() => formatDate(0, 'q'), /unknown letter "q"/);
});
