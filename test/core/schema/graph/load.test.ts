import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertLooksLikeSchema, loadSchema } from '../../../../src/core/schema/graph/load.js';
import { createMatcher } from '../../../../src/core/validation/matcher.js';

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const text = { type: 'string' };

async function verdicts(document, ...values) {
  const graph = await loadSchema(document);
  return values.map((value) => createMatcher(graph)(graph.root, value));
}

test('older spellings become those of draft 2020-12', async () => {
  const { root } = await loadSchema({
    properties: {
      pair: { items: [text, text], additionalItems: false },
      age: { minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false, required: true },
      at: { type: 'dateTime', mask: 'DD.MM.YYYY HH:mm' },
      price: { type: 'number', mask: '#.##', maxLength: null },
    },
    required: ['at'],
    dependencies: { pair: ['age'], at: { required: ['pair'] } },
  });
  const { pair, age, at, price } = Object.fromEntries(root.properties);
  assert.deepEqual([pair.prefixItems.length, pair.items.never], [2, true]);
  assert.deepEqual(age.assertions, { exclusiveMinimum: 0, maximum: 9 });
  assert.deepEqual(at.assertions, { type: ['string'], format: 'date-time', mask: 'DD.MM.YYYY HH:mm' });
  assert.deepEqual(price.assertions, { type: ['number'] });
  assert.deepEqual(root.required, ['age', 'at']);
  assert.deepEqual([...root.dependentRequired], [['pair', ['age']]]);
  assert.deepEqual([...root.dependentSchemas.keys()], ['at']);
});

test('keywords beside $ref count, unless an old draft is declared', async () => {
  const document = { $ref: '#/definitions/text', maxLength: 1, definitions: { text } };
  assert.deepEqual(await verdicts(document, 'ab', 1), [false, false]);
  assert.deepEqual(await verdicts({ $schema: DRAFT_7, ...document }, 'ab', 1), [true, false]);
});

test('nullable lets null pass whatever stands beside it', async () => {
  const ref = { $ref: '#/$defs/text' };
  for (const beside of [text, ref, { allOf: [ref] }, { oneOf: [text] }, { enum: ['a'] }]) {
    for (const flag of ['nullable', 'x-nullable']) {
      const document = { ...beside, [flag]: true, $defs: { text } };
      assert.deepEqual(await verdicts(document, null, 'a', 1), [true, true, false]);
    }
  }
});

test('names and values that look like keywords are none', async () => {
  const document = {
    $schema: DRAFT_4,
    properties: { id: text, $ref: { enum: [{ $ref: '#/nowhere' }], default: { id: 'x', $ref: 'y' } } },
  };
  assert.deepEqual(await verdicts(document, { $ref: { $ref: '#/nowhere' } }, { id: 1 }), [true, false]);
});

test('a pattern that Unicode mode refuses still works', async () => {
  assert.deepEqual(await verdicts({ pattern: '^a\\-\\_$' }, 'a-_', 'b'), [true, false]);
  assert.deepEqual(await verdicts({ pattern: '^\\p{L}$' }, 'é', '1'), [true, false]);
});

test('the document is left as it is', async () => {
  const document = {
    type: ['string'],
    nullable: true,
    properties: { a: { required: true } },
    required: ['b'],
  };
  const before = structuredClone(document);
  await loadSchema(document);
  assert.deepEqual(document, before);
});

test('a malformed schema is refused with its place', async () => {
  const cases = [
    [{ type: 'strng' }, /"type" is "strng"/],
    [{ minLength: -1 }, /"minLength" must be a whole number/],
    [{ multipleOf: 0 }, /"multipleOf" must be greater than 0/],
    [{ required: 'name' }, /"required" must list property names/],
    [{ enum: 'a' }, /"enum" must be a list/],
    [{ pattern: '(' }, /"pattern" holds a pattern that cannot be read/],
    [{ patternProperties: { '[': {} } }, /cannot be read/],
    [{ $ref: '#/$defs/gone' }, /points to nothing/],
    ['string', /must be an object, but this is text/],
  ];
  for (const [property, cause] of cases) {
    await assert.rejects(loadSchema({ properties: { 'a/b': property } }, { uri: 's.json' }), (error) => {
      assert.equal(error.code, 'schema');
      assert.match(error.message, /s\.json#\/properties\/a~1b/);
      assert.match(error.message, cause);
      return true;
    });
  }
});

test('what is no schema is refused', async () => {
  for (const document of [[], 'text', 7, null]) {
    await assert.rejects(loadSchema(document, { uri: 'x.json' }), /x\.json is not a JSON Schema/);
  }
  for (const document of [{ name: 'Ada' }, { title: 'Leave', schema: 'a.json', layout: {} }]) {
    assert.throws(() => assertLooksLikeSchema(document, 'x.json'), /x\.json is not a JSON Schema/);
  }
  for (const document of [{}, true, { title: 'Anything' }, { properties: {}, custom: 1 }]) {
    assert.doesNotThrow(() => assertLooksLikeSchema(document, 'x.json'));
  }
});

test('endless nesting and expansion meet a limit', async () => {
  let deep = {};
  for (let level = 0; level < 5000; level++) deep = { items: deep };
  const cyclic = { properties: {} };
  cyclic.properties.self = cyclic;
  const linked = (count, step) => ({
    $ref: '#/$defs/0',
    $defs: { ...Array.from({ length: count }, (_, at) => step({ $ref: `#/$defs/${at + 1}` })), [count]: {} },
  });
  for (const document of [deep, { default: deep }, cyclic, linked(5000, (next) => next)]) {
    await assert.rejects(loadSchema(document), { code: 'limit', message: /deep/ });
  }
  const doubling = linked(40, (next) => ({ allOf: [next, next] }));
  await assert.rejects(loadSchema(doubling), { code: 'limit', message: /expands/ });
});
