import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileJuel } from '../../../src/core/expression/juel/index.js';

const variables = { days: 9, typed: '12', none: null, names: ['Ada'], order: { total: 2.5 } };
const value = (text) => compileJuel(text).evaluate(variables);

describe('JUEL', () => {
  for (const [text, expected] of [
    ['${days / 2}', 4.5],
    ['${days / 3} each', '3.0 each'],
    ['${typed + 1 + none}', 13],
    ["${typed == 12 and typed < '9'}", true],
    ['${none < 1 or none >= 1 or none == false}', false],
    ["${'TRUE' && !none}", true],
    ['${empty order.note and not empty names}', true],
    ['${none.a.b()}', null],
    ['${names[4]}', null],
    ["#{names[0].concat('\\'s')}", "Ada's"],
    ['\\${days} ${none}${order}', '${days} {total=2.5}'],
    ['plain', 'plain'],
    ['${order.constructor}', null],
  ]) {
    it(text, () => assert.deepEqual(value(text), expected));
  }

  for (const [text, message] of [
    ['${approved}', /column 3: "approved" is not defined/],
    ['${toString}', /"toString" is not defined/],
    ['${days = 1}', /column 8: assignment .* is not supported/],
    ['${(x -> x)(1)}', /a lambda is not supported/],
    ["${'a' + 1}", /a number is needed/],
    ['${names.clear()}', /cannot change its variables/],
  ]) {
    it(`refuses ${text}`, () => assert.throws(() => value(text), { code: 'expression', message }));
  }

  it("calls the host's functions with plain values, and waits for them only in run", async () => {
    const shop = { open: (id) => ({ find: async (key) => ({ label: [id, key] }) }) };
    const formula = compileJuel('${shop.open(twice(4 / 2)).find("a").label}');
    const given = { shop, twice: (number) => number * 2 };
    assert.deepEqual(await formula.run(given), [4, 'a']);
    assert.throws(() => formula.evaluate(given), /an answer is needed at once/);
    await assert.rejects(compileJuel('${shop.open.constructor}').run(given), /"open" is a method/);
    await assert.rejects(compileJuel('${twice.call(1)}').run(given), /call\(\) is not supported/);
  });

  it('gives the position of a call that fails later', async () => {
    const load = () => Promise.reject(new Error('gone'));
    await assert.rejects(compileJuel('${1 + load()}').run({ load }), /column 7: gone/);
  });
});
