import assert from 'node:assert/strict';
import { test } from 'node:test';
import { list, number, object, openForm, text } from '../form/harness.js';

const fieldOf = async (a, rest?) => (await openForm(object({ a }, rest))).field('/a');

/** Type, shape, the options' labels, and the number of branches to pick from. */
async function looksOf(schema) {
  const { spec, pickers } = await fieldOf(schema);
  const labels = spec.choices?.map(({ label }) => label).join('|');
  return [spec.type, spec.shape, labels, pickers[0]?.union.branches.length].filter(Boolean).join(' ');
}

const LOOKS = [
  [
    'titled constants',
    { oneOf: [{ const: 0, title: 'Off' }, { const: 5, title: 'High' }, { type: 'null' }] },
    'integer value Off|High',
  ],
  ['enumNames', { enum: [1, 2], enumNames: ['One', 'Two'] }, 'integer value One|Two'],
  ['enums in allOf', { allOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] }, 'string value b'],
  ['a list of options', list({ enum: ['a', 'b'] }), 'array value a|b'],
  ["Zod's optional", { anyOf: [{ not: {} }, number] }, 'number value'],
  [
    'formats as alternatives',
    { anyOf: [{ type: 'string', format: 'email' }, { const: '' }] },
    'string value',
  ],
  ['a number or a word', { anyOf: [number, { const: 'auto' }] }, 'number value 2'],
  ['a list of types', { type: ['string', 'integer', 'number', 'null'] }, 'string value 2'],
  ['properties with no type', { properties: { b: text } }, 'object object'],
  ['an object with no members', { type: 'object' }, 'object value'],
  ['anything', true, 'value'],
];
for (const [name, schema, looks] of LOOKS) {
  test(`what a field makes of ${name}`, async () => assert.equal(await looksOf(schema), looks));
}

test('the outer annotation and the tightest limit win', async () => {
  const $defs = { n: { type: 'number', title: 'Inner', description: 'About', minimum: 1, maximum: 5 } };
  const { spec } = await fieldOf({ $ref: '#/$defs/n', title: 'Outer', minimum: 0, maximum: 3 }, { $defs });
  assert.deepEqual(
    [spec.title, spec.description, spec.limits.minimum, spec.limits.maximum],
    ['Outer', 'About', 1, 3],
  );
});

test('sub types and options are read in any spelling', async () => {
  for (const spelling of [
    { metadata: { Sub_type: 'Multiple-Select' } },
    { subtype: 'MultipleSelectDropdown' },
  ]) {
    assert.equal((await fieldOf(spelling)).spec.variant, 'multipleselect');
  }
  const { spec } = await fieldOf({
    metadata: { Help_message: 'Help', privacy_sensitive: true, mapped_value: true },
  });
  assert.deepEqual([spec.description, spec.sensitive, spec.readOnly], ['Help', true, true]);
});
