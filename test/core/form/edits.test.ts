import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { effect } from '@preact/signals-core';
import { open, remove } from '../../../src/core/form/edits.js';
import { addRow, removeRow } from '../../../src/core/form/rows.js';
import { boolean, formula, list, number, object, openForm, text } from './harness.js';

const unreadable = { text: '2,7x', fault: { key: 'number' } };

describe('what the user did not touch', () => {
  test('comes back as it came, unknown keys and wrong types included', async () => {
    const data = { a: '', b: [], c: {}, id: { deep: [null] }, n: 1 };
    const form = await openForm(object({ a: text, b: list(text), c: object({ x: text }), n: number }), {
      data,
    });
    form.set('/n', 2).holds({ ...data, n: 2 });
    assert.equal(form.data.id, data.id);

    const wrong = await openForm(object({ c: object({ x: text }) }), { data: { c: 'text' } });
    assert.equal(wrong.holds({ c: 'text' }, '/c object').field('/c').spec.variant, 'json');
    // It is mended in that editor, which does not turn into a group under the user's hands.
    assert.equal(wrong.set('/c', {}).holds({ c: {} }).field('/c').spec.variant, 'json');
  });

  test('includes the fields that a layout omits, whose problems block nothing', async () => {
    const config = { layout: { items: [{ field: 'a' }] } };
    const form = await openForm(object({ a: text, b: text }), { config, data: { b: 1 } });
    form.set('/a', 'x').holds({ a: 'x', b: 1 });
  });

  test('is not drawn again', async () => {
    const form = await openForm(object({ a: text, b: object({ c: text }) }), { data: { b: { c: 'x' } } });
    let draws = 0;
    const other = form.field('/b/c');
    effect(() => void [draws++, other.value.value, other.spec, other.drawn, form.state.root.children.value]);
    form.set('/a', '1').clear('/a');
    assert.equal(draws, 1);
  });

  test('may have any key', async () => {
    const form = await openForm(object({ ['__proto__']: object({ 'a/b': text }), constructor: text }));
    form.set('/__proto__/a~1b', 'x').holds({ ['__proto__']: { 'a/b': 'x' } });
    form.clear('/__proto__/a~1b').holds({});
  });
});

describe('clearing', () => {
  const spellings = {
    'a list of types': { type: ['string', 'null'] },
    anyOf: { anyOf: [text, { type: 'null' }] },
    'OpenAPI 3.0': { type: 'string', nullable: true },
    'OpenAPI 3.0 around allOf': { allOf: [text], nullable: true },
    Swagger: { type: 'string', 'x-nullable': true },
    'an enum': { enum: ['x', null] },
    Zod: { anyOf: [{ anyOf: [{ not: {} }, text] }, { type: 'null' }] },
  };
  for (const [name, a] of Object.entries(spellings)) {
    test(`gives null where ${name} allows it`, async () => {
      const form = await openForm(object({ a }), { data: { a: 'x' } });
      assert.deepEqual([form.field('/a').spec.type, form.picked('/a')], ['string', []]);
      form.clear('/a').holds({ a: null });
    });
  }

  test('gives null where a union inside a union allows it', async () => {
    const form = await openForm(object({ a: { anyOf: [number, spellings.anyOf] } }), { data: { a: 1 } });
    form.clear('/a').holds({ a: null });
  });

  test('removes the key where another schema refuses the null', async () => {
    const form = await openForm(object({ a: { allOf: [spellings.anyOf, text] } }), { data: { a: 'x' } });
    form.clear('/a').holds({});
  });

  test('a loaded null that is not allowed counts as absent', async () => {
    const schema = object({ a: text, b: object({ c: text }), d: text }, { required: ['d'] });
    (await openForm(schema, { stored: { a: null, b: null, d: null } })).holds({ d: null }, '/d required');
  });

  test('removes each optional object that is left with nothing', async () => {
    const schema = object({ a: object({ b: object({ c: text }), d: text }) });
    const form = await openForm(schema, { data: { a: { b: { c: 'x' }, d: 'y' } } });
    form.clear('/a/b/c').holds({ a: { d: 'y' } });
    form.clear('/a/d').holds({});
  });

  test('looks through the objects and lists that an optional object requires', async () => {
    const inner = object({ x: text }, { required: ['x'] });
    const form = await openForm(
      object({ a: object({ inner, tags: list(text) }, { required: ['inner', 'tags'] }) }),
    );
    form.set('/a/inner/x', '1').holds({ a: { inner: { x: '1' }, tags: [] } });
    form.clear('/a/inner/x').holds({});
    const row = addRow(form.field('/a/tags'));
    form.holds({ a: { inner: {}, tags: [''] } }, '/a/inner/x required');
    removeRow(row);
    form.holds({});
  });

  test('defaults and formulas do not keep an invalid object alive, and return with it', async () => {
    const properties = { ref: text, paid: boolean, unit: { default: 'EUR' }, one: formula('1') };
    const form = await openForm(object({ bill: object(properties, { required: ['ref', 'paid'] }) }));
    const entered = { bill: { ref: 'r', paid: false, unit: 'EUR', one: 1 } };
    form.holds({}).set('/bill/ref', 'r').holds(entered);
    form.clear('/bill/ref').holds({});
    form.set('/bill/paid', true).set('/bill/paid', false).holds({});
    form.set('/bill/ref', 'r').holds(entered);
  });

  test('retyping a value costs a record none of its blanks', async () => {
    const bill = object(
      { ref: text, paid: boolean, memo: { type: ['string', 'null'] } },
      { required: ['ref'] },
    );
    const form = await openForm(object({ bill }), {
      stored: { bill: { ref: 'a', paid: false, memo: null } },
    });
    form.clear('/bill/ref').holds({});
    form.set('/bill/ref', 'b').holds({ bill: { ref: 'b', paid: false, memo: null } });
  });

  test('an object that holds something else stays, with its problem', async () => {
    const schema = object({ bill: object({ ref: text }, { required: ['ref'] }) });
    const form = await openForm(schema, { data: { bill: { ref: 'a', id: 7 } } });
    form.clear('/bill/ref').holds({ bill: { id: 7 } }, '/bill/ref required');
  });

  test('a tuple keeps its positions, and goes when all are empty', async () => {
    const form = await openForm(object({ at: { type: 'array', prefixItems: [number, number] } }));
    form.set('/at/1', 2).holds({ at: [null, 2] }, '/at/0 required');
    form
      .set('/at/0', 1)
      .clear('/at/1')
      .holds({ at: [1] });
    form.clear('/at/0').holds({});
  });
});

describe('text that cannot be read', () => {
  test('stays, and blocks submit until it is mended', async () => {
    const form = await openForm(object({ box: object({ n: { type: ['number', 'null'] } }) }));
    form.set('/box/n', undefined, unreadable).holds({}, '/box/n number');
    assert.equal(await form.submit(), false);
    assert.equal(form.field('/box/n').typed.value.text, '2,7x');
    form.set('/box/n', 2.7).holds({ box: { n: 2.7 } });
  });

  test('gives way to a value from the host', async () => {
    const form = await openForm(object({ n: number }));
    form.set('/n', undefined, unreadable).session.load({ n: 1 });
    form.holds({ n: 1 });
  });
});

test('errors show after a field is left or a submit is tried', async () => {
  const form = await openForm(object({ a: text, b: text }, { required: ['a', 'b'] }));
  const shown = () => ['/a', '/b'].filter((path) => form.state.problems.shownAt(form.field(path), false));
  assert.deepEqual(shown(), []);
  form.field('/a').touched.value = true;
  assert.deepEqual(shown(), ['/a']);
  await form.submit();
  assert.deepEqual(shown(), ['/a', '/b']);
});

test('the root may be a scalar or a list', async () => {
  const scalar = await openForm({ type: 'string', minLength: 2 });
  scalar.holds(undefined, 'required').set('', 'a').holds('a', 'minLength').set('', 'ab').holds('ab');
  (await openForm({ type: ['number', 'null'] }, { data: 1 })).clear('').holds(null);

  const rows = await openForm(list(number));
  const row = addRow(rows.holds([]).field(''));
  rows.set('/0', 1).holds([1]);
  removeRow(row);
  rows.holds([]);
});

describe('a schema that contains itself', () => {
  const node = (properties, rest) => ({ $ref: '#/$defs/node', $defs: { node: object(properties, rest) } });
  const self = { $ref: '#/$defs/node' };

  test('opens and closes one level at a time', async () => {
    const form = await openForm(node({ label: { type: 'string', default: 'new' }, next: self }));
    assert.equal(form.holds({ label: 'new' }).shows('/next/label'), false);
    open(form.field('/next'));
    assert.ok(form.holds({ label: 'new', next: { label: 'new' } }).field('/next/next').closed.value);
    remove(form.field('/next'));
    assert.equal(form.holds({ label: 'new' }).shows('/next/label'), false);
  });

  test('is not filled for ever by required, minItems or a default', async () => {
    (await openForm(node({ next: self }, { required: ['next'] }))).holds({}, '/next required');
    const needy = await openForm(node({ kids: list(self, { minItems: 1 }) }, { required: ['kids'] }));
    needy.holds({ kids: [{ kids: [] }] }, '/kids/0/kids minItems');
    (await openForm(node({ kids: list(self, { default: [{}] }) }))).holds({ kids: [{}] });
  });

  test('refuses data that is nested without end', async () => {
    const data = Array.from({ length: 2000 }).reduce((next) => ({ next }), {});
    await assert.rejects(openForm(node({ next: self }), { data }), { code: 'limit' });
  });
});
