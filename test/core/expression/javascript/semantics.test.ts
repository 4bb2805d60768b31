import assert from 'node:assert/strict';
import { test } from 'node:test';
import { agrees } from './oracle.js';

const lines = (text: string) => text.trim().split('\n');

const EXPRESSIONS = lines(String.raw`
  [!!n, n === true, s.length <= 3, /^[A-Z]+$/i.test(s.trim()), 2 ** 3 ** 2, (1, 2), void n]
  [none?.a.b.c, none?.[boom()], data.no?.(), s.trim?.(), none ?? 1, typeof missing, typeof s.trim, typeof (() => 1)]
  [{ ...data.b, [s]: 1, n, 3: 4, ...none, ...'ab' }, [...list, ...'a😀'], 'a' in data, 5 in list]
  (({ a, b: { c: [x, , y = 1, z = 2] }, ...others }, ...more) => [a, x, y, z, others, more])(data, 1, 2)
  (function fact(k) { return k ? k * fact(k - 1) : 1 })(n)
  [s.replace(/(\w)(?<x>b)/g, '$2$1$&$<x>'), s.replaceAll(' ', (m, i) => i), s.split(/,/, 1), s.search('c')]
  [s.match(/(?<x>A)b/).groups.x, /c/.exec(s).index, [...s.matchAll(/\w/g)].map((m) => m[0]), RegExp('a', 'g').flags]
  ['7'.padStart(3, 0), 'ab'.repeat(2.5), 'a'.localeCompare('B', 'en', { numeric: true }), String.fromCharCode(65)]
  [list.map(String), list.map(parseInt), list.filter(Boolean), list.reduce((a, b) => a + b), list.findLast((x) => x)]
  [[...list].sort(), [10, 9, undefined, 'a'].sort(), data.rows.slice().sort((a, b) => a.id - b.id), list.toReversed()]
  [list.reduce((all, x) => { all.push(x * 2); return all }, []), [[1, [2]], 3].flat(), list.flatMap((x) => [x, [x]])]
  [Array.from({ length: 2 }, (_, i) => i), new Array(2).fill(0), Array.from('ab'), [...new Set([1, 1, 2])]]
  [Object.entries(data.b), Object.fromEntries([['a', 1]]), Object.assign({}, data, { a: 2 }), data.hasOwnProperty('a')]
  [JSON.stringify({ data, f: () => 1, d: new Date(0) }, null, 2), JSON.parse('{"a":[1]}', (k, v) => (v === 1 ? 2 : v))]
  [(1.005).toFixed(2), (255).toString(16), (1234.5).toLocaleString('de', { minimumFractionDigits: 2 }), Number('')]
  [Math.max(...list), Math.min(), Math.round(-2.5), Number.isInteger('1'), isNaN('x'), encodeURIComponent(s)]
  [new Date('2027-03-02') > new Date(0), new Date(2027, 1, 31).getMonth(), new Date(9) - 1, new Date(0) + 1]
  [new Date(0).setUTCHours(5), new Date(new Date(7)).toISOString(), Date.UTC(2027, 0), Date.now() > 0]
  [new Error('x') + '', new TypeError('x') instanceof Error, list instanceof Array, n instanceof Date]
`);

const SCRIPTS = lines(String.raw`
  data.x = 1; delete data.a; delete none?.a; data.b.c[4] = 2; list.length = 2; list.sort().push(9)
  let i = 0; list[i++] += 5; list[i] **= 2; data.a ||= 9; data.z ??= 3; data.a &&= 0; return [i--, --i]
  let text = '5'; const old = text++; [list[0], list[1]] = [list[1], list[0]]; ({ a: data.q } = data); return [old, text]
  const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); for (var j = 0; j < 3; j++) fs.push(() => j); return fs.map((f) => f())
  let out = ''; for (const k in data) { if (k === 'b') continue; out += k } for (const [i, v] of list.entries()) out += i + v; return out
  let i = 0; do i++; while (false); while (true) if (++i > 4) break; return i
  return [1, 2, 3, 9].map((x) => { let r = ''; switch (x) { case 1: r += 'a'; default: r += 'd'; case 2: r += 'b'; break; case 3: return 'c' } return r })
  var n = n + 1; const early = [twice(n), later]; function twice(x) { return x * 2 } var later = 1; return early
  let x = 1; { let x = 2; data.inner = x } return x
  const seen = []; try { try { throw { a: 1 } } finally { seen.push('f') } } catch ({ a }) { seen.push(a) } return seen
  for (const x of list) { try { throw x } finally { continue } } try { return 1 } finally { return 2 }
  try { none.a } catch (e) { data.e = e.name } try { k; let k } catch (e) { data.f = e.name } try { const c = 1; c++ } catch (e) { return e.name }
  const log = []; const f = async (x) => { log.push('a' + x); await x; log.push('b' + x); return x }; return [await Promise.all(list.map(f)), log]
  const fail = async () => { throw new Error('no') }; return [await fail().catch((e) => e.message), await Promise.allSettled([1, Promise.reject(2)])]
  return await Promise.resolve(1).then((x) => x + 1).finally(() => { data.done = true })
  const d = new Date(0); d.setUTCDate(d.getUTCDate() + 14); const set = new Set(); set.add(1).add(1); return [d.toJSON(), set.size, list.splice(1, 1, 'x')]
`);

test('expressions give what the engine gives', async () => {
  for (const source of [...EXPRESSIONS, '`${n}-${list}${data}${none}`']) {
    assert.ok(await agrees(source, 'expression'), source);
  }
});

test('scripts do what the engine does', async () => {
  for (const source of SCRIPTS) assert.ok(await agrees(source, 'script'), source);
});
