import assert from 'node:assert/strict';
import { test } from 'node:test';
import { numberFrom, readJson, writeJson } from '../../../src/core/exact-number.js';
import { compare } from '../../../src/core/form/conditions.js';
import { indexedValues, validate } from '../../../src/core/form/validate.js';
import { formula, number, object, openForm } from './harness.js';

const ID = '9007199254740993';
const BELOW = '9007199254740992';

test('both engines judge a long number by all of its digits', async () => {
  const cases = [
    ['{"type":"integer","format":"int64"}', ID],
    ['{"type":"number"}', '12345678901234567.89'],
    ['{"type":"integer"}', '12345678901234567.89', 'Enter a whole number.'],
    ['{"type":"object"}', ID, 'Enter a group of fields.'],
    ['{"maximum":9223372036854775807}', '9223372036854775807'],
    ['{"maximum":9223372036854775807}', '9223372036854775808', 'Enter 9223372036854775807 or less.'],
    [`{"minimum":${ID}}`, BELOW, `Enter ${ID} or more.`],
    [`{"exclusiveMinimum":${BELOW}}`, ID],
    [`{"maximum":${ID},"exclusiveMaximum":true}`, ID, `Enter less than ${ID}.`],
    [`{"minimum":-${ID}}`, '-9007199254740993.5', `Enter -${ID} or more.`],
    ['{"maximum":1}', '1.00000000000000000001', 'Enter 1 or less.'],
    ['{"exclusiveMinimum":0}', '1e-400'],
    ['{"maximum":1e400}', '1e401', 'Enter 1e400 or less.'],
    ['{"multipleOf":2}', ID, 'Enter a multiple of 2.'],
    ['{"multipleOf":3}', ID],
    ['{"multipleOf":0.01}', '12345678901234567.89'],
    ['{"multipleOf":0.01}', '12345678901234567.891', 'Enter a multiple of 0.01.'],
    ['{"multipleOf":1024}', '1e999999999'],
    ['{"multipleOf":0.10000000000000001,"minimum":0.10000000000000001}', '0.1'],
    [`{"enum":[${ID},1]}`, ID],
    [`{"enum":[${ID},1]}`, BELOW, 'Choose one of the options.'],
    [`{"const":${ID}}`, BELOW, `Enter “${ID}”.`],
    ['{"uniqueItems":true}', `[${ID},${BELOW}]`],
    [
      '{"uniqueItems":true}',
      '[1e22,10000000000000000000000]',
      'This is already in the list. Change or remove it.',
    ],
  ];
  for (const [schema, data, ...expected] of cases) {
    for (const compiled of [true, false]) {
      const found = await validate(readJson(schema), readJson(data), { eval: compiled });
      assert.deepEqual(
        found.map(({ message }) => message),
        expected,
        `${schema} on ${data}`,
      );
    }
  }
});

test('a long default, constant or option keeps its digits', async () => {
  const form = await openForm(
    readJson(
      `{"required":["b"],"properties":{"a":{"default":${ID}},"b":{"const":${ID}},"c":{"enum":[${ID},${BELOW}]}}}`,
    ),
  );
  assert.equal(writeJson(form.data), `{"a":${ID},"b":${ID}}`);
  assert.equal(form.field('/a').spec.type, 'number');
  assert.deepEqual(
    form.field('/c').choices.map(({ label }) => label),
    [ID, BELOW],
  );
  assert.deepEqual(await indexedValues({ metadata: { index: true } }, numberFrom(ID)), [
    { path: '', value: ID },
  ]);
});

test('a condition tells neighbouring long numbers apart', () => {
  const id = numberFrom(ID);
  assert.ok(compare(id, 'eq', numberFrom(ID)) && compare(id, 'eq', ID) && compare([id], 'includes', ID));
  assert.ok(compare(id, 'ne', Number(BELOW)) && compare(id, 'gt', Number(BELOW)) && compare(BELOW, 'lt', id));
});

test('a formula calculates with a long number, and copies or writes it whole', async () => {
  const data = readJson(`{"id":${ID},"below":${BELOW},"lat":13.404953999999999001}`);
  for (const [source, type, expected] of [
    ['id', 'number', ID],
    ['id', 'string', `"${ID}"`],
    ['"#" + id + `/${id}/` + id.toString()', 'string', `"#${ID}/${ID}/${ID}"`],
    ['lat + 1', 'number', '14.404954'],
    ['sum([lat, lat])', 'number', '26.809908'],
    ['lat.toFixed(2) + typeof id', 'string', '"13.40number"'],
    [
      `id > below && id !== below && id === ${ID} && id == "${ID}" && [${ID}].includes(id)`,
      'boolean',
      'true',
    ],
    ['JSON.stringify(JSON.parse(JSON.stringify([id])))', 'string', `"[${ID}]"`],
  ]) {
    const schema = object({ id: number, below: number, lat: number, out: formula(source, type) });
    assert.equal(writeJson((await openForm(schema, { data })).data.out), expected, source);
  }
});
