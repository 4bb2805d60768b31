import assert from 'node:assert/strict';
import test from 'node:test';
import { APP, mill, SACKS } from './outside-values.js';

async function failure(pipeline, body): Promise<string> {
  const { run } = await mill();
  const { message } = await run(pipeline, body).then(
    () => assert.fail('It ran.'),
    (thrown) => thrown,
  );
  return message.replace(/^Pipeline \S+ step 1 \S+ /, '');
}

const where = (code) => [{ 'property.value.expression': { from: `${SACKS}/*`, where: code } }];

test('an error in code quotes what its author wrote', async () => {
  const body = { v: "O'Hara", n: 1, rows: [{}] };
  assert.match(
    await failure(where("kilo.x > ${body.n} and name == '${body.v}'"), body),
    /^Expression "kilo\.x > \$\{body\.n\} and name == '\$\{body\.v\}'", line 1, column 6: /,
  );
  assert.match(
    await failure(where("name != '${body.v}' and\nkilo.x > 1"), body),
    /^Expression "name != '\$\{body\.v\}' and kilo\.x > 1", line 2, column 6: /,
  );
  for (const pipeline of [
    where("name == '${body.v}' and"),
    [{ body: `$uri:property:${SACKS}/1#kilo.x == '\${body.v}'` }],
    [{ 'data.list.filter': { input: '${body.rows}', include: "item.kilo.x == '${body.v}'" } }],
    [{ 'data.mapping': "'${body.v}' + body.kilo.x -> a" }],
    [{ log: { message: 'x', if: "body.kilo.x == '${body.v}'" } }],
  ]) {
    const message = await failure(pipeline, body);
    assert.match(message, /Expression "[^"]*'\$\{body\.v\}'/);
    assert.doesNotMatch(message, /json\.load|\?: ''|text\.raw/);
  }
});

test('a value that was meant as an operator is shown its spelling', async () => {
  for (const op of ['==', '>', 'lt', '> 3 and kg <'])
    assert.match(
      await failure(where('kg ${body.op} 3'), { op }),
      /^Expression "kg \$\{body\.op\} 3".*write \$\{@text\.raw\(body\.op\)\}\.$/,
    );
});

test('a refused value is named by its expression', async () => {
  for (const [step, x] of [
    [{ 'property.delete': `${SACKS}/\${body.a}/\${body.x}` }, '*'],
    [{ 'property.get': `${SACKS}/\${body.a}/\${body.x}` }, '..'],
    [{ body: `$uri:property:${SACKS}/\${body.x}` }, 'a/b'],
    [{ 'http.get': 'https://mill.example${body.x}' }, '.other.example'],
  ])
    assert.match(
      await failure([step], { a: 'old', x }),
      /The value ".+" of \$\{body\.x\} would .* write \$\{@text\.raw\(body\.x\)\}\.$/,
    );
});

test('an empty value is not advised to be raw', async () => {
  for (const step of [
    { 'http.get': 'https://mill.example/${body.a}/${body.x}' },
    { 'http.get': 'https://mill.example${body.x}' },
    { 'property.delete': `${SACKS}/\${body.x}*` },
    { body: `$uri:property:${SACKS}/\${body.x}` },
  ]) {
    const message = await failure([step], { a: 1 });
    assert.match(message, /The value of \$\{body\.x\} is empty or missing, .* a default/);
    assert.doesNotMatch(message, /text\.raw|the host/);
  }
});

test('a header that cannot be sent is named', async () => {
  const get = (headers) => [{ 'http.get': { url: 'https://mill.example/', headers } }];
  assert.match(await failure(get({ 'x-a': '${body.v}' }), { v: 'Zoë 李' }), /has "李" in "x-a".* Latin-1/);
  assert.match(await failure(get({ 'x a': 1 }), {}), /"x a", which cannot be the name of a header/);
  const { run, requests } = await mill();
  await run(get({ 'x-a': '${body.v}' }), { v: 'Zoë' });
  assert.equal(requests.pop().headers['x-a'], 'Zoë');
});

test('straight after the host, a value may be the path', async () => {
  const { run, requests } = await mill();
  const urlOf = async (url, x) => {
    await run(
      { vars: { api: 'https://mill.example' }, pipeline: [{ 'http.get': { url, secret: 'key' } }] },
      { x },
    );
    return requests.pop().url;
  };
  assert.equal(await urlOf('http://mill.example:81${body.x}', '/p/2?x=1'), 'http://mill.example:81/p/2?x=1');
  assert.equal(await urlOf('${vars.api}${body.x}/notes', '/p/2'), 'https://mill.example/p/2/notes');
  assert.equal(await urlOf('https://me:a${body.x}@mill.example/', '/b'), 'https://me:a%2Fb@mill.example/');
  await assert.rejects(urlOf('${vars.api}${body.x}/notes', '/p#'), /the rest of the URL/);
  await assert.rejects(urlOf('${vars.api}${body.x}', '@other.example'), /the host/);
  await assert.rejects(urlOf('https://api${body.x}.mill.example', '/'), /the host/);
});

test('an empty value beside a * lists all, and removes nothing', async () => {
  const { run, paths } = await mill();
  const pattern = `${SACKS}/\${body.x}*`;
  assert.equal((await run([{ 'property.value.list': pattern }], { x: '' })).length, 2);
  for (const command of ['property.delete', 'property.revert'])
    await assert.rejects(run([{ [command]: pattern }], { x: '' }), /match more/);
  await assert.rejects(run([{ 'property.value.list': `${SACKS}/\${body.x}/*` }], { x: '' }), /a folder/);
  assert.equal((await paths()).length, 4);
});

test('JSON text becomes data where it is a whole value, unless the step says otherwise', async () => {
  const { run } = await mill();
  const [value, path] = ['${body.v}', `${APP}/data/note`];
  const [variable, stored] = [
    { body: { value: ['${vars.x}'] } },
    { body: [`\${@property.value('${path}')}`] },
  ];
  for (const [pipeline, expected] of [
    [[{ var: { key: 'x', value } }, variable], { a: 1.5 }],
    [[{ var: { key: 'x', value, format: 'none' } }, variable], '{"a": 1.50}'],
    [[{ vars: { set: { x: value } } }, variable], '{"a": 1.50}'],
    [{ vars: { x: value }, pipeline: [variable] }, '{"a": 1.50}'],
    [[{ 'property.put': { path, value } }, stored], { a: 1.5 }],
    [[{ 'property.put': { path, value, type: 'text/plain' } }, stored], '{"a": 1.50}'],
  ])
    assert.deepEqual(await run(pipeline, { v: '{"a": 1.50}' }), [expected], JSON.stringify(pipeline));
  assert.equal(await run([{ body: { value, format: 'none' } }], { v: '[1]' }), '[1]');
});
