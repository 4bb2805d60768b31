import assert from 'node:assert/strict';
import test from 'node:test';
import fc from 'fast-check';
import { command, run } from './backend.js';

const sacks = [
  { id: 'a', grain: 'rye', kg: '10' },
  { id: 'b', grain: 'Oats', kg: 9 },
  { id: 'c', grain: 'rye', kg: null },
];
const ids = async (name: string, parameters: object) =>
  (await command(name, { input: sacks, ...parameters })).map(({ id }) => id).join('');

test('mapping reads the message, or the input if one is given', async () => {
  const rules =
    "body.mill.name -> site.name,\n'a, b -> c' -> site.note\nbody.mill -> copy, 1 -> copy.n,\n2 -> list[0],\n";
  const mapped = await run({
    body: { mill: { name: 'Weir' } },
    pipeline: [{ 'data.mapping': { rules, output: '${vars.out}' } }, { body: ['${vars.out}', '${body}'] }],
  });
  assert.deepEqual(mapped, [
    { site: { name: 'Weir', note: 'a, b -> c' }, copy: { name: 'Weir', n: 1 }, list: [2] },
    { mill: { name: 'Weir' } },
  ]);
  const step = { 'data.mapping': { input: '${body}', mappingRules: 'n * vars.f -> m' } };
  assert.deepEqual(await run({ vars: { f: 2 }, body: '{"n": 4}', pipeline: [step] }), { m: 8 });
  assert.deepEqual(await command('data.mapping', { input: {}, rules: 'absent -> a' }), { a: null });
  await assert.rejects(command('data.mapping', { rules: '1 -> a,\nbody.b' }), /rule 2, "body\.b"/);
});

test('mapping reaches no prototype', async () => {
  const result = await command('data.mapping', {
    rules: "1 -> __proto__.polluted,\n2 -> constructor['prototype'].polluted",
  });
  assert.equal(
    JSON.stringify(result),
    '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":2}}}',
  );
  await run({
    body: {},
    pipeline: [{ 'data.filter.jmespath': '__proto__' }, { 'data.enrich': 'input.polluted = 1' }],
  });
  assert.equal(({} as any).polluted, undefined);
});

test('mapping iterates, and names the item that fails', async () => {
  const input = [{ n: 1 }, {}, { n: 3 }];
  const parameters = { input, iterate: true, rules: 'item.n + n -> m' };
  assert.deepEqual(await command('data.mapping', { ...parameters, ignoreEmptyItems: true }), [
    { m: 2 },
    { m: 6 },
  ]);
  await assert.rejects(command('data.mapping', parameters), /item 2: rule 1/);
});

test('100,000 items are mapped and joined', async () => {
  const input = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  const listB = await command('data.mapping', { input, iterate: true, rules: 'id -> key, id * 2 -> twice' });
  const joined = await command('data.list.iterate', {
    listA: input,
    listB,
    where: 'itemB.key == itemA.id',
    do: 'itemA.twice = itemB.twice',
  });
  assert.deepEqual(joined.at(-1), { id: 99_999, twice: 199_998 });
  await assert.rejects(command('data.list.iterate', { listA: input, listB, do: '1' }), { code: 'limit' });
});

test('a join by key gives what trying every pair gives', async () => {
  const rows = fc.array(fc.record({ k: fc.constantFrom(1, 2, '1', null, true), n: fc.nat(3) }), {
    maxLength: 6,
  });
  const rest = fc.constantFrom('', ' and itemB.n > 1', ' and itemB.n > 1 or itemA.n == 0');
  const action = fc.constantFrom('itemA.n = itemA.n + itemB.n', 'itemA.k = 2');
  await fc.assert(
    fc.asyncProperty(rows, rows, rest, action, async (listA, listB, more, code) => {
      const join = (where: string) => command('data.list.iterate', { listA, listB, where, do: code });
      assert.deepEqual(await join(`itemA.k == itemB.k${more}`), await join(`(itemA.k == itemB.k)${more}`));
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('filter, limit, distinct, sort and group', async () => {
  assert.equal(
    await ids('data.list.filter', { exclude: "${sack.grain == 'rye'}", iterItemName: 'sack' }),
    'b',
  );
  assert.equal(await ids('data.list.filter', { include: 'index > 0' }), 'bc');
  assert.equal(await ids('data.list.limit', { maxLength: '2' }), 'ab');
  assert.equal(await ids('data.list.distinct', { by: 'item.grain' }), 'ab');
  assert.equal(await ids('data.list.sort', { by: 'item.kg' }), 'bac');
  assert.equal(await ids('data.list.sort', { by: '{item.grain, item.id}', order: 'DESC' }), 'cab');
  assert.deepEqual(
    await command('data.list.distinct', {
      input: [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    }),
    [{ a: 1, b: 2 }],
  );
  assert.deepEqual((await command('data.list.group', { input: sacks, by: 'item.grain' }))[0], {
    key: 'rye',
    items: [sacks[0], sacks[2]],
  });
  await assert.rejects(command('data.list.sort', { input: { a: 1 } }), /must be a list, but is a map/);
});

test('set, vars, transform, JMESPath and assert', async () => {
  const set = {
    set: { input: '${body}', mapping: "sum: #{input.a + 1}, note: 'x, y'", output: '#{vars.out}' },
  };
  assert.deepEqual(await run({ body: { a: 1 }, pipeline: [set, { vars: 'b: 2' }, { body: '${vars}' }] }), {
    out: { a: 1, sum: 2, note: 'x, y' },
    b: '2',
  });
  assert.deepEqual(
    await command('data.transform', { input: [{ a: '"' }], iterate: true, template: '{"b": "${a}"}' }),
    [{ b: '"' }],
  );
  assert.equal(
    await command('data.transform', {
      input: sacks,
      modelName: 'all',
      engine: 'freemarker',
      template: '${all?size}',
    }),
    '3',
  );
  assert.deepEqual(await command('data.filter.jmespath', { input: sacks, query: "[?grain=='rye'].id" }), [
    'a',
    'c',
  ]);
  await assert.rejects(command('assert', { expect: [1], actual: [2] }), /expected \[1\], but found \[2\]/);
});

test('scripts', async () => {
  const script = (code: string) =>
    run({ body: [1, 2], vars: { f: '${3}' }, pipeline: [{ 'script.run': code }] });
  assert.deepEqual(await script('body.map((n) => `${n * vars.f}`)'), ['3', '6']);
  assert.equal(await script('const [a, b] = body;\nreturn a + b;'), 3);
  assert.equal(await script('function command() { pi.message.body = "set"; }'), 'set');
  await assert.rejects(script('while (true);'), { code: 'limit' });
  await assert.rejects(script('globalThis.ran = 1'), /globalThis/);
});

test('json.validate reports, or guards', async () => {
  const schema = { properties: { kg: { type: 'number' } }, required: ['id'] };
  const report = await command('json.validate', { schema, input: { kg: 'x' } });
  assert.deepEqual([report.status, report.errors.map(({ path }) => path).sort()], ['error', ['/id', '/kg']]);
  assert.equal((await command('validate.json', { input: '{"a":' })).status, 'error');
  const pipeline = [{ 'json.validate': { schema, throwException: true } }];
  assert.deepEqual(await run({ body: { id: 1 }, pipeline }), { id: 1 });
  await assert.rejects(run({ body: {}, pipeline }), { status: 400, message: /\/id/ });
});

test('encryption keeps the type, and its first format keeps opening', async () => {
  const sample = 'omni-aes:1:json:Egwk+SwCWbORYPFqOqyQ3Zo71j6zlhzT47nfyEjjtJ5u3wqwNQd0QcejiDVAOQ0EbSEJbLU=';
  assert.deepEqual(await command('data.decrypt', { input: sample, password: 'millrace' }), { kg: 25 });
  await assert.rejects(command('data.decrypt', { input: sample, password: 'other' }), /password is wrong/);
  await assert.rejects(
    command('data.decrypt', { input: sample.replace(':1:', ':2:'), password: 'x' }),
    /newer/,
  );
  const input = await command('data.encrypt', {
    input: new Blob(['a\nb'], { type: 'text/csv' }),
    password: 'p',
  });
  const file = await command('data.decrypt', { input, password: 'p' });
  assert.deepEqual([file.type, await file.text()], ['text/csv', 'a\nb']);
});

test('CSV as Excel saves it, and back', async () => {
  const input = new Blob([Buffer.from('Größe;Notiz;Notiz\r\n1,5;"a;""b""\r\nc";x;y\r\n\r\n', 'latin1')]);
  assert.deepEqual(await command('transform.csv.json', { input, rowsFormat: 'objects' }), {
    columnsCount: 4,
    rowsCount: 1,
    headers: ['Größe', 'Notiz', 'Notiz'],
    rows: [{ Größe: '1,5', Notiz: 'a;"b"\r\nc', Notiz_3: 'x', column4: 'y' }],
  });
  await assert.rejects(
    command('transform.csv.json', { input: 'a\n"b\nc' }),
    /line 2: a quote is never closed/,
  );
  assert.equal(
    await command('transform.json.csv', { input: [{ a: '=1+1' }, { a: -2, b: [1] }] }),
    "a,b\r\n'=1+1,\r\n-2,[1]\r\n",
  );
  const table = fc.array(fc.array(fc.string({ unit: fc.constantFrom(...'a ,;"\n\r') }), { minLength: 1 }));
  await fc.assert(
    fc.asyncProperty(table, async (rows) => {
      const csv = await command('transform.json.csv', { input: rows, escapeFormulas: false });
      assert.deepEqual(
        (await command('transform.csv.json', { input: csv, hasHeadersLine: false })).rows,
        rows,
      );
    }),
    { seed: 7 },
  );
});

test('XML, there and back', async () => {
  const xml = '<?page a4?>\n<m:sack xmlns:m="urn:mill" note="a&quot;b">Rye <b>&lt;fine&gt;</b></m:sack>';
  const json = await command('transform.xml.json', { input: xml });
  assert.deepEqual(json['m:sack'].children, ['Rye ', { b: { attributes: {}, children: ['<fine>'] } }]);
  assert.equal(await command('transform.json.xml', { input: json }), xml);
  assert.equal(
    await command('transform.json.xml', { input: { '1 a': ['<', null] } }),
    '<root>\n  <_1_a>&lt;</_1_a>\n  <_1_a/>\n</root>',
  );
  await assert.rejects(command('transform.xml.json', { input: '<a>\n<b></a>' }), /line 2/);
  await assert.rejects(
    command('transform.xml.json', { input: '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>' }),
    /entity/i,
  );
  await assert.rejects(command('transform.xml.json', { input: '<a>'.repeat(1e5) + '</a>'.repeat(1e5) }), {
    code: 'limit',
  });
});
