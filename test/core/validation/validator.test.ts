import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { loadSchema } from '../../../src/core/schema/graph/load.js';
import { loadValidator } from '../../../src/core/validation/validator.js';

const text = { type: 'string' };
const tagged = (kind, key) => ({
  type: 'object',
  properties: { kind: { const: kind } },
  required: ['kind', ...key],
});

for (const options of [{ eval: true }, { eval: false }]) {
  const load = async (schema) => loadValidator(await loadSchema(schema), options);
  const finds = async (schema, data, expected, chosen) => {
    const problems = (await load(schema))(data, chosen);
    assert.deepEqual(
      problems.map(({ path, message }) => `${path} ${message.key}`.trim()),
      expected,
    );
    return problems;
  };

  describe(options.eval ? 'Ajv' : 'the interpreter', () => {
    test('problems stand on the value to mend, in schema order', async () => {
      const schema = {
        properties: { a: { minLength: 3 }, 'b/c': text, d: { uniqueItems: true } },
        required: ['b/c'],
        dependentRequired: { a: ['e'] },
        propertyNames: { maxLength: 3 },
        patternProperties: { '^l': true },
        additionalProperties: false,
      };
      const data = { x: 1, long: 1, d: [1, 2, 1], a: 'x', gone: undefined };
      const [first] = await finds(schema, data, [
        '/a minLength',
        '/b~1c required',
        '/d/2 uniqueItems',
        '/e required',
        '/x unexpected',
        '/long propertyNames',
      ]);
      assert.deepEqual(first, {
        path: '/a',
        keyword: 'minLength',
        message: { key: 'minLength', values: { count: 3 } },
      });
    });

    test('each problem comes once, and a wrong type comes alone', async () => {
      await finds({ required: ['a'], allOf: [{ required: ['a'] }] }, {}, ['/a required']);
      await finds({ minimum: 5, allOf: [{ type: 'integer' }, { multipleOf: 2 }] }, 1.5, ['integer']);
      const [problem] = await finds(text, null, ['required']);
      assert.equal(problem.keyword, 'type');
    });

    test('a consent box must be ticked', async () => {
      for (const schema of [{ const: true }, { enum: [true] }]) await finds(schema, false, ['mustBeTicked']);
    });

    test('only the consequence of an if reports', async () => {
      const schema = {
        if: { required: ['a'] },
        then: { required: ['b'] },
        else: { not: { required: ['b'] } },
      };
      await finds(schema, { a: 1 }, ['/b required']);
      await finds(schema, { b: 1 }, ['/b unexpected']);
    });

    test('a union reports one branch: the chosen one, else the likeliest', async () => {
      const schema = { oneOf: [{ type: 'null' }, tagged('post', ['zip', 'town']), tagged('desk', [])] };
      await finds(schema, { kind: 'post' }, ['/zip required', '/town required']);
      await finds(schema, { kind: 'post' }, ['/kind const'], (_path, branches) => branches[2]);
      await finds(schema, { kind: 'other' }, ['/kind enum']);
      await finds(schema, {}, ['/kind required']);
      await finds({ anyOf: [{ type: 'null' }, text] }, 1, ['string']);
    });

    test('an OpenAPI discriminator names the branch', async () => {
      const schema = {
        oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
        discriminator: { propertyName: 'pet', mapping: { hound: '#/$defs/Dog' } },
        $defs: { Cat: { required: ['a'] }, Dog: { required: ['b', 'c'] } },
      };
      for (const pet of ['Dog', 'hound']) await finds(schema, { pet }, ['/b required', '/c required']);
    });

    test('unions of constants and of required keys read as one problem', async () => {
      await finds({ oneOf: [{ const: 1 }, { const: 2 }] }, 3, ['enum']);
      const properties = { mail: { title: 'Email' } };
      const schema = { properties, allOf: [{ oneOf: [{ required: ['mail'] }, { required: ['tel'] }] }] };
      const [problem] = await finds(schema, {}, ['/mail atLeastOneOf']);
      assert.deepEqual(problem.message.values, { names: ['Email', 'tel'] });
      await finds(schema, { mail: 1, tel: 1 }, ['/tel onlyOneOf']);
      await finds({ oneOf: [text, { minLength: 1 }] }, 'a', ['ambiguous']);
    });

    test('a wrong member is not also called unevaluated', async () => {
      const schema = { anyOf: [{ properties: { a: text } }], unevaluatedProperties: false };
      await finds(schema, { a: 1, b: 1 }, ['/a string', '/b unexpected']);
    });

    test('multipleOf is exact in decimals', async () => {
      for (const price of [0.07, 4.35, -19.99, 1234567.89, 1e308])
        await finds({ multipleOf: 0.01 }, price, []);
      for (const price of [0.075, 0.1 + 0.2, 1e-9]) await finds({ multipleOf: 0.01 }, price, ['multipleOf']);
    });

    test('keys of Object.prototype are ordinary keys', async () => {
      const odd = () => JSON.parse('{"constructor":{},"__proto__":1,"valueOf":2}');
      const required = Object.keys(odd());
      await finds(
        { required },
        {},
        required.map((key) => `/${key} required`),
      );
      await finds({ required, const: odd(), enum: [odd()] }, odd(), []);
      await finds({ uniqueItems: true }, [odd(), {}, odd()], ['/2 uniqueItems']);
      await finds({ properties: { toString: text }, format: 'constructor' }, {}, []);
      await finds({ enum: [] }, 'a', ['enum']);
    });

    test('formats are asserted, and a mask replaces its format', async () => {
      await finds({ format: 'bsn' }, '111222333', []);
      await finds({ format: 'bsn' }, '111222334', ['bsn']);
      await finds({ format: 'date' }, '2027-02-31', ['date']);
      await finds({ format: 'unheard-of' }, 'x', []);
      await finds({ format: 'date', mask: 'DD.MM.YYYY' }, '02.03.2027', []);
      await finds({ format: 'date', mask: 'DD.MM.YYYY' }, '2027-03-02', ['date']);
    });

    test('an embedded file of many megabytes can be checked', async () => {
      const content = 'QU/+'.repeat(4_000_000);
      await finds({ format: 'byte' }, content, []);
      await finds({ format: 'uri' }, `data:image/png;base64,${content}`, []);
      await finds({ format: 'uri' }, `data:image/png;base64,${content} `, ['uri']);
    });

    test('an unchanged row is not read again, and its problem moves with it', async () => {
      let reads = 0;
      const row = new Proxy({ a: 1 }, { get: (target, key) => (key === 'a' && reads++, target[key]) });
      const validate = await load({ items: { properties: { a: text } } });
      validate([row]);
      reads = 0;
      assert.deepEqual(
        validate([{}, row]).map(({ path }) => path),
        ['/1/a'],
      );
      assert.equal(reads, 1, 'read only to word the message');
    });

    test('data nested without end meets a limit', async () => {
      let deep = [];
      for (let level = 0; level < 5000; level++) deep = [deep];
      for (const schema of [{ anyOf: [text, { items: { $ref: '#' } }] }, { uniqueItems: true }]) {
        const validate = await load(schema);
        assert.throws(() => validate(deep), { code: 'limit', message: /deep/ });
      }
    });
  });
}
