import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OmniError } from '../../../../src/core/errors.js';
import { compileExpression, compileScript } from '../../../../src/core/expression/javascript/index.js';
import { evaluate, run, sample } from './oracle.js';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test('an expression lists its free variables', () => {
  const { names } = compileExpression(
    'sum(rows.map((r, { i = first }) => r.a * rate + i)) + Math.PI + ({ k }).k',
    'x',
  );
  assert.deepEqual([...names].sort(), ['Math', 'first', 'k', 'rate', 'rows', 'sum']);
});

test('an expression may end in a semicolon or a comment, and nothing else', () => {
  assert.equal(evaluate('(1 + 2); // three'), 3);
  assert.throws(() => evaluate('1; 2'), /column 4: one expression is expected/);
});

test('variables are own keys, and win over globals', () => {
  assert.equal(evaluate('Date', { Date: 1 }), 1);
  assert.equal(evaluate('constructor', { constructor: 2 }), 2);
  assert.throws(() => evaluate('inherited', Object.create({ inherited: 1 })), /"inherited" is not defined/);
});

test('a script waits for the host and changes what it is handed', async () => {
  const form = { total: 10, paid: [1, 2], who: 'A & B' };
  const schema = { enum: [] };
  const pi = { sum, pipeline: async (uri: string) => [{ amount: uri }] };
  const source = `form.open = form.total - pi.sum(form.paid);
    var found = await pi.pipeline('find?who=' + encodeURIComponent(form.who));
    if (found) schema.enum = found.map((item) => item.amount);
    console.log(found)`;
  await run(source, { form, schema, pi });
  assert.deepEqual([(form as any).open, schema.enum], [7, ['find?who=A%20%26%20B']]);
});

test('runs of one script share nothing', async () => {
  const script = compileScript(`const seen = typeof count; count = 1; return seen`, 'x');
  assert.deepEqual([await script.run({}), await script.run({})], ['undefined', 'undefined']);
});

test('a script ends after the work that it did not await, and reports its failures', async () => {
  const data = {};
  const load = (key: string) => new Promise((resolve) => setImmediate(resolve, key));
  await run(`['a', 'b'].forEach(async (key) => { data[key] = await load(key) })`, { data, load });
  assert.deepEqual(data, { a: 'a', b: 'b' });
  await assert.rejects(
    run('1;\n fail()', { fail: () => Promise.reject(new Error('down')) }),
    /line 2, column 2: down/,
  );
});

test('a failed script changes nothing afterwards', async () => {
  const data = {};
  const late = new Promise((resolve) => setImmediate(resolve));
  await assert.rejects(run('wait().then(() => { data.late = 1 }); throw 1', { data, wait: () => late }));
  await late.then(() => new Promise((resolve) => setImmediate(resolve)));
  assert.deepEqual(data, {});
});

test("a host's error can be caught, and is otherwise the cause", async () => {
  const cause = new OmniError('status', 'Not found', { status: 404, body: 'private' });
  const get = () => Promise.reject(cause);
  const source =
    'try { await get() } catch (e) { return [e.message, e.status, e.body, e.stack, JSON.stringify(e)] }';
  assert.deepEqual(await run(source, { get }), ['Not found', 404, undefined, undefined, '{}']);
  await assert.rejects(run('await get()', { get }), { code: 'expression', cause });
});

test('errors name the place, the position and the cause', async () => {
  for (const [source, message] of [
    ['1 +', 'line 1, column 4: Unexpected token'],
    ['\n  nope', 'line 2, column 3: "nope" is not defined'],
    ['data.x.y', 'line 1, column 8: cannot read "y" of undefined'],
    ['list.map((x) =>\n x.size())', 'line 2, column 4: "size" is not a known method'],
    ['throw new Error("stop")', 'line 1, column 1: stop'],
  ]) {
    await assert.rejects(run(source, sample()), {
      name: 'OmniError',
      code: 'expression',
      message: `script, ${message}`,
    });
  }
});

test('unsupported constructs are refused by name when compiling', () => {
  for (const [source, name] of [
    ['class A {}', 'class declarations'],
    ['this.a', '"this" expressions'],
    ['function* f() {}', 'generator functions'],
    ['a: for (;;) break a', 'labeled statements'],
    ['import("x")', 'import expressions'],
    ['with (a) {}', 'with statements'],
    ['a`b`', 'tagged templates'],
    ['({ get a() {} })', 'getters and setters'],
    ['1n', 'BigInt literals'],
  ]) {
    assert.throws(() => compileScript(source, 'x'), { message: new RegExp(`: ${name} are not supported$`) });
  }
});

test('an expression can neither change its variables nor wait', () => {
  for (const source of [
    'a.b = 1',
    'a.b++',
    'delete a.b',
    '(() => { for (a.b of [1]); })()',
    'await a',
    'async () => 1',
  ]) {
    assert.throws(() => compileExpression(source, 'x'), /not supported in an expression/);
  }
  const variables = sample();
  const source = `[list.sort(), list.reverse(), list.push(1), list.pop(), list.shift(), list.unshift(0), list.fill(0),
    list.splice(0), [data.rows].find(Boolean).pop(), Object.assign(data, { a: 2 }), Object.assign(list, [0])][0]`;
  assert.deepEqual(evaluate(source, variables), [1, 2, 3]);
  assert.deepEqual(variables, sample());
  assert.throws(() => evaluate('get()', { get: () => Promise.reject(new Error()) }), /needed at once/);
});

test('the budget allows formulas over 100,000 rows', () => {
  const lines = Array.from({ length: 100_000 }, () => ({ qty: 2, total: 1.5 }));
  assert.equal(evaluate('sum(lines.map(l => l.total))', { sum, lines }), 150_000);
  assert.equal(
    evaluate('sum(lines.filter(l => l.qty > 0).map(l => l.qty * l.total).map(round))', {
      sum,
      lines,
      round: Math.round,
    }),
    300_000,
  );
});
