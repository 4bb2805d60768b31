import assert from 'node:assert/strict';
import test from 'node:test';
import { OmniError } from '../../../src/core/errors.js';
import { resolveCommand } from '../../../src/core/uri/reference.js';
import { command, open, run } from './backend.js';

const APP = 'global/app/mill';

test('headers, vars and body; if, input, output and eval', async () => {
  const result = await run(`
headers: { unit: kg }
vars: { sacks: 3, weight: "\${vars.sacks * 25}" }
body: [4, 9, 2]
pipeline:
  - data.list.sort:
      output: \${vars.sorted}
  - error: { if: false }
  - error: { if: -1 }
  -
  - data.list.limit:v1:
      input: "#{var.sorted}"
      maxLength: 2
      eval: vars.first = body[0]
  - set.var: { name: text, value: "\${vars.weight} \${headers.unit}" }
  - body: ["\${body}", "\${vars.first}", "\${vars.text}"]
`);
  assert.deepEqual(result, [[2, 4], 2, '75 kg']);
});

test('a var is computed once, when it is first read', async () => {
  const vars = { late: '${body.n}', id: '${@text.uuid()}', unread: '${body.a.b.c}' };
  const pipeline = [{ body: { value: { n: 5 } } }, { body: '${{vars.late, vars.id == vars.id}}' }];
  assert.deepEqual(await run({ vars, pipeline }), [5, true]);
  assert.equal(await run({ vars: { a: '${1 + 1}' }, pipeline: [{ 'transform.ftl': '${vars.a}' }] }), '2');
  const loop = { vars: { a: '${vars.b}', b: '${vars.a}' }, pipeline: [{ body: '${vars.a}' }] };
  await assert.rejects(run(loop), /vars\.a depends on itself/);
});

test('blocks nest, and a loop leaves no variable behind', async () => {
  const result = await run(`
body: []
pipeline:
  - foreach: { in: { rye: 1, oats: 7 }, as: grain }
  - foreach: { in: "fine, coarse", as: grade }
  - if:
      true: \${vars.grain.value > 5}
  - eval: "@list.add(body, vars.grade + ' ' + vars.grain.key + vars.loop.grade.index)"
  - if.else
  - eval: "@list.add(body, vars.loop.grain.even)"
  - if.end
  - foreach.end
  - foreach.end:
      eval: "@list.add(body, vars.grain == null)"
`);
  assert.deepEqual(result, [true, true, 'fine oats0', 'coarse oats1', true]);
  await assert.rejects(
    run(['foreach', 'if.end']),
    /step 2 \(if\.end\): the "foreach" of step 1 is still open/,
  );
});

test('switch, exit, except and finally', async () => {
  const cases = { '${body < 3}': 'few', 'body < 10': 'some', default: 'many' };
  assert.equal(await run({ body: 5, pipeline: [{ switch: cases }] }), 'some');
  assert.equal(await run([{ body: 'a' }, 'exit', { body: 'b' }, 'finally', { body: '${body}z' }]), 'az');
  const fail = { error: { message: 'jammed', type: 'stone' } };
  const handlers = [{ except: 'water' }, { body: 'no' }, 'except.end', { except: 'stone' }];
  assert.equal(
    await run([fail, 'exit', ...handlers, { body: '${exception.type}' }, 'except.end', { body: '${body}!' }]),
    'stone!',
  );
  await assert.rejects(run([fail, { except: { drop: false, responseStatusCode: 422 } }]), { status: 422 });
  await assert.rejects(run([fail, 'finally']), /jammed/);
  assert.equal(await run([fail, { finally: { drop: true, do: "body = 'swept'" } }]), 'swept');
});

test('onError retries, ignores, logs and rolls back', async () => {
  let calls = 0;
  const backend = open({
    commands: { flaky: { run: () => (++calls < 3 ? Promise.reject(new Error('not yet')) : calls) } },
  });
  assert.equal(await backend.run([{ flaky: { onError: { action: 'RETRY', times: 2, wait: 0 } } }]), 3);
  assert.equal(await backend.run({ headers: { onCommandError: 'IGNORE' }, body: 1, pipeline: ['error'] }), 1);
  await assert.rejects(
    backend.run({ headers: { onError: 'IGNORE' }, pipeline: [{ error: { onError: 'THROW' } }] }),
  );
  await backend.run([{ error: { message: 'damp', onError: { action: 'retry', wait: 0, then: 'LOG' } } }]);
  assert.match((await backend.command('log.list'))[0].message, /step 1 \(error\): damp/);

  await backend.put(`${APP}/pipeline/undo`, [
    { 'property.schema.put': { path: `${APP}/undone`, value: '${vars.exception.type}' } },
  ]);
  const onError = { action: 'ROLLBACK', pipeline: `uri:property:${APP}/pipeline/undo` };
  await assert.rejects(backend.run([{ error: { type: 'torn', onError } }]));
  assert.equal(await backend.fetcher(`$uri:property:${APP}/undone`), 'torn');
});

test('a stored pipeline gets the query as vars and the post as body, and evaluates neither', async () => {
  const backend = open({ secrets: { key: 'hidden' } });
  await backend.put(
    `${APP}/pipeline/inner`,
    'vars: {a: 0}\npipeline:\n- body: ["${vars.a}", "${body.note}"]',
  );
  await backend.put(`${APP}/pipeline/outer`, [
    { eval: 'body.seen = true' },
    { 'pipeline.start': { key: 'inner', vars: { a: '${vars.a}' } } },
  ]);
  const data = { note: '$uri:secret:key' };
  assert.deepEqual(await backend.post(`$uri:pipeline:${APP}/pipeline/outer?a=\${1}`, data), [
    '${1}',
    data.note,
  ]);
  assert.deepEqual(data, { note: '$uri:secret:key' });
  assert.equal(await command('body.set', { value: '${1 + 1}' }), '${1 + 1}');
});

test('a value in an address cannot add an expression to it', async () => {
  const backend = open();
  await backend.put(`${APP}/data/1`, { n: 1 });
  const read = (id: string) =>
    backend.run({ vars: { id }, pipeline: [{ body: `$uri:property:${APP}/data/\${vars.id}#n` }] });
  assert.equal(await read('1'), 1);
  await assert.rejects(read('1#n + 40 //'), { status: 404 });
});

test('a chain of commands in a URI', async () => {
  const { fetcher, put } = open();
  for (const n of [1, 2, 3]) await put(`${APP}/data/${n}`, n);
  const chain = `property.value.list?pattern=${APP}/data/*|data.list.sort?order=desc|data.list.limit?maxLength=2`;
  assert.deepEqual(await fetcher(resolveCommand(chain)), [3, 2]);
  assert.equal(await fetcher(resolveCommand('body.delete|body.set?value=a;b:"${1}"')), 'a;b:"${1}"');
  assert.equal(
    await fetcher('$uri:pipeline:?body="https://example.org/?a=1&b=2"'),
    'https://example.org/?a=1&b=2',
  );
});

test('iam.run.as lasts to the end of its pipeline', async () => {
  const backend = open({ user: { username: 'ines' }, users: [{ username: 'bo', email: 'bo@example.org' }] });
  assert.equal(await backend.run([{ 'iam.run.as': 'bo' }, { body: '${@user.email()}' }]), 'bo@example.org');
  assert.equal(await backend.run([{ body: '${@user.username()}' }]), 'ines');
});

test('an unknown command goes to the fallback, or is refused by name', async () => {
  await assert.rejects(run(['transform.word.pdf']), {
    code: 'unsupported',
    message: /"transform\.word\.pdf"/,
  });
  const backend = open({ fallback: (uri, init) => Promise.resolve([uri, init.body]) });
  const reply = await backend.run({
    body: 'text',
    pipeline: [{ 'transform.word.pdf': { pages: '${1 + 1}' } }],
  });
  assert.deepEqual(reply, ['$uri:command:transform.word.pdf', { pages: 2, input: 'text' }]);
});

test('an error names the pipeline, step, command, line and position', async () => {
  const backend = open();
  await backend.put(
    `${APP}/pipeline/p`,
    'pipeline:\n  - body.delete\n  - body.set:\n      value: ${1 + body.a}\n',
  );
  const message =
    /^Pipeline global\/app\/mill\/pipeline\/p, step 2 \(body\.set\), line 3: "value": .*column \d+/;
  await assert.rejects(backend.post(`$uri:pipeline:${APP}/pipeline/p`), { message });
  await assert.rejects(run('pipeline:\n  - log:\n      a: 1\n      a: 2\n'), {
    code: 'parse',
    message: /line 4/,
  });
  await assert.rejects(run('steps: []'), /no list of steps/);
  await assert.rejects(run([{ log: 'a', body: 'b' }]), /"body" stands beside/);
});

test('files as people save them', async () => {
  const yaml =
    'vars:\r\n  n: 2\r\npipeline:\r\n  - body: #{vars.n}\r\n  - body:\r\n      value: ${body > 1 ? "Säcke" : "Sack"}\r\n';
  assert.equal(await run(yaml), 'Säcke');
  assert.equal(await run(new Blob([Buffer.from(`\uFEFF${yaml}`, 'utf16le')])), 'Säcke');
  assert.equal(await run('{ // one step\n"pipeline": [{"body": 1},] }'), 1);
  assert.equal(await run('pipeline:\n  body.set:\n    value: 1'), 1);
  assert.equal(await run({ headers: { exprPrefix: '%' }, pipeline: [{ body: '%{1 + 1} ${a}' }] }), '2 ${a}');
});

test('runaway work is stopped, whatever onError says', async () => {
  const backend = open();
  const again = { 'pipeline.run': `${APP}/pipeline/self` };
  await backend.put(`${APP}/pipeline/self`, {
    headers: { onError: 'IGNORE' },
    pipeline: [again, again, 'finally', again],
  });
  await assert.rejects(
    backend.run([again]),
    (error: OmniError) => /limit of 32 levels/.test(error.message) && error.message.length < 200,
  );
  const loop = { foreach: '${vars.many}' };
  await assert.rejects(
    run({ vars: { many: Array(2000).fill(0) }, pipeline: [loop, loop, loop] }),
    /1,000,000 steps/,
  );
  const stop = new AbortController();
  const waiting = backend.fetcher('$uri:pipeline:', {
    method: 'post',
    body: [{ wait: 500_000 }],
    signal: stop.signal,
  });
  setTimeout(() => stop.abort(), 10);
  await assert.rejects(waiting, /abort/i);
});
