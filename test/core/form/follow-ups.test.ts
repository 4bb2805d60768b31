import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { boolean, list, number, object, openForm, text, when } from './harness.js';

const drawn = (form) => form.fields.map(({ path }) => path.slice(1)).filter(Boolean);
const loosely = (key, value) => ({ properties: { [key]: { const: value } } });

describe('an `if` with no `required`', () => {
  const mode = { enum: ['car', 'rail'] };
  const travel = object(
    { mode, note: text },
    {
      allOf: [
        { if: loosely('mode', 'car'), then: { properties: { km: { ...number, default: 1 } } } },
        { if: loosely('mode', 'rail'), then: { properties: { seat: text } } },
      ],
    },
  );

  test('brings nothing until its question is answered, or once that is cleared', async () => {
    const form = (await openForm(travel)).holds({});
    assert.deepEqual(drawn(form), ['mode', 'note']);
    form.set('/mode', 'car').holds({ mode: 'car', km: 1 }).set('/km', 5).clear('/mode').holds({});
  });

  test('shows and keeps what a record holds for its branch', async () => {
    const form = await openForm(travel, { stored: { km: 5 } });
    form.set('/note', 'x').holds({ km: 5, note: 'x' }).clear('/km');
    assert.deepEqual(drawn(form), ['mode', 'km', 'note']);
  });

  test('asks the question where the data cannot be valid without it', async () => {
    const then = { properties: { km: number }, required: ['km'] };
    const form = await openForm(object({ mode }, { if: loosely('mode', 'car'), then }));
    form.holds({}, '/mode required').set('/mode', 'rail').holds({ mode: 'rail' });
    const inner = { properties: { trip: loosely('mode', 'car') } };
    (await openForm(object({ trip: object({ mode }) }, { if: inner, then }))).holds(
      {},
      '/trip/mode required',
    );
    (await openForm(object({ own: boolean }, { if: loosely('own', true), then }))).holds({ own: false });
  });

  test('takes an unticked box for an answer', async () => {
    const [then, other] = [{ properties: { a: text } }, { properties: { b: text } }];
    for (const [value, key] of [
      [false, 'a'],
      [true, 'b'],
    ]) {
      const form = await openForm(object({ on: boolean }, { if: loosely('on', value), then, else: other }));
      assert.deepEqual(drawn(form.holds({})), ['on', key]);
    }
  });
});

test('a follow-up stands after the last of its questions, unless render_order places it', async () => {
  const brings = (...keys) => ({ properties: Object.fromEntries(keys.map((key) => [key, text])) });
  const schema = object(
    { a: text, b: text, c: text, d: text },
    {
      allOf: [
        { if: { required: ['a', 'b'] }, then: brings('ab') },
        { if: when('a', 'x'), then: { ...brings('a1', 'a2'), if: when('a1', 'x'), then: brings('a11') } },
      ],
      dependentSchemas: { c: brings('c1') },
    },
  );
  const data = { a: 'x', b: 'x', c: 'x', a1: 'x' };
  assert.equal(drawn(await openForm(schema, { data })).join(' '), 'a a1 a11 a2 b ab c c1 d');
  const ordered = { ...schema, metadata: { render_order: ['c', 'ab', 'b'] } };
  assert.equal(drawn(await openForm(ordered, { data })).join(' '), 'c c1 ab b a a1 a11 a2 d');
});

describe('branches of an anyOf that hold together', () => {
  const branch = (key, rest = {}) => ({ properties: { [key]: text }, ...rest });

  test('are all drawn where they have values, and lose none to a pick', async () => {
    const anyOf = [branch('a'), branch('b'), { properties: { c: list(text, { default: ['x'] }) } }];
    const form = await openForm({ anyOf }, { stored: { a: 'x', b: 'y' } });
    assert.deepEqual(drawn(form.clear('/b')), ['a', 'b']);
    form
      .set('/b', 'z')
      .pick('', 2)
      .holds({ a: 'x', b: 'z', c: ['x'] });
    form.pick('', 0).holds({ a: 'x', b: 'z' });
  });

  test('may require their fields if they extend an object, and are alternatives otherwise', async () => {
    const anyOf = ['a', 'b'].map((key) => branch(key, { required: [key] }));
    (await openForm({ type: 'object', anyOf }))
      .set('/a', 'x')
      .pick('', 1)
      .set('/b', 'y')
      .holds({ a: 'x', b: 'y' });
    (await openForm({ anyOf })).set('/a', 'x').pick('', 1).set('/b', 'y').holds({ b: 'y' });
  });
});
