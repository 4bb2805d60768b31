import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate, run, sample } from './oracle.js';

test('prototypes, constructors and the members of functions are out of sight', () => {
  const holders = `data list s n true /a/ new~Date() new~Error() (()=>1) s.trim host Math Object Array foreign`;
  const variables = { ...sample(), host: () => 1, foreign: new URL('https://example.org') };
  for (const holder of holders.split(' ').map((word) => word.replace('~', ' '))) {
    for (const key of [
      'constructor',
      '__proto__',
      'prototype',
      'call',
      'apply',
      'bind',
      '__defineGetter__',
      'href',
    ]) {
      assert.equal(evaluate(`(${holder})[[key]]`, { ...variables, key }), undefined, `${holder}.${key}`);
    }
  }
  for (const name of ['globalThis', 'window', 'process', 'eval', 'Function', 'Reflect', 'toString']) {
    assert.throws(() => evaluate(name), /is not defined/);
  }
});

test('nothing shared can be written', async () => {
  for (const source of [
    'data.__proto__.x = 1',
    'Math.x = 1',
    'delete Math.PI',
    'Math = 1',
    'Object.keys.x = 1',
    'host.x = 1',
    'list.constructor = 1',
    'Object.assign(JSON, { x: 1 })',
  ]) {
    await assert.rejects(run(source, { ...sample(), host: () => 1 }), { code: 'expression' }, source);
  }
  assert.equal('x' in {}, false);
});

test('keys named like prototype members are ordinary keys', async () => {
  const source = `const o = { __proto__: 1, constructor: 2 }; const { ...rest } = o; const set = {}; set.__proto__ = 1;
    set.constructor = o.constructor; return [o, rest, set, { ...o }, Object.assign({}, o), Object.fromEntries(Object.entries(o))]`;
  assert.deepEqual(await run(source), Array(6).fill(JSON.parse('{"__proto__":1,"constructor":2}')));
});

test('the engine never calls a planted toString, valueOf or then', async () => {
  const spy = () => assert.fail('called');
  const source = `const o = { toString: spy, valueOf: spy };
    return [o + '', +o, [o].join(), ({})[o], 'a'.includes(o), Math.abs(o), [o, o].sort().length, o == 1]`;
  assert.deepEqual(await run(source, { spy }), [
    '[object Object]',
    NaN,
    '[object Object]',
    undefined,
    false,
    NaN,
    2,
    false,
  ]);
  assert.equal(await run('return typeof await { then() { for (;;); } }'), 'object');
  for (const use of ['await o', 'return o', 'await Promise.all([o])', 'await (async () => o)()']) {
    await assert.rejects(run(`const o = { then: spy }; ${use}`, { spy }), /"then" function/);
  }
});

const DOUBLED = 'let a = [1]; for (let i = 0; i < 60; i++) a = [a, a];';
const RUNAWAYS: [string, RegExp][] = [
  ['for (;;);', /steps/],
  ['for (;;) try { null.a } catch {}', /steps/],
  ['for (;;) await 1', /steps/],
  ['for (;;) await host()', /steps/],
  ['const f = async () => { await 1; f() }; f()', /steps/],
  ['const big = "a".repeat(1e6); for (;;) big.includes("b")', /steps/],
  [`${DOUBLED} '' + a`, /steps/],
  [`${DOUBLED} host(a)`, /steps/],
  [`${DOUBLED} JSON.stringify(a)`, /steps/],
  [`${DOUBLED} a.flat(Infinity)`, /steps|list is longer/],
  [`${DOUBLED} data.a = a`, /too large/],
  ['data.self = data', /contains itself/],
  ['const f = () => f(); f()', /nested more than 100/],
  ['const f = async () => f(); await f().catch(() => 1)', /nested more than 100/],
  ['"a".repeat(1e9)', /text is longer/],
  ['"a".padEnd(1e9)', /text is longer/],
  ['let s = "a"; for (;;) s += s', /text is longer/],
  ['const s = "a".repeat(1e5); s.replace(/a/g, s)', /text is longer/],
  ['"a".repeat(1e5).replace(/a/g, "$`")', /text is longer/],
  ['Array(1e5).join("a".repeat(1e5))', /text is longer/],
  ['let a = [1]; for (;;) a = a.concat(a)', /list is longer/],
  ['let a = [1]; for (;;) a = [...a, ...a]', /list is longer|steps/],
  ['[][1e9] = 1', /list is longer/],
  ['Array.from({ length: 1e9 })', /list is longer/],
];

for (const [source, message] of RUNAWAYS) {
  test(`a limit that cannot be caught stops: ${source}`, async () => {
    const guarded = `try { ${source} } catch {} finally { return 1 }`;
    await assert.rejects(run(guarded, { data: {}, host: async () => 1 }), { code: 'limit', message });
  });
}

test('code nested too deeply is refused', () => {
  for (const source of ['('.repeat(1e5) + '1' + ')'.repeat(1e5), 'a' + '.a'.repeat(1e5)]) {
    assert.throws(() => evaluate(source), { name: 'OmniError', message: /stack|deeply/ });
  }
});
