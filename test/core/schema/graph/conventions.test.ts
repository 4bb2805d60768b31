import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '../../../../src/core/form/validate.js';
import { loadSchema } from '../../../../src/core/schema/graph/load.js';
import { columnSpecs } from '../../../../src/core/schema/row-schema.js';

const text = { type: 'string' };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const child = (parent, key) => ({ allOf: [ref(parent), { properties: { [key]: text }, required: [key] }] });
const family = (kind: object = text, mapping?: object) => ({
  openapi: '3.0.3',
  components: {
    schemas: {
      Vehicle: {
        type: 'object',
        discriminator: { propertyName: 'kind', mapping },
        properties: { id: { ...text, readOnly: true }, kind },
        required: ['id', 'kind'],
      },
      Car: child('Vehicle', 'plate'),
      Bike: child('Vehicle', 'frame'),
      Van: child('Car', 'load'),
    },
  },
});

async function wrongPaths(document, name, data) {
  const errors = await validate(`/api.json#/components/schemas/${name}`, data, {
    fetcher: async () => document,
  });
  return errors.map(({ path }) => path);
}

test('a discriminator with no list leads to the schemas that extend its owner', async () => {
  assert.deepEqual(await wrongPaths(family(), 'Vehicle', { kind: 'Bike' }), ['/frame']);
  assert.deepEqual(await wrongPaths(family(), 'Vehicle', { kind: 'Van', plate: 'X' }), ['/load']);
  assert.deepEqual(await wrongPaths(family(text, { b: 'Bike' }), 'Vehicle', { kind: 'b' }), ['/frame']);
});

test('a tag that no child stands for is the parent itself', async () => {
  for (const kind of ['Vehicle', 'Boat'])
    assert.deepEqual(await wrongPaths(family(), 'Vehicle', { kind }), []);
  const listed = family({ enum: ['CAR', 'BIKE', 'VAN', 'BOAT'] });
  assert.deepEqual(await wrongPaths(listed, 'Vehicle', { kind: 'BOAT' }), []);
  assert.deepEqual(await wrongPaths(listed, 'Vehicle', { kind: 'CAR' }), ['/plate']);
});

test('a child on its own does not read its siblings', async () => {
  const document = family();
  document.components.schemas.Bike.allOf.push(ref('Missing'));
  assert.deepEqual(await wrongPaths(document, 'Car', { kind: 'Car' }), ['/plate']);
});

test('only OpenAPI excuses a required property that is read-only', async () => {
  assert.deepEqual(await wrongPaths(family(), 'Car', { kind: 'Car', plate: 'X' }), []);
  assert.deepEqual(await wrongPaths(family(), 'Car', { kind: 'Car', plate: 'X', id: 1 }), ['/id']);
  assert.equal((await validate({ properties: { id: { readOnly: true } }, required: ['id'] }, {})).length, 1);
});

test('properties that borrow one title are told apart', async () => {
  const size = () => ({ $ref: '#/$defs/Size' });
  const { root } = await loadSchema({
    $defs: { Size: { title: 'Size', enum: ['s', 'm'] }, Tone: { title: 'Tone', ...text } },
    properties: {
      shirt: size(),
      hat: { anyOf: [size(), { type: 'null' }] },
      shoe: { ...size(), title: 'Shoes' },
      tone: { $ref: '#/$defs/Tone' },
    },
  });
  assert.deepEqual(
    columnSpecs(root).map(({ spec }) => spec.title),
    ['Size (shirt)', 'Size (hat)', 'Shoes', 'Tone'],
  );
});

test('a time whose pattern allows no offset needs none', async () => {
  assert.deepEqual(await validate({ format: 'time', pattern: '^\\d\\d:\\d\\d$' }, '09:15'), []);
  assert.equal((await validate({ format: 'time', pattern: '^\\d\\d:\\d\\d' }, '09:15')).length, 1);
});

test('the branch that Zod writes for "undefined" does not word the error', async () => {
  const long = { ...text, minLength: 2 };
  const nullish = { anyOf: [{ anyOf: [{ not: {} }, long] }, { type: 'null' }] };
  assert.deepEqual(await validate(nullish, 'a'), await validate(long, 'a'));
});
