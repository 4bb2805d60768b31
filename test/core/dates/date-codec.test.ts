import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createDateCodec } from '../../../src/core/dates/date-codec.js';
import { ENGLISH } from '../../../src/core/i18n/translator.js';

const ZONES = [
  'UTC',
  'Europe/Berlin',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'Pacific/Apia',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
];
const LANGUAGES = ['en', 'en-GB', 'de', 'nl', 'fr', 'es', 'it', 'pt', 'pl', 'tr', 'ar', 'ja', 'zh'];
const LOCALES = [...LANGUAGES, 'en-CA', 'ko', 'hu', 'bg', 'th', 'fa', 'de_CH', 'no such thing'];
const UNREADABLE = { fault: 'unreadable' };

function codecIn(zone, kind, options = {}) {
  process.env.TZ = zone;
  return createDateCodec({ kind, locale: 'de', ...options });
}

const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const days = between('0001-01-01', '9999-12-31').map((date) => date.toISOString().slice(0, 10));
const check = (arbitrary, claim) => fc.assert(fc.property(arbitrary, claim), { seed: 1, numRuns: 40 });

test("a date shows in the locale's order", async () => {
  for (const [locale, text, placeholder] of [
    ['en', '03/01/2027', 'MM/DD/YYYY'],
    ['de', '01.03.2027', 'DD.MM.YYYY'],
    ['ja', '2027/03/01', 'YYYY/MM/DD'],
    ['th', '01/03/2027', 'DD/MM/YYYY'],
    ['ar-EG', '01/03/2027', 'DD/MM/YYYY'],
  ]) {
    const codec = await codecIn('UTC', 'date', { locale });
    assert.deepEqual(
      [codec.show('2027-03-01'), codec.placeholder((key) => ENGLISH.say({ key }))],
      [text, placeholder],
    );
  }
});

test('dates are read forgivingly, but never guessed', async () => {
  const codec = await codecIn('UTC', 'date');
  for (const text of [
    '01.03.2027',
    ' 1.3.2027 ',
    '1/3/2027',
    '1. 3. 2027',
    '2027-03-01',
    '2027年3月1日',
    '١/٣/٢٠٢٧',
  ]) {
    assert.deepEqual(codec.read(text), { value: '2027-03-01' }, text);
  }
  for (const text of [
    '',
    '1.3.202',
    '1.3.20271',
    '1.3.',
    '31.02.2027',
    '29.2.2100',
    '1.13.2027',
    '1.3.0000',
    'soon',
  ]) {
    assert.deepEqual(codec.read(text), UNREADABLE, text);
  }
  for (const stored of ['2027-02-31', '01.03.2027', '2027-03-01T23:00:00Z', ''])
    assert.equal(codec.show(stored), undefined);
});

test('a date is the same day in every zone and locale', async () => {
  for (const zone of ZONES) {
    for (const locale of LOCALES) {
      const codec = await codecIn(zone, 'date', { locale });
      check(fc.oneof(days, fc.constantFrom('2011-12-30', '2018-11-04', '0099-02-28')), (value) => {
        assert.deepEqual(codec.read(codec.show(value)), { value });
        assert.deepEqual(codec.fromParts(codec.toParts(value)), { value });
      });
    }
  }
  const samoa = await codecIn('Pacific/Apia', 'date', { displayFormat: 'EEE dd.MM.yyyy', locale: 'en' });
  assert.equal(samoa.show('2011-12-30'), 'Fri 30.12.2011');
});

test("a time gets seconds and today's offset, and shows on the viewer's clock", async (t) => {
  t.mock.method(Date, 'now', () => Date.UTC(2027, 0, 15));
  const codec = await codecIn('Europe/Berlin', 'time');
  for (const text of ['21:15', '9:15 pm', '9.15P.M.', '2115', '21:15:00', '20:15Z', '01:15:00+05:00']) {
    assert.deepEqual(codec.read(text), { value: '21:15:00+01:00' }, text);
  }
  assert.deepEqual(codec.read('12 am'), { value: '00:00:00+01:00' });
  for (const text of ['9', '9:1', '24:00', '9:60', '13:00 am', '09:15+25:00'])
    assert.deepEqual(codec.read(text), UNREADABLE, text);
  assert.deepEqual(['23:30:00Z', '09:15:30+01:00', '09:15:00'].map(codec.show), [
    '00:30',
    '09:15:30',
    '09:15',
  ]);

  const american = await codecIn('America/St_Johns', 'time', { locale: 'en' });
  assert.deepEqual(american.read('9:15'), { value: '09:15:00-03:30' });
  assert.deepEqual(american.read('13:00 am'), UNREADABLE);
  assert.equal(american.show('21:15:00-03:30'), '09:15 PM');
});

test("a time with an offset that the viewer's zone has this year keeps its clock", async (t) => {
  for (const month of [0, 6]) {
    t.mock.method(Date, 'now', () => Date.UTC(2027, month, 15));
    const codec = await codecIn('Europe/Berlin', 'time');
    assert.deepEqual(['09:15:00+02:00', '09:15:00+01:00'].map(codec.show), ['09:15', '09:15']);
    assert.equal(codec.toParts('09:15:00+02:00').hour, 9);
    assert.equal(codec.show('09:15:00+03:00'), month ? '08:15' : '07:15');
  }
  assert.equal((await codecIn('Africa/Lagos', 'time')).show('09:15:00+02:00'), '08:15');
});

test('a date-time is stored in UTC; a skipped hour is refused and a doubled one is the first', async () => {
  const codec = await codecIn('Europe/Berlin', 'date-time');
  for (const text of [
    '2027-07-01 10:00',
    '1.7.2027, 10:00',
    '2027-07-01T10:00:00',
    '2027-07-01T03:00:00.000-05:00',
  ]) {
    assert.deepEqual(codec.read(text), { value: '2027-07-01T08:00:00Z' }, text);
  }
  assert.deepEqual(codec.read('28.03.2027 02:30'), { fault: 'skipped-hour' });
  assert.deepEqual(codec.fromParts({ year: 2027, month: 3, day: 28, hour: 2, minute: 0, second: 0 }), {
    fault: 'skipped-hour',
  });
  assert.deepEqual(codec.read('31.10.2027 02:30'), { value: '2027-10-31T00:30:00Z' });
  assert.equal(codec.show('2027-10-31T01:30:00Z'), '31.10.2027 02:30');
  for (const text of ['01.07.2027', '1.7.202 10:00', '01.01.0001 00:00'])
    assert.deepEqual(codec.read(text), UNREADABLE, text);
});

test('a date-time shown as a day starts when the day does', async () => {
  const codec = await codecIn('America/Sao_Paulo', 'date-time', { displayFormat: 'dd.MM.yyyy' });
  assert.deepEqual(codec.read('03.11.2018'), { value: '2018-11-03T03:00:00Z' });
  assert.deepEqual(codec.read('2018-11-04'), { value: '2018-11-04T03:00:00Z' });
});

test('a date-time reads back as itself in every zone', async () => {
  const instants = between('1800-01-01', '2100-01-01').map((date) => date.toISOString().replace(/\.\d+/, ''));
  for (const zone of ZONES) {
    for (const options of [{}, { locale: 'en' }, { displayFormat: 'PPPPpppp' }]) {
      const codec = await codecIn(zone, 'date-time', options);
      check(instants, (value) => {
        assert.equal(codec.toParts(value).hour, new Date(value).getHours());
        assert.deepEqual(codec.read(codec.show(value)), { value });
      });
    }
  }
});

test('a mask is the stored spelling', async () => {
  const born = await codecIn('Europe/Berlin', 'date', { mask: 'DD.MM.YYYY', locale: 'en' });
  for (const text of ['24.12.1990', '24/12/1990', '1990-12-24'])
    assert.deepEqual(born.read(text), { value: '24.12.1990' });
  assert.deepEqual([born.show('24.12.1990'), born.show('1990-12-24')], ['24.12.1990', undefined]);

  for (const [mask, value] of [
    ['DD.MM.YYYY HH:mm', '01.07.2027 10:00'],
    ['YYYY-MM-DDTHH:mmZ', '2027-07-01T10:00+02:00'],
    ['X', String(Date.UTC(2027, 6, 1, 8) / 1000)],
  ]) {
    const codec = await codecIn('Europe/Berlin', 'date-time', { mask, displayFormat: 'd. MMMM yyyy, H:mm' });
    assert.deepEqual(codec.read('1. juli 2027, 10:00'), { value });
    assert.equal(codec.show(value), '1. Juli 2027, 10:00');
  }
});

test('names read back in every language', async () => {
  const instants = between('2000-01-01', '2040-01-01').map((date) =>
    date.toISOString().replace(/:[\d.]+Z/, ':00Z'),
  );
  for (const locale of LANGUAGES) {
    for (const displayFormat of ['Pp', 'PPp', 'PPPPp', 'EEE do MMMM yyyy h:mm a']) {
      const codec = await codecIn('Asia/Kathmandu', 'date-time', { locale, displayFormat });
      check(instants, (value) =>
        assert.deepEqual(codec.read(codec.show(value)), { value }, `${locale} ${codec.show(value)}`),
      );
    }
  }
});

test('a display format does what its author meant', async () => {
  for (const [displayFormat, text] of [
    ['DD-MM-YYYY HH:mm', '01-01-2027 15:04'],
    ['dddd, MMM Do YY [at] h:mm A', 'Friday, Jan 1st 27 at 3:04 PM'],
    ['YYYY-MM-DDTHH:mm:ssZ', '2027-01-01T15:04:00+00:00'],
    ['dd.mm.yyyy HH:MM:SS', '01.01.2027 15:04:00'],
    ['dd/MM/yyyy hh:mm', '01/01/2027 15:04'],
    ["d.M.y ('W'II) HH 'o''clock' mm", "1.1.2027 (W53) 15 o'clock 04"],
    ['LLL', 'January 1st, 2027 3:04 PM'],
  ]) {
    const codec = await codecIn('UTC', 'date-time', { locale: 'en', displayFormat });
    assert.equal(codec.show('2027-01-01T15:04:00Z'), text);
    assert.deepEqual(codec.read(text), { value: '2027-01-01T15:04:00Z' });
  }
});

test('an unusable pattern is an error that quotes it', async () => {
  for (const options of [
    { displayFormat: 'jj.nn' },
    { displayFormat: 'HH:mm' },
    { displayFormat: 'dM'.repeat(50) },
    { mask: '#.##' },
    { mask: 'YYYY-DDDD' },
  ]) {
    const [pattern] = Object.values(options);
    await assert.rejects(
      codecIn('UTC', 'date', options),
      (error) => error.code === 'schema' && error.message.includes(pattern),
    );
  }
});

test('any pattern and any text give a result or a schema error', async () => {
  const joined = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
  const patterns = joined(..."yYMLdDEeicHhKkmsSaABxXtTZzPpQGwIRo'[]\\(.- ", 'yyyy', 'MM', 'HH');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('date', 'time', 'date-time'),
      fc.constantFrom('mask', 'displayFormat'),
      patterns,
      joined(...'0129.:- TZ+', '2027'),
      async (kind, key, pattern, text) => {
        const codec = await codecIn('Europe/Berlin', kind, { [key]: pattern }).catch((error) =>
          assert.equal(error.code, 'schema'),
        );
        for (const typed of codec ? [text, '2027-03-01', '09:15', '2027-03-01 09:15'] : []) {
          const { value } = codec.read(typed);
          if (value !== undefined) assert.equal(typeof codec.show(value), 'string');
        }
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});
