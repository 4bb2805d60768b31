import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { Ajv2019 } from 'ajv/dist/2019.js';
import fc from 'fast-check';
import { loadSchema } from '../../../src/core/schema/graph/load.js';
import { createMatcher } from '../../../src/core/validation/matcher.js';
// Loaded ahead, so that a busy machine cannot make the interpreter stand in for it.
import '../../../src/core/validation/ajv-engine.js';
import { loadValidator } from '../../../src/core/validation/validator.js';

const key = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(3);
const number = fc.constantFrom(-1, 0, 0.5, 1, 2, 2 ** 40);
const scalar = fc.oneof(number, fc.constantFrom(null, true, '', 'a', 'ab1', '😀😀', 'a@b.co', '2027-03-02'));
const types = fc.subarray(['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'], {
  minLength: 1,
});

const { data, schema } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2 }, fc.boolean(), tie('schema'), tie('schema'));
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  const keywords = {
    type: types,
    enum: fc.array(scalar, { minLength: 1, maxLength: 3 }),
    const: scalar,
    minimum: number,
    maximum: number,
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: fc.constantFrom(0.5, 2),
    minLength: count,
    maxLength: count,
    minItems: count,
    maxItems: count,
    minProperties: count,
    pattern: fc.constantFrom('^a', '\\d', '^.{2}$'),
    format: fc.constantFrom('email', 'date', 'int32', 'uri', 'unknown'),
    uniqueItems: fc.boolean(),
    required: fc.uniqueArray(key),
    properties: fc.dictionary(key, inner, { noNullPrototype: true }),
    additionalProperties: inner,
    items: inner,
    not: inner,
    allOf: several,
    anyOf: several,
    oneOf: several,
  };
  const entry = fc.oneof(
    ...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value)),
  );
  const list = fc.array(tie('data'), { maxLength: 3 });
  const object = fc.dictionary(key, tie('data'), { noNullPrototype: true });
  return {
    data: fc.oneof({ maxDepth: 2 }, scalar, list, object),
    schema: fc.array(entry, { maxLength: 4 }).map(Object.fromEntries),
  };
});

test('both engines find the same problems, and agree with the matcher and with Ajv on the whole schema', async () => {
  const whole = new Ajv2019({ strict: false, logger: false, validateSchema: false });
  const agree = fc.asyncProperty(schema, fc.array(data, { minLength: 8 }), async (document, values) => {
    const graph = await loadSchema(document);
    const compiled = await loadValidator(graph);
    const interpreted = await loadValidator(graph, { eval: false });
    const matches = createMatcher(graph);
    const reference = JSON.stringify(document).includes('"format"') ? undefined : whole.compile(document);
    for (const value of values) {
      const problems = compiled(value);
      assert.deepEqual(interpreted(value), problems);
      assert.equal(matches(graph.root, value), problems.length === 0);
      if (reference) assert.equal(reference(value), problems.length === 0);
    }
  });
  await fc.assert(agree, { seed: 20270302, numRuns: 400 });
});

test('eval is tried once where it is refused, and never with eval: false', () => {
  const source = new URL('../../../src/core/', import.meta.url);
  const script = `
    const { loadSchema } = await import('${source}schema/graph/load.js');
    const { loadValidator } = await import('${source}validation/validator.js');
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, parts) => (attempts++, new real(...parts)) });
    const graph = await loadSchema({ minimum: 1 });
    for (const options of [{ eval: false }, {}, {}]) {
      console.log((await loadValidator(graph, options))(0)[0].keyword, attempts + '');
    }`;
  const flags = ['--disallow-code-generation-from-strings', '--import=tsx', '--input-type=module'];
  const output = execFileSync(process.execPath, [...flags, '-e', script], { encoding: 'utf8' });
  assert.equal(output, 'minimum 0\nminimum 1\nminimum 1\n');
});
