import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addRow } from '../../../src/core/form/rows.js';
import { boolean, list, number, object, openForm, text, when } from './harness.js';

const preset = (value) => ({ default: value });
const address = object({ street: text, country: preset('NL') }, { required: ['street'] });

test('a default fills an absent value once', async () => {
  const schema = object({ a: preset(1), b: preset('x'), c: object({ d: preset(true) }), e: text });
  const form = await openForm(schema, { data: { b: '' } });
  form.holds({ a: 1, b: '', c: { d: true } });
  form.clear('/a').set('/e', 'e');
  assert.equal(await form.submit(), true);
  form.holds({ b: '', c: { d: true }, e: 'e' });
});

test("an object's own default comes before those of its members", async () => {
  const box = object({ a: preset(1), b: preset(2) }, preset({ a: 5 }));
  (await openForm(object({ box }))).holds({ box: { a: 5, b: 2 } });
});

test('an optional object with required children gets its defaults when it is entered', async () => {
  for (const [home, start] of [
    [address, {}],
    [{ anyOf: [address, { type: 'null' }], default: null }, { home: null }],
  ]) {
    const form = await openForm(object({ home }));
    form
      .holds(start)
      .set('/home/street', 's')
      .holds({ home: { street: 's', country: 'NL' } });
  }
});

test('a stored record gets none at load, but a new row in it does', async () => {
  const form = await openForm(object({ a: preset(1), rows: list(address) }), {
    stored: { rows: [{ street: 's' }] },
  });
  addRow(form.holds({ rows: [{ street: 's' }] }).field('/rows'));
  form.holds({ rows: [{ street: 's' }, { country: 'NL' }] }, '/rows/1/street required');
});

test('initial_defaults writes them all the same', async () => {
  const home = object({ country: preset('NL'), main: boolean }, { required: ['main'] });
  const schema = object({ a: preset(1), home }, { metadata: { initial_defaults: true } });
  (await openForm(schema, { stored: {} })).holds({ a: 1, home: { country: 'NL', main: false } });
});

test('no default makes valid data invalid', async () => {
  const properties = { a: preset(1), b: preset(2), c: text };
  for (const [rest, expected] of [
    [{ dependentRequired: { a: ['c'] } }, { b: 2 }],
    [{ maxProperties: 1 }, { a: 1 }],
    [{ not: { required: ['a', 'b'] } }, { a: 1 }],
    [{ allOf: [{ properties: { a: { minimum: 5 } } }] }, { b: 2 }],
  ]) {
    (await openForm(object(properties, rest), { data: {} })).holds(expected);
  }
  const rows = list(object({ a: preset(1) }), { uniqueItems: true });
  (await openForm(rows, { data: [{ a: 1 }, {}] })).holds([{ a: 1 }, {}]);
});

test('what is required starts as the nearest thing to nothing', async () => {
  const properties = {
    agree: boolean,
    kind: { const: 'k' },
    note: { type: ['string', 'null'] },
    rows: list(text, { minItems: 2 }),
    box: object({ a: text }),
  };
  (await openForm(object(properties))).holds({});
  const form = await openForm(object(properties, { required: Object.keys(properties) }));
  form.holds({ agree: false, kind: 'k', note: null, rows: ['', ''], box: {} });
});

test('what was filled in for being required goes when it no longer is', async () => {
  const then = { required: ['home', 'agree', 'rows'] };
  const properties = { ship: boolean, home: address, agree: boolean, rows: list(number, { minItems: 1 }) };
  const form = await openForm(object(properties, { if: when('ship', true), then }));
  assert.deepEqual(form.set('/ship', true).problems, ['/home/street required', '/rows/0 required']);
  form.set('/ship', false).holds({ ship: false });
  form.set('/ship', true).set('/home/street', 's').set('/ship', false);
  form.holds({ ship: false, home: { street: 's', country: 'NL' } });
});

test('fields that each make the other unnecessary settle', async () => {
  const unless = (key, other) => ({ if: { required: [key] }, else: { required: [other] } });
  const form = await openForm(
    object({ a: boolean, b: boolean }, { allOf: [unless('a', 'b'), unless('b', 'a')] }),
  );
  assert.deepEqual([form.problems, await form.failures()], [[], []]);
});

test('a default that changes the branch leaves nothing of the other behind', async () => {
  const branches = { if: when('kind', 'b'), then: object({ x: preset(1) }), else: object({ y: preset(2) }) };
  (await openForm(object({ kind: preset('b') }, branches))).holds({ kind: 'b', x: 1 });
  (await openForm(object({ kind: preset('b') }, branches), { data: { y: 9 } })).holds({
    kind: 'b',
    x: 1,
    y: 9,
  });
});

test('a default that changes the branch takes back the one that came with it', async () => {
  const branches = { if: when('on', true), then: object({ a: list(text) }), else: object({ a: preset(1) }) };
  const form = await openForm(object({ on: preset(true), b: text }, { ...branches, required: ['b'] }));
  form.holds({ on: true }, '/b required');
});

test("a branch's default replaces another default, but not the user's value", async () => {
  const size = (value) => object({ size: { type: 'number', default: value } });
  const form = await openForm(
    object({ big: boolean }, { if: when('big', true), then: size(9), else: size(1) }),
  );
  form.set('/big', true).holds({ big: true, size: 9 });
  form.set('/size', 5).set('/big', false).holds({ big: false, size: 5 });
});

test('the default of a union chooses its branch, and does not undo a pick', async () => {
  const form = await openForm(object({ a: { oneOf: [text, list(text)], default: ['x'] } }));
  assert.deepEqual(form.holds({ a: ['x'] }).picked('/a'), [1]);
  assert.deepEqual(form.pick('/a', 0).holds({}).picked('/a'), [0]);
});
