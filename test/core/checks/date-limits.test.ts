import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDefinition } from '../../../src/core/form/definition.js';
import { FormState } from '../../../src/core/form/form-state.js';
import { validate } from '../../../src/core/form/validate.js';

const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const date = (limitDate?, rest = {}) => ({
  type: 'string',
  format: 'date',
  metadata: { limitDate },
  ...rest,
});
const period = (format, limitDate?) => ({
  type: 'array',
  items: { type: 'string', format },
  metadata: { sub_type: 'date-time-period', limitDate },
});
const faults = async (properties, data) => (await validate(object(properties), data)).map(({ path }) => path);

test('a masked date is held to its limit, and can be the limit of another', async () => {
  const from = date({ disablePastDates: { customDate: '2027-03-10' } }, { mask: 'DD.MM.YYYY' });
  const to = date({ disablePastDates: '$.from' }, { mask: 'MM/DD/YYYY' });
  assert.deepEqual(await faults({ from, to }, { from: '09.03.2027', to: '03/08/2027' }), ['/from', '/to']);
  assert.deepEqual(await faults({ from, to }, { from: '10.03.2027', to: '03/10/2027' }), []);
});

test('a custom limit is the same day in every zone, and is itself allowed', async () => {
  const limit = { customDate: '2027-03-10T00:00:00.000Z' };
  const x = date({ disablePastDates: limit, disableFutureDates: limit });
  for (const zone of ['Pacific/Pago_Pago', 'UTC', 'Pacific/Kiritimati']) {
    process.env.TZ = zone;
    assert.deepEqual(await faults({ x }, { x: '2027-03-10' }), []);
    assert.match((await validate(object({ x }), { x: '2027-03-09' }))[0].message, /10.* or later/);
    assert.match((await validate(object({ x }), { x: '2027-03-11' }))[0].message, /10.* or earlier/);
  }
});

test("the message names the limit in the user's language", async () => {
  const x = date({ disablePastDates: { customDate: '2027-03-10' } });
  const [{ message }] = await validate(object({ x }), { x: '2027-03-09' }, { lang: 'de' });
  assert.match(message, /10\. März 2027/);
});

test("today is the viewer's day, and so is the day of a date-time", async (t) => {
  process.env.TZ = 'America/Los_Angeles';
  t.mock.method(Date, 'now', () => Date.parse('2027-03-11T02:00:00Z'));
  const day = date({ disableFutureDates: 'today' });
  const at = { ...day, format: 'date-time' };
  assert.deepEqual(await faults({ day, at }, { day: '2027-03-10', at: '2027-03-11T07:59:00Z' }), []);
  assert.deepEqual(await faults({ day, at }, { day: '2027-03-11', at: '2027-03-11T08:00:00Z' }), [
    '/day',
    '/at',
  ]);
});

test('a path leads into the same row, to plain text, and to an end of a period', async () => {
  const rows = {
    type: 'array',
    items: object({ from: { type: 'string' }, to: date({ disablePastDates: '@.from' }) }),
  };
  const to = '2027-03-10';
  const data = {
    rows: [{ from: '2027-03-10', to }, { from: '2027-04-01T12:00:00Z', to }, { to }, { from: 'soon', to }],
  };
  assert.deepEqual(await faults({ rows }, data), ['/rows/1/to']);
  const trip = { stay: period('date'), tour: date({ disableFutureDates: '$.stay[1]' }) };
  assert.deepEqual(await faults(trip, { stay: ['2027-03-01', '2027-03-09'], tour: to }), ['/tour']);
});

test('a period must be whole, in order and within its limits', async () => {
  const x = period('date-time', { disableFutureDates: { customDate: '2027-03-20' } });
  const [early, late] = ['2027-03-02T10:00:00+05:00', '2027-03-02T08:00:00Z'];
  for (const [value, expected] of [
    [[early, late], /^$/],
    [[early, early], /^$/],
    [[], /required/],
    [[late, early], /before the start/],
    [[early], /Enter the end/],
    [[early, late, late], /two dates/],
    [[early, '2027-04-01T00:00:00Z'], /or earlier/],
  ]) {
    const found = await validate(object({ x }, { required: ['x'] }), { x: value });
    assert.match(found.map(({ message }) => message).join(), expected);
  }
});

test('a limit that cannot be read is reported with its place, and blocks nothing', async () => {
  for (const [limitDate, place] of [
    ['today', ':'],
    [{ before: 'today' }, ':'],
    [{ disablePastDates: 'tomorrow' }, '/disablePastDates:'],
    [{ disablePastDates: '$.a[' }, '/disablePastDates:'],
    [{ disablePastDates: true }, '/disablePastDates:'],
    [{ disableFutureDates: { customDate: '2027-02-31' } }, '/disableFutureDates:'],
  ]) {
    const errors = [];
    const definition = await loadDefinition({ schema: object({ x: date(limitDate) }) });
    const form = new FormState(definition, {
      data: { x: '2027-03-10' },
      onError: (error) => errors.push(error),
    });
    assert.deepEqual(form.problems.blocking.value, []);
    await Promise.resolve();
    assert.equal(errors.length, 1);
    assert.ok(errors[0].message.includes(`/properties/x/metadata/limitDate${place}`), errors[0].message);
  }
});
