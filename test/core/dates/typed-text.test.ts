import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createDateCodec } from '../../../src/core/dates/date-codec.js';

process.env.TZ = 'UTC';

const LANGUAGES = ['en', 'en-GB', 'de', 'nl', 'fr', 'es', 'it', 'pt', 'pl', 'tr', 'ar', 'ja', 'zh'];

async function read(kind, locale, text, displayFormat?) {
  const result = (await createDateCodec({ kind, locale, displayFormat })).read(text);
  return result.value ?? result.fault;
}

test('a day is read in its usual spellings', async () => {
  for (const [locale, ...texts] of [
    ['en', '3/4/27', '20270304', '03042027', '030427', '4 March 2027', 'March 4th, 2027', '4-Mar-27'],
    ['en', 'Thu, 4 Mar 2027', 'thursday the 4th of march 2027', '4mar2027', '2027 Mar 4', 'Thurs 3/4/2027'],
    ['de', '4.3.27', '04032027', '4. März 2027', '4. marz 27', 'Do., 04.03.2027', '4 March 2027'],
    ['es', '4 de marzo de 2027', 'jue, 4 mar 2027'],
    ['pl', '4 marca 2027 r.', '4 marzec 2027'],
    ['pt', 'quinta-feira, 4 de março de 2027'],
    ['ar', '٤ مارس ٢٠٢٧'],
    ['ja', '27/3/4', '27年3月4日', '2027/03/04(木)'],
  ]) {
    for (const text of texts) assert.equal(await read('date', locale, text), '2027-03-04', text);
  }
  assert.equal(await read('date', 'es', 'mar 2 mar 2027'), '2027-03-02');
  assert.equal(await read('date', 'fr', '1er sept. 2027'), '2027-09-01');
});

test('every day that Intl writes out is read back', async () => {
  for (const locale of LANGUAGES) {
    for (const dateStyle of ['full', 'long', 'medium', 'short']) {
      const format = new Intl.DateTimeFormat(locale, { dateStyle });
      for (let month = 0; month < 12; month++) {
        const date = new Date(Date.UTC(2027, month, 13 + month));
        const text = format.format(date);
        assert.equal(await read('date', locale, text), date.toISOString().slice(0, 10), `${locale}: ${text}`);
      }
    }
  }
});

test('a year of two digits lies at most twenty years ahead', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2027, 0, 1) });
  const years = await Promise.all(['47', '48', '85', '00'].map((year) => read('date', 'de', `1.3.${year}`)));
  assert.deepEqual(years, ['2047-03-01', '1948-03-01', '1985-03-01', '2000-03-01']);
});

test('a day that is unfinished or in doubt is refused', async () => {
  for (const text of [
    '3 July',
    'July 2027',
    '3 Ju 2027',
    '31 June 2027',
    '20271304',
    '2027034',
    '3 4 July 2027',
  ])
    assert.equal(await read('date', 'en', text), 'unreadable', text);
  assert.equal(await read('date', 'fr', '3 jui 2027'), 'unreadable');
  assert.equal(await read('date', 'de', '27-03-04', 'yyyy-MM-dd'), 'unreadable');
});

test('a wrong weekday is refused', async () => {
  assert.equal(await read('date', 'en', 'Monday, 4 March 2027'), 'wrong-weekday');
  assert.equal(await read('date', 'de', 'Mo., 04.03.2027', 'EEE, dd.MM.yyyy'), 'wrong-weekday');
  assert.equal(await read('date-time', 'en', 'Mon 04.03.2027', 'EEE dd.MM.yyyy'), 'wrong-weekday');
  assert.equal(await read('date-time', 'en', 'Mon 4 March 2027 9 pm'), 'wrong-weekday');
  assert.equal(await read('date', 'en', 'T 02.03.2027', 'EEEEE dd.MM.yyyy'), '2027-03-02');
});

test('a time is read in the words of each language', async () => {
  for (const [time, ...texts] of [
    ['09:00', '9h', '9 h', '9 Uhr', '9u', '9 o’clock', '9時', '9点', '9 heures', 'ore 9:00'],
    ['09:15', '9h15', '9 h 15', '9h15min', '9:15 Uhr', '9.15 uur', '9 Uhr 15', '9:15 ص', '915', '091500'],
    [
      '21:15',
      '9:15 م',
      '٩:١٥ مساءً',
      '9:15 p. m.',
      '下午9:15',
      '午後9時15分',
      'ÖS 9:15',
      '21:15 h',
      '21:15 PM',
    ],
    ['09:05', '9時5分', '9h05'],
  ]) {
    for (const text of texts) assert.equal(await read('time', 'de', text), `${time}:00+00:00`, text);
  }
  for (const text of ['9h1', '25h', '9h60', '13:00 ص', '上午9:15 pm'])
    assert.equal(await read('time', 'de', text), 'unreadable', text);
});

test('a date-time joins any day to any time', async () => {
  for (const [locale, ...texts] of [
    ['de', '4.3.27 9:15 Uhr', '4. März 2027 um 9 Uhr 15', '20270304T0915', '202703040915'],
    ['fr', '4 mars 2027 à 9h15'],
    ['en', 'March 4, 2027 at 9:15 AM', '4 Mar 27, 9:15'],
    ['ja', '2027年3月4日9時15分'],
  ]) {
    for (const text of texts)
      assert.equal(await read('date-time', locale, text), '2027-03-04T09:15:00Z', text);
  }
  assert.equal(await read('date-time', 'en', '4 March 2027'), 'unreadable');
});
