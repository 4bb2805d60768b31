import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compare } from '../../../src/core/form/conditions.js';
import { titleOf } from '../../../src/core/form/labels.js';
import { addRow, removeRow } from '../../../src/core/form/rows.js';
import { ENGLISH } from '../../../src/core/i18n/translator.js';
import { boolean, formula, is, list, number, object, openForm, ruled, text } from './harness.js';

const on = is('$.on', 'eq', true);
const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i + 1}`, make(i)]));

describe('conditions', () => {
  test('the five actions', async () => {
    const actions = ['show', 'hide', 'hide_preserve', 'disable', 'require'];
    const schema = object({
      on: boolean,
      ...Object.fromEntries(actions.map((name) => [name, ruled(text, name, on)])),
    });
    const form = await openForm(schema, { data: { hide: 'h', hide_preserve: 1, disable: 'd' } });
    const shown = () => actions.filter((name) => form.shows(`/${name}`));
    assert.deepEqual(shown(), ['hide', 'hide_preserve', 'disable', 'require']);
    form.set('/on', true).holds({ on: true, hide_preserve: 1, disable: 'd' }, '/require required');
    assert.deepEqual([shown(), form.field('/disable').editable], [['show', 'disable', 'require'], false]);
    form.set('/on', false).holds({ on: false, hide_preserve: 1, disable: 'd' }, '/hide_preserve string');
  });

  test('the seven comparisons', () => {
    const holding = (left, right) =>
      ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'includes']
        .filter((name) => compare(left, name, right))
        .join(' ');
    assert.equal(holding(2, 2), 'eq gte lte');
    assert.equal(holding('9.50', '10.00'), 'ne lt lte');
    assert.equal(holding('2027-01-01T12:00:00+02:00', '2027-01-01T11:00:00Z'), 'ne lt lte');
    assert.equal(holding('2027-02-01', '2027-01-31'), 'ne gt gte');
    assert.equal(holding(undefined, 0), 'ne');
    assert.equal(holding(['a'], 'a'), 'ne includes');
  });

  test('and, or, not and value_path', async () => {
    const less = { path: 'a', compare: 'lt', value_path: '$["b"]' };
    const condition = {
      or: [is('a', 'eq', 99), { and: [less, { not: [is('a', 'eq', 0), is('a', 'eq', 1)] }] }],
    };
    const form = await openForm(object({ a: number, b: number, c: ruled(text, 'show', condition) }), {
      data: { b: 5 },
    });
    assert.deepEqual(
      [0, 1, 2, 5, 99].filter((a) => form.set('/a', a).shows('/c')),
      [2, 99],
    );
  });

  test('each of many rows reads its own', async () => {
    const row = object({ on: boolean, wrap: ruled(text, 'show', is('@.on', 'eq', true)) });
    const data = Array.from({ length: 250 }, () => ({ on: true, wrap: 'red' }));
    const form = await openForm(list(row), { data });
    removeRow(form.field('/0'));
    form.set('/200/on', false).holds(data.slice(1).with(200, { on: false }));
  });

  test('a long cascade settles in one step', async () => {
    const schema = object({ f0: text, ...numbered(150, (i) => ruled(text, 'show', is(`f${i}`, 'eq', 'x'))) });
    const form = await openForm(schema, { data: { f0: 'x', ...numbered(150, () => 'x') } });
    form.clear('/f0').holds({});
    assert.deepEqual([form.events.changed.length, await form.failures()], [1, []]);
  });

  test('a hidden field is not required, gets no default, and leaves no empty object', async () => {
    const box = object({
      a: ruled({ type: 'string', default: 'd' }, 'show', on),
      b: ruled(text, 'show', on),
    });
    const form = await openForm(
      object({ on: boolean, box, c: ruled(text, 'show', on) }, { required: ['c'] }),
    );
    form
      .holds({})
      .set('/on', true)
      .holds({ on: true, box: { a: 'd' } }, '/c required');
    form.set('/box/b', 'b').set('/on', false).holds({ on: false });
  });

  test('loaded values wait for the defaults and formulas that their conditions read', async () => {
    const a = ruled(text, 'show', on);
    const b = ruled(text, 'show', is('total', 'gt', 1));
    const form = await openForm(object({ a, b, on: { default: true }, total: formula('1 + 1') }), {
      data: { a: 'a', b: 'b' },
    });
    form.holds({ a: 'a', b: 'b', on: true, total: 2 });
  });

  test('two fields that hide each other are no cycle', async () => {
    const unless = (key) => ruled(text, 'hide', is(key, 'ne', ''));
    const form = await openForm(object({ a: unless('b'), b: unless('a') }));
    assert.deepEqual([form.set('/a', 'x').shows('/b'), await form.failures()], [false, []]);
  });

  test('a cycle is reported once, and the form goes on', async () => {
    const a = ruled({ type: 'string', default: 'x' }, 'hide', is('a', 'eq', 'x'));
    const form = await openForm(object({ a, b: text }));
    assert.equal(form.set('/b', '1').set('/b', '2').data.b, '2');
    assert.deepEqual(await form.failures(), [
      'The conditions or formulas of /a form a cycle that never settles.',
    ]);
  });

  test('an unknown action, comparison or path is named by its place, and hides nothing', async () => {
    const refuses = async (a, fault) => {
      const form = await openForm(object({ a }));
      assert.match((await form.failures()).join(), fault);
      assert.ok(form.shows('/a'));
    };
    await refuses(
      ruled(text, 'blink', on),
      /#\/properties\/a\/metadata\/conditional_rendering\/0: unknown action "blink"/,
    );
    await refuses(
      ruled(text, 'show', { not: [is('b', 'like', 1)] }),
      /condition\/not\/0: unknown comparison "like"/,
    );
    await refuses(ruled(text, 'show', is('$.b[', 'eq', 1)), /condition\/path: cannot read/);
  });
});

describe('conditional options', () => {
  const metadata = { conditional_options: [{ action: 'hide', options: ['wine'], condition: on }] };
  const drink = { enum: ['tea', 'wine'] };

  test('a withdrawn option gives way to the default, or leaves the list', async () => {
    const schema = object({
      on: boolean,
      one: { ...drink, default: 'tea', metadata },
      many: list(drink, { metadata }),
    });
    const form = await openForm(schema, { data: { one: 'wine', many: ['wine', 'tea'] } });
    form.set('/on', true).holds({ on: true, one: 'tea', many: ['tea'] });
  });

  test('a loaded one is kept and flagged, but a default is not', async () => {
    const schema = object({ on: { default: true }, one: { ...drink, default: 'wine', metadata } });
    (await openForm(schema, { data: { one: 'wine' } })).holds({ on: true, one: 'wine' }, '/one enum');
    (await openForm(schema)).holds({ on: true });
  });
});

describe('formulas', () => {
  test('follow rows, without float noise, and are read-only', async () => {
    const line = object({ qty: number, price: number, total: formula('qty * price') });
    const form = await openForm(object({ due: formula('sum(lines.map(l => l.total))'), lines: list(line) }));
    addRow(form.holds({ due: 0 }).field('/lines'));
    form.set('/lines/0/price', 0.1).holds({ due: 0, lines: [{ price: 0.1 }] });
    form.set('/lines/0/qty', 3).holds({ due: 0.3, lines: [{ qty: 3, price: 0.1, total: 0.3 }] });
    assert.equal(form.field('/due').editable, false);
  });

  test('win over a reply', async () => {
    const form = await openForm(object({ a: number, b: formula('a * 2') }), { data: { a: 1 } });
    form.state.replace({ a: 1, b: 7 });
    form.holds({ a: 1, b: 2 });
  });

  test('a long chain, and a share of a sum, are no cycles', async () => {
    const chain = await openForm(object({ f0: number, ...numbered(120, (i) => formula(`f${i} + f0`)) }), {
      data: { f0: 1 },
    });
    assert.deepEqual([chain.set('/f0', 2).data.f120, await chain.failures()], [242, []]);
    const rows = list(object({ n: number, share: formula('n / all') }));
    const form = await openForm(object({ rows, all: formula('sum(rows.map(r => r.n))') }), {
      data: { rows: [{ n: 1 }, { n: 3 }] },
    });
    assert.deepEqual([form.data.rows[0].share, await form.failures()], [0.25, []]);
  });

  test('a cycle is reported while its values are empty, and changes none', async () => {
    const schema = object({ a: formula('b + 1'), b: formula('a + 1'), c: formula('a') });
    assert.deepEqual(await (await openForm(schema)).failures(), [
      'The formulas at #/properties/a, #/properties/b form a cycle.',
    ]);
    (await openForm(schema, { data: { a: 1 } })).holds({ a: 1, c: 1 });
  });

  test('a cycle through rows is reported', async () => {
    const schema = object({
      rows: list(object({ n: formula('all + 1') })),
      all: formula('sum(rows.map(r => r.n))'),
    });
    assert.match((await (await openForm(schema, { data: { rows: [{}] } })).failures()).join(), /cycle/);
  });

  test('one that cannot be read or run names its place', async () => {
    const unread = await openForm(object({ a: formula('1 +') }));
    assert.match((await unread.failures()).join(), /properties\/a\/metadata\/calculate/);
    assert.ok(unread.field('/a').editable);
    const form = await openForm(object({ a: number, b: formula('a.nope()') }), { data: { a: 1 } });
    assert.match((await form.failures()).join(), /properties\/b\/metadata\/calculate/);
  });
});

test('render_order, variables, hidden and disabled', async () => {
  const metadata = { render_order: ['b', 'gone'], variables: [{ name: 'who', path: '$.a' }] };
  const properties = {
    a: { metadata: { disabled: true } },
    b: { title: 'Age of {{who}}' },
    c: { metadata: { hidden: true } },
  };
  const form = await openForm(object(properties, { metadata }), { data: { a: 'Ada', c: 1 } });
  assert.deepEqual(
    form.fields.slice(1).map((field) => [titleOf(field, ENGLISH), field.editable]),
    [
      ['Age of Ada', true],
      ['a', false],
    ],
  );
  form.holds({ a: 'Ada', c: 1 });
});
