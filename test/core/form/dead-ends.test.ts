import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { loadChoices } from '../../../src/core/form/loaded-choices.js';
import { removeSurplus, surplusKeys } from '../../../src/core/form/surplus.js';
import { validate } from '../../../src/core/form/validate.js';
import { FormState } from '../../../src/core/form/form-state.js';
import { loadDefinition } from '../../../src/core/form/definition.js';
import { asciiAddress } from '../../../src/core/validation/ascii-address.js';
import { boolean, formula, is, list, number, object, openForm, ruled, text } from './harness.js';

const locked = (schema) => ({ ...schema, readOnly: true });

describe('what the user cannot change', () => {
  test('blocks no submit, though validate() names it', async () => {
    const row = object({ id: locked(number), name: text }, { required: ['id'] });
    const schema = object(
      {
        id: locked(text),
        created: locked({ ...text, format: 'date-time' }),
        owner: locked(object({ name: text }, { additionalProperties: false })),
        key: { ...text, metadata: { hidden: true } },
        code: { ...text, minLength: 3, metadata: { disabled: true } },
        rows: list(row),
      },
      { required: ['id', 'key'], dependentRequired: { code: ['undescribed'] } },
    );
    const data = { created: 'May', owner: { old: 1 }, code: 'x', rows: [{}] };
    const form = await openForm(schema, { stored: data });
    form.set('/rows/0/name', 'a').holds({ ...data, rows: [{ name: 'a' }] });
    assert.equal((await validate(schema, data)).length, 7);
  });

  test('includes what a condition locks, what is only shown, and rows that may not be added', async () => {
    const schema = object(
      {
        off: boolean,
        a: ruled({ ...text, minLength: 3 }, 'disable', is('off', 'eq', true)),
        link: { ...text, metadata: { sub_type: 'link' } },
        rows: list(text, { minItems: 2, metadata: { block_add_array: true } }),
      },
      { required: ['link'] },
    );
    const form = await openForm(schema, { stored: { rows: ['x'] } });
    assert.deepEqual(form.set('/a', 'x').problems, ['/a minLength']);
    assert.deepEqual(form.set('/off', true).problems, []);
  });

  test('blocks where it follows from other answers', async () => {
    const total = { ...formula('a * 2'), maximum: 10 };
    const form = await openForm(object({ a: number, total, sum: locked({ maximum: 5 }) }));
    form.set('/a', 6).state.replace({ a: 6, sum: 6 });
    assert.deepEqual(form.problems, ['/total maximum', '/sum maximum']);
  });

  test('does not excuse a choice of which another part is open', async () => {
    const anyOf = [{ required: ['id'] }, { required: ['name'] }];
    (await openForm(object({ id: locked(text), name: text }, { anyOf }))).holds({}, '/id atLeastOneOf');
  });
});

test('a stored value that the schema forbids can be removed', async () => {
  const place = { ...object({ a: text }, { additionalProperties: false }), metadata: { sub_type: 'json' } };
  for (const [rest, stored] of [
    [{ additionalProperties: false }, { old: { deep: 1 } }],
    [{ unevaluatedProperties: false }, { old: 1 }],
    [{ unevaluatedProperties: text }, { old: 1 }],
    [{ propertyNames: { maxLength: 5 } }, { longer: 1 }],
    [{ not: { required: ['on'] } }, { on: false }],
    [{ allOf: [{ properties: { on: false } }] }, { on: true }],
    [{}, { place: { a: 'x', old: 1 } }],
  ]) {
    const form = await openForm(object({ on: boolean, place }, rest), {
      stored: { place: { a: 'x' }, ...stored },
    });
    const [finding] = form.state.problems.blocking.value;
    removeSurplus(finding, surplusKeys(finding));
    form.holds({ place: { a: 'x' } });
  }
});

test('a default that breaks a pattern or mask, wherever that stands, is not written', async () => {
  const guid = { ...text, pattern: '[a-f]{8}-[a-f]{4}' };
  for (const a of [
    { ...guid, default: '' },
    { allOf: [guid], default: 'x' },
    list(guid, { default: ['x'] }),
    { ...text, format: 'date', mask: 'DD.MM.YYYY', default: '2027-03-04' },
  ]) {
    const definition = await loadDefinition({ schema: object({ a }) });
    assert.deepEqual(new FormState(definition).data.value, {});
    assert.equal(definition.graph.hasRiskyPattern, !a.mask);
  }
});

test('an empty value that was valid returns when the user erases what they entered', async () => {
  const schema = object({ a: text, b: list({ enum: ['x'] }), c: text }, { required: ['a', 'b', 'c'] });
  const form = await openForm(schema, { stored: { a: '', b: [], c: 'old' } });
  form.set('/a', 'x').set('/b', ['x']).clear('/a').clear('/b').clear('/c');
  form.holds({ a: '', b: [] }, '/c required');
});

test('spaces alone answer no text that is asked for', async () => {
  const properties = { a: text, b: { ...text, minLength: 1 }, c: text, separator: { ...text, maxLength: 1 } };
  const rest = { required: ['a', 'separator'], dependentRequired: { d: ['c'] } };
  const form = await openForm(object({ ...properties, d: text }, rest));
  form.set('/a', ' \u00a0\n').set('/b', '\u3000').set('/c', ' ').set('/separator', ' ');
  assert.deepEqual(form.problems, ['/a required', '/b required']);
  form.set('/a', ' x').clear('/b').set('/d', 'x');
  assert.deepEqual(form.problems, ['/c required']);
});

test('an address is encoded as its format wants it, and a stored one passes as it is', async () => {
  for (const [format, typed, expected = typed] of [
    ['uri', 'https://example.org/Köln?q=ß#😀', 'https://example.org/K%C3%B6ln?q=%C3%9F#%F0%9F%98%80'],
    ['uri', 'https://me@bücher.example:8/a%20b?x[]=1', 'https://me@xn--bcher-kva.example:8/a%20b?x%5B%5D=1'],
    ['uri', 'HTTP://Example.org'],
    ['uri', 'http://[::1]:80/a'],
    ['uri-reference', '../Köln', '../K%C3%B6ln'],
    ['email', 'kim@müller.example', 'kim@xn--mller-kva.example'],
    ['hostname', 'müller.example', 'xn--mller-kva.example'],
  ]) {
    assert.equal(asciiAddress(typed, format), expected);
    (await openForm({ ...text, format }, { stored: typed })).holds(typed);
  }
  (await openForm({ ...text, format: 'uri' }, { stored: 'Köln' })).holds('Köln', 'uri');
});

test('a rule that cannot be read or run costs that rule alone', async () => {
  const rules = [{ field: 'a', operator: 'eq' }, 7, { action: 'require', condition: is('a', 'eq', 'x') }];
  const metadata = { conditional_rendering: rules, conditional_options: [{}], variables: [{ path: '[' }] };
  const items = [{ field: 'a', validation: [{ rule: 'val >' }, { rule: 'nope(val)' }] }, { field: 'b' }];
  const form = await openForm(object({ a: text, b: { ...text, metadata } }), {
    config: { layout: { items } },
  });
  form.set('/a', 'x').holds({ a: 'x' }, '/b required');
  assert.equal(form.field('/b').spec.faults.length, 4);
  assert.match((await form.failures()).join(), /conditional_rendering\/0.*validation\/0.*validation\/1/s);
});

test('conditions and formulas read the context, which stays out of the data', async () => {
  const schema = object({
    why: ruled(text, 'show', is('$.order.total', 'gt', 10)),
    tax: formula('order.total / 4'),
  });
  const context = () => ({ order: { total: 20 } });
  const form = new FormState(await loadDefinition({ schema }), { data: { why: 'x' }, context });
  assert.deepEqual(form.data.value, { why: 'x', tax: 5 });
});

test('a field with `values` stores what its type can hold', async () => {
  const fetcher = async () => [{ name: 'Blue', floor: 2, id: '7' }];
  for (const [team, visibleColumns, expected] of [
    [{ type: 'integer' }, ['name'], 7],
    [{ type: 'integer' }, undefined, 7],
    [number, ['floor', 'name'], 2],
    [list({ type: 'integer' }), ['name'], 7],
    [list(text), ['name'], 'Blue'],
  ]) {
    const config = { layout: { items: [{ field: 'team', values: '/teams', visibleColumns }] } };
    const form = await openForm(object({ team }), { config, fetcher });
    await loadChoices(form.field('/team'), form.session);
    assert.equal(form.field('/team').choices[0].value, expected);
  }
});

test('a list of options that may repeat has a row for each', async () => {
  const form = await openForm(list({ enum: ['a', 'b'] }, { uniqueItems: false }), { data: ['a', 'b'] });
  form.set('/1', 'a').holds(['a', 'a']);
});
