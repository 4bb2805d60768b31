import assert from 'node:assert/strict';
import test from 'node:test';
import { APP, mill, SACKS } from './outside-values.js';

const RAW = /@text\.raw/;
const EMPTY = /is empty or missing/;
const ALL = ['ledger', 'sack/1', 'sack/2', 'sack/old/3'];

test('a value in "where", "select" or a URI’s expression is a constant', async () => {
  const { run } = await mill();
  const names = (where, x, vars = {}) =>
    run(
      { vars, pipeline: [{ 'property.value.expression': { from: `${SACKS}/*`, where, select: 'name' } }] },
      { x },
    );
  assert.deepEqual(await names("name == '${body.x}'", "O'Hara"), ["O'Hara"]);
  assert.deepEqual(await names('name == "O${body.x}"', "'Hara"), ["O'Hara"]);
  assert.deepEqual(await names('name == ${body.x}', 'rye'), ['rye']);
  assert.deepEqual(await names('name == ${body.x}', 'name'), []);
  assert.deepEqual(await names('kg > ${body.x}', '10'), ["O'Hara"]);
  assert.deepEqual(await names('${body.x}.contains(name)', ['rye']), ['rye']);
  assert.deepEqual(await names('value.${body.x} == 5', 'kg'), ['rye']);
  assert.deepEqual(await names("name matches '${body.x}.*'", 'r'), ['rye']);
  assert.deepEqual(await names("name matches '${body.x}.*'", '.'), []);
  assert.deepEqual(await names('${vars.light} and kg > ${body.x}', 1, { light: 'kg < 10' }), ['rye']);
  assert.deepEqual(await names('${@text.raw(body.x)}', 'kg < 10'), ['rye']);
  await assert.rejects(names('${body.x}', 'kg < 10'), RAW);
  await assert.rejects(names("@property.values('global/${body.x}').size() > 0", '**'), RAW);
  assert.equal(await run([{ body: `$uri:property:${SACKS}/2#name == '\${body.x}'` }], { x: "O'Hara" }), true);
});

test('expressions inside code give values, in quotes or not', async () => {
  const { run } = await mill();
  const body = {
    rows: [
      { name: "O'Hara", kg: 50 },
      { name: 'rye', kg: 5 },
    ],
    x: "O'Hara",
    n: 10,
  };
  const kept = async (include) =>
    (await run([{ 'data.list.filter': { input: '${body.rows}', include } }], body)).map(({ kg }) => kg);
  assert.deepEqual(await kept("item.name == '${body.x}'"), [50]);
  assert.deepEqual(await kept('item.kg < ${body.n}'), [5]);
  assert.deepEqual(await kept('${item.kg < 9} or ${item.kg > 99}'), [5]);
  const rules = [
    '${body.n} * 2 -> twice',
    "'Dear ${body.x}' -> quoted",
    'Dear ${body.x} -> text',
    '${body.n}-${body.n} -> key',
    "body.rows.?[name == '${body.x}'].size() -> found",
  ];
  assert.deepEqual(await run([{ 'data.mapping': { rules } }], body), {
    twice: 20,
    quoted: "Dear O'Hara",
    text: "Dear O'Hara",
    key: '10-10',
    found: 1,
  });
  assert.deepEqual(await run([{ 'data.enrich': { input: {}, do: 'input.n = ${body.n}' } }], body), { n: 10 });
  const script = "const a = 1; return ['${body.x}'.length, ${body.n} + 1, `${a}`, '${name}'];";
  assert.deepEqual(await run([{ 'script.run': script }], body), [6, 11, '1', '${name}']);
  await assert.rejects(run([{ 'script.run': 'return /${body.x}/.test("");' }], body), /regular expression/);
});

test('a value in JMESPath, JSONPath, JSON or a template stays one', async () => {
  const { run } = await mill();
  const x = "a'b'\"`\\${1}<#if>";
  const body = {
    rows: [
      { name: x, kg: 5 },
      { name: 'rye', kg: 50 },
    ],
    x,
    n: 1,
    field: 'kg',
  };
  const query = (text) => run([{ 'data.filter.jmespath': text }], body);
  assert.deepEqual(await query("rows[?name=='${body.x}'].kg"), [5]);
  assert.deepEqual(await query('rows[?name==${body.x}].kg'), [5]);
  assert.deepEqual(await query('rows[?kg > `${body.n}`].kg'), [5, 50]);
  assert.equal(await query('rows[${body.n}].${body.field}'), 50);
  await assert.rejects(query('${body.x}'), RAW);
  const value = (text) => run([{ body: { value: text } }], body);
  assert.deepEqual(await value(`\${@json.path(body, "$.rows[?@.name == '" + body.x + "'].kg")}`), [5]);
  assert.deepEqual(await value(`\${@data.jmespath(body, "rows[?name=='" + body.x + "'].kg")}`), [5]);
  assert.deepEqual(await value('{"a": ${body.x}, "b": "${body.x}"}'), { a: x, b: x });
  assert.deepEqual(await value(`\${'{"a": "' + body.x + '"}'}`), { a: x });
  assert.equal(await run([{ body: 'Dear ${body.x}, ${"$"}{1 + 1}' }, 'transform.ftl'], body), `Dear ${x}, 2`);
});

test('a condition is one expression, wherever its braces stand', async () => {
  const { run } = await mill();
  const ran = async (condition, n) =>
    (await run([{ body: { if: condition, value: 'ran' } }], { n })) === 'ran';
  for (const condition of [
    '${body.n} > 500',
    'body.n > 500',
    "'${body.n}' == '501'",
    '${body.n > 9} and ${true}',
  ])
    assert.deepEqual([await ran(condition, 1), await ran(condition, 501)], [false, true], condition);
  assert.equal(await ran('yes', 1), true);
  await assert.rejects(ran('${body.n} is large', 1), /\$\{body\.amount > 500\}/);
  await assert.rejects(run([{ assert: '${body.n} > 500' }], { n: 1 }), /assertion fails/);
  assert.deepEqual(await run([{ if: '${body.n} > 500' }, { body: 'ran' }], { n: 1 }), { n: 1 });
  assert.equal(await run([{ switch: { '${body.n} > 500': 'high', default: 'low' } }], { n: 1 }), 'low');
  const headers = { runWhen: '${body.n} > 500' };
  assert.deepEqual(await run({ headers, pipeline: [{ body: 'ran' }] }, { n: 1 }), { n: 1 });
});

test('a path may be whole from outside, and a pattern is the author’s', async () => {
  const { run, paths, put, stock } = await mill();
  const remove = async (pattern, x, vars = {}) => {
    await stock();
    await run({ vars, pipeline: [{ 'property.delete': pattern }] }, { x });
    const left = await paths();
    return ALL.filter((path) => !left.includes(path));
  };
  assert.deepEqual(await remove('${body.x}', `$uri:property:${SACKS}/1`), ['sack/1']);
  assert.deepEqual(await remove('${body.x}/3', `${SACKS}/old`), ['sack/old/3']);
  assert.deepEqual(await remove('${vars.all}', '', { all: `${SACKS}/*` }), ['sack/1', 'sack/2']);
  assert.deepEqual(await remove(`${APP}/\${vars.in}/\${body.x}`, 3, { in: 'data/sack/old' }), ['sack/old/3']);
  assert.deepEqual(await remove(`${SACKS}/\${@text.raw(body.x)}`, 'old/*'), ['sack/old/3']);
  // Typed, the author's very words are still a value.
  await assert.rejects(remove('${body.x}', `${SACKS}/*`, { all: `${SACKS}/*` }), RAW);
  await assert.rejects(remove(`${SACKS}/\${body.x}*`, ''), EMPTY);
  await assert.rejects(run([{ 'property.list': '${body.x}' }], {}), EMPTY);
  await assert.rejects(run([{ 'property.put': `${SACKS}/\${body.x}` }], {}), /folder/);

  await put(`${APP}/config/app`, { old: 'old/*' });
  assert.deepEqual(await remove(`${SACKS}/\${@property.lazy('${APP}/config/app#old')}`, ''), ['sack/old/3']);
  const loop = [{ foreach: { in: ['old/*'] } }, { 'property.value.list': `${SACKS}/\${vars.item}` }];
  await stock();
  assert.equal((await run(loop))[0].name, 'oat');
});

test('a file’s own name adds no folder', async () => {
  const { run } = await mill();
  const file = { name: 'a/b.txt', content: 'aGk=', contentEncoding: 'base64' };
  assert.equal(await run([{ 'drive.save': 'in/' }, { 'drive.exists': 'in/b.txt' }], file), true);
});

test('a URI from outside is read, and runs nothing', async () => {
  const { run, put, paths } = await mill();
  const resolve = (x) => run([{ resolve: '${body.x}' }], { x });
  assert.equal(await resolve(`$uri:property:${SACKS}/1#name`), 'rye');
  for (const uri of [
    `$uri:command:property.delete?path=${SACKS}/1`,
    '$uri:secret:key',
    `$uri:property:${SACKS}/`,
    `$uri:property:${SACKS}/%2A`,
    `$uri:property:${SACKS}/1#@command.call('property.delete', {path: '**'})`,
  ]) {
    await assert.rejects(resolve(uri), RAW, uri);
    await assert.rejects(run([{ body: '${@resolve.uri(body.x)}' }], { x: uri }), RAW, uri);
  }
  assert.deepEqual(await paths(), ALL);
  await put(`${SACKS}/typed`, { pipeline: [{ body: 'ran' }] });
  await put(`${APP}/pipeline/other`, { pipeline: [{ body: 'ran' }] });
  await assert.rejects(run([{ 'pipeline.run': '${body.x}' }], { x: `${SACKS}/typed` }), RAW);
  for (const x of ['other', `${APP}/pipeline/other`])
    assert.equal(await run([{ 'pipeline.run': '${body.x}' }], { x }), 'ran');
});

test('URLs: what is the author’s, what may be whole, and the host', async () => {
  const { run, requests } = await mill();
  const vars = { base: 'https://mill.example/v1', rest: 'a/b?c=d', word: 'a&b' };
  const urlOf = async (url, x, more = {}) => {
    await run({ vars, pipeline: [{ 'http.get': { url, ...more } }] }, { x });
    return requests.pop().url;
  };
  assert.equal(await urlOf('${vars.base}/${body.x}/${vars.rest}', '7#1'), `${vars.base}/7%231/a/b?c=d`);
  assert.equal(await urlOf('${vars.base}?q=${vars.word}&r=${body.x}', '&'), `${vars.base}?q=a%26b&r=%26`);
  assert.equal(await urlOf('${body.x}', 'https://a.example/?page=2'), 'https://a.example/?page=2');
  assert.equal(await urlOf('${body.x}/notes', 'https://a.example/7'), 'https://a.example/7/notes');
  assert.equal(await urlOf('https://${body.x}.mill.example/', 'north'), 'https://north.mill.example/');
  assert.equal(await urlOf('/api/${@text.raw(body.x)}', 'a/b?c'), '/api/a/b?c');
  for (const [url, x] of [
    ['https://mill.example${body.x}', '.other.example'],
    ['https://${body.x}/', 'other.example'],
    ['https://${body.x}.mill.example/', 'other.example/'],
    ['/${body.x}/other.example', ''],
    ['${body.x}/notes', 'https://a.example/7#'],
  ])
    await assert.rejects(urlOf(url, x), x ? RAW : EMPTY, url);
  await assert.rejects(urlOf('${body.x}', 'https://other.example', { secret: 'key' }), /gets the secret/);
  assert.equal(await urlOf('${vars.base}', '', { secret: 'key' }), vars.base);
});

test('a body that is written as text gains no field or element', async () => {
  const { run, requests } = await mill();
  const sentAs = async (type, body) => {
    await run([{ 'http.post': { url: '/', headers: { 'content-type': type }, body } }], { x: '<a>&b=1' });
    return requests.pop().body;
  };
  assert.equal(await sentAs('application/x-www-form-urlencoded', 'a=${body.x}'), 'a=%3Ca%3E%26b%3D1');
  assert.equal(await sentAs('text/xml', '<n>${body.x}</n>'), '<n>&lt;a&gt;&amp;b=1</n>');
  assert.equal(await sentAs('text/plain', 'a=${body.x}'), 'a=<a>&b=1');
});

test('an address from outside is one person, and the author’s may be a group', async () => {
  const { run, sent } = await mill();
  const vars = { team: '$uri:group:away', two: 'a@example.org, b@example.org' };
  const reached = async (to, x) => {
    const step = { 'mail.send': { to, bcc: 'log@example.org', message: 'Hi', output: '${vars.report}' } };
    await run({ vars, pipeline: [step] }, { x });
    return sent.splice(0).flatMap((message) => message.to);
  };
  assert.deepEqual(await reached('${vars.team}', ''), ['kim@example.org']);
  assert.deepEqual(await reached('${vars.two}, ${body.x}', 'c@example.org'), [
    'a@example.org',
    'b@example.org',
    'c@example.org',
  ]);
  assert.deepEqual(await reached('${body.x}', ['a@example.org', '$uri:user:ida']), [
    'a@example.org',
    'ida@example.org',
  ]);
  assert.deepEqual(await reached('$uri:user:ida, ${body.x}', 'a@example.org'), [
    'ida@example.org',
    'a@example.org',
  ]);
  for (const to of ['$uri:group:${body.x}', "${'$uri:group:' + body.x}"])
    assert.deepEqual(await reached(to, 'away'), ['kim@example.org']);
  assert.deepEqual(await reached('${@text.raw(body.x)}', vars.team), ['kim@example.org']);
  for (const x of [vars.team, vars.two, '$uri:slack:ops', [vars.team], { email: vars.team }])
    assert.deepEqual(await reached('${body.x}', x), []);
  assert.deepEqual(await reached('$uri:user:${body.x}', `ida, ${vars.team}`), []);
  const listed = { vars: { all: [vars.team] }, pipeline: [{ 'data.list.sort': { input: '${vars.all}' } }] };
  await run({ ...listed, pipeline: [...listed.pipeline, { mail: { to: '${body}', message: 'Hi' } }] });
  assert.deepEqual(sent.pop().to, ['kim@example.org']);
  for (const step of [
    { eval: "@command.call('mail.send', {to: body.x, message: 'Hi'})" },
    { resolve: '$uri:command:mail.send?to=${body.x}&message=Hi' },
  ]) {
    await assert.rejects(run([step], { x: vars.team }), RAW);
    await run([step], { x: 'a@example.org' });
    assert.deepEqual(
      sent.splice(0).map(({ to }) => to),
      [['a@example.org']],
    );
  }
  const report = await run(
    [{ mail: { to: ['${body.x}', 'a@example.org'], message: 'Hi', output: '${body}' } }],
    { x: vars.team },
  );
  assert.match(JSON.stringify(report), RAW);
});

test('HTML that a pipeline puts together has its values escaped when it is mailed', async () => {
  const { run, sent, put } = await mill();
  const to = 'a@example.org';
  await put(`${APP}/pipeline/letter`, { pipeline: [{ body: '<p>${body.x}</p>' }] });
  const message = JSON.stringify({ headers: { to }, body: { content: '<p>${body.x}</p>' } });
  for (const pipeline of [
    [{ body: '<p>${body.x}</p>' }, { mail: { to } }],
    [{ body: "${'<p>' + body.x + '</p>'}" }, { mail: { to, message: '${body}' } }],
    [{ var: { key: 'html', value: '<p>${body.x}</p>' } }, { mail: { to, message: '${vars.html}' } }],
    [{ vars: { set: { open: '<p>' } } }, { mail: { to, message: '${vars.open}${body.x}</p>' } }],
    [{ 'data.mapping': "'<p>' + body.x + '</p>' -> a.html" }, { mail: { to, message: '${body.a.html}' } }],
    [{ 'data.transform': { template: '<p>${x}</p>' } }, { mail: { to } }],
    [{ 'pipeline.run': 'letter' }, { mail: { to } }],
    [{ body: message }, 'notification.send'],
  ]) {
    await run(pipeline, { x: '<b>&' });
    const { content, contentType } = sent.pop();
    assert.deepEqual(
      [content, contentType],
      ['<p>&lt;b&gt;&amp;</p>', 'text/html'],
      JSON.stringify(pipeline),
    );
  }
  const rows = [
    { foreach: '${body.x}' },
    { eval: "vars.rows = (vars.rows ?: '') + '<li>' + vars.item + '</li>'" },
    'foreach.end',
    { mail: { to, message: '<ul>${vars.rows}</ul>' } },
  ];
  await run(rows, { x: ['<', 'b'] });
  assert.equal(sent.pop().content, '<ul><li>&lt;</li><li>b</li></ul>');
  await run([{ body: 'Dear ${body.x}' }, { mail: { to } }], { x: '<b>Ann</b>' });
  assert.equal(sent.pop().contentType, 'text/plain');
});

test('a # without quotes is kept where it is no comment', async () => {
  const { run } = await mill();
  const value = (text) => run(`pipeline:\n  - body.set:\n      value: ${text}\n`, { n: 7, list: [1] });
  assert.equal(await value('Order #${body.n} is ready'), 'Order #7 is ready');
  assert.equal(await value('Order #A-${body.n}'), 'Order #A-7');
  assert.equal(await value('#${body.n}'), '#7');
  assert.deepEqual(await value('${body.list.![ #this + 1 ]}'), [2]);
  assert.equal(await value('Order # or ${body.n}'), 'Order');
  assert.equal(await value('Order\n      #${body.n}'), 'Order');
  assert.equal(await value('5 #${body.n}'), 5);
  await assert.rejects(value('Your\n        order #${body.n}'), /line 4.*in quotes/);
});

test('long numbers keep their digits', async () => {
  const { run, requests } = await mill();
  const [a, b] = ['9007199254740993', '9007199254740992'];
  const text = (steps) =>
    run(
      `body: [${a}, ${b}, ${a}]\npipeline:\n${steps.map((step) => `  - ${step}\n`).join('')}  - body: { value: '\${@json.stringify(body)}', format: none }`,
    );
  assert.equal(await text(['data.list.sort']), `[${b},${a},${a}]`);
  assert.equal(await text(['data.list.distinct']), `[${a},${b}]`);
  assert.equal(await text([`data.list.filter: item == ${a}`]), `[${b}]`);
  assert.equal(await text(['data.encrypt: pw', 'data.decrypt: pw']), `[${a},${b},${a}]`);
  assert.equal(await text([`body: '{"id": \${body[0]}}'`]), `{"id":${a}}`);
  assert.equal(await text(['body: ${@calc.sum(body)}']), '27021597764222978');
  assert.equal(await text(['body: ${@calc.round("12345678901234567.891", 2)}']), '12345678901234567.89');
  assert.equal(await text([`body: \${@convert.toLong('${a}')}`]), a);
  assert.equal(await text([`body: \${@json.path(body, '$[0]')}`]), a);
  assert.equal(await text([`body: \${@text.format('%d', body[0])}`]), `"${a}"`);
  await assert.rejects(text([`assert: { expect: '${b}', actual: ${a} }`]), new RegExp(a));
  await text(['http.delete: /sacks/${body[0]}']);
  assert.equal(requests.pop().url, `/sacks/${a}`);
});
