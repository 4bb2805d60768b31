import assert from 'node:assert/strict';
import test from 'node:test';
import { command, open, run } from './backend.js';

const APP = 'global/app/mill';
const steps = (...pipeline: unknown[]) => ({ pipeline });

test('a template is found by an older or a computed URI, but never by a body that looks like one', async () => {
  const { run, put, fetcher } = open({ secrets: { key: '{"sacks": 1}' } });
  await put(`${APP}/template/bill`, '${sacks} sacks');
  await fetcher('$uri:drive:/bill.ftl', { method: 'put', body: new Blob(['${sacks} sacks']) });
  for (const template of [
    `uri:property:${APP}/template/bill`,
    `$uri:template:${APP}/template/\${vars.name}`,
    '$uri:drive:/bill.ftl',
  ]) {
    for (const step of [
      { 'transform.ftl': { template, model: { sacks: 4 } } },
      { 'data.transform': { template, input: { sacks: 4 } } },
    ]) {
      assert.equal(await run({ vars: { name: 'bill' }, ...steps(step) }), '4 sacks');
    }
  }
  const typed = { 'body.set': "${'$uri:secret:key'}" };
  assert.equal(await run(steps(typed, 'transform.ftl')), '$uri:secret:key');
  await assert.rejects(run(steps(typed, { 'transform.ftl': { template: '${sacks}', model: '${body}' } })));
  assert.equal(await run(steps({ 'transform.ftl': { template: '${body.n}', input: { n: 2 } } })), '2');
});

test('JSON that is written as text becomes data, and a value between its quotes cannot change its shape', async () => {
  assert.equal(await run('body: |\n  {"a": [1, 2]}\npipeline:\n  - body.set: ${body.a[1]}'), 2);
  const name = 'x", "admin": true, "y": "\\\n';
  const value = '{"q": "\\"", "name": "Dr ${body.name}", "tags": ${body.tags}, "none": ${body.none}}';
  const result = await run({ body: { name, tags: ['a', { b: 1 }] }, ...steps({ 'body.set': value }) });
  assert.deepEqual(result, { q: '"', name: `Dr ${name}`, tags: ['a', { b: 1 }], none: null });
});

test('bare PEL needs no quotes in YAML', async () => {
  const on = (step: string) => run(`body: [{n: 1, ok: true}, {ok: false}]\npipeline:\n  - ${step}`);
  const filter = 'data.list.filter:\n      exclude:';
  assert.deepEqual(await on(`${filter} !item.ok`), [{ n: 1, ok: true }]);
  assert.deepEqual(await on(`${filter} @data.has(item, 'n')`), [{ ok: false }]);
  assert.deepEqual(await on(`${filter} item.ok # a comment`), [{ ok: false }]);
  assert.deepEqual(await on("data.mapping: body[1].n ?: 'none' -> n"), { n: 'none' });
  await assert.rejects(on('body.set: { value: ${1} }'), /line 3.*Put each expression in quotes/);
});

test('runWhen skips the whole pipeline, and a header may name its user', async () => {
  const ran = (headers: object) =>
    run({ headers, body: 'skipped', ...steps({ 'body.set': "${@user.username() ?: 'nobody'}" }) });
  assert.equal(await ran({ runWhen: "#{@instance.profiles().contains('test')}" }), 'skipped');
  assert.equal(await ran({ runWhen: '${vars.unset}' }), 'skipped');
  assert.equal(await ran({ runWhen: '${1 < 2}' }), 'nobody');
  assert.equal(await ran({ Authorization: 'RunAs miller' }), 'miller');
  assert.equal(await ran({ runAs: 'miller' }), 'miller');
  assert.equal(await ran({ authorization: 'Bearer abc' }), 'nobody');
});

test('event.send waits for the listeners if async is false, also for one that sends to itself', async () => {
  const { run, put, command } = open();
  const send = (key: string) => ({ 'event.send': { key, async: false } });
  const note = { 'property.put': { path: `${APP}/data/flour`, value: 'ground' } };
  await put(`${APP}/pipeline/grind`, steps({ 'event.listen': 'grind' }, { wait: 30 }, note));
  assert.equal(await run(steps(send('grind'), { 'property.value.get': `${APP}/data/flour` })), 'ground');
  await put(`${APP}/pipeline/echo`, steps({ 'event.listen': 'echo' }, send('echo')));
  await run(steps(send('echo')));
  assert.equal((await command('log.list'))[0].code, 'limit');
});

test('evalValue: false stores the expressions of a value', async () => {
  const path = `${APP}/data/x`;
  const stored = (evalValue?: unknown) =>
    run(
      steps(
        { 'property.schema.put': { path, value: { a: '${1 + 1}' }, evalValue } },
        { 'property.value.get': path },
      ),
    );
  assert.deepEqual(await stored(true), { a: 2 });
  assert.deepEqual(await stored(false), { a: '${1 + 1}' });
  assert.deepEqual(await stored('false'), { a: '${1 + 1}' });
});

test('evalValue: false stores the record that a value names, with its text as it is', async () => {
  const path = `${APP}/data/x`;
  const body = { record: { note: '${1 + 1}' } };
  const put = { 'property.schema.put': { path, value: '${body.record}', evalValue: false } };
  const source = steps({ 'body.set': "${{record: {note: '$' + '{1 + 1}'}}}" }, put, {
    'property.value.get': path,
  });
  assert.deepEqual(await run(source), body.record);
});

test('data.transform merges the results that share a key', async () => {
  const input = [{ farm: 'a', kg: 1 }, { farm: 'b', kg: 2 }, { kg: 3 }, { farm: 'a', kg: 4 }, { kg: 5 }];
  const parameters = { input, template: { name: '${farm}', loads: ['${kg}'] }, iterate: true };
  for (const groupBy of ['${item.farm}', 'name']) {
    assert.deepEqual(await command('data.transform', { ...parameters, groupBy }), [
      { name: 'a', loads: [1, 4] },
      { name: 'b', loads: [2] },
      { name: null, loads: [3] },
      { name: null, loads: [5] },
    ]);
  }
  await assert.rejects(command('data.transform', { template: 'x', groupBy: 'a' }), /needs "iterate: true"/);
});

test('JMESPath finds own keys alone', async () => {
  const input = [{ a: {} }, { constructor: 2, a: { b: 1 } }];
  const query = (query: string) => command('data.filter.jmespath', { input, query });
  assert.deepEqual(await query('[?constructor && a].constructor'), [2]);
  assert.deepEqual(await query('length([?constructor])'), 1);
  assert.equal(await query('[0].__proto__'), null);
  assert.equal(await run(steps({ 'body.set': "${@data.jmespath({a: 1}, '__proto__')}" })), null);
});

test('a file from the drive can be read as text or as data', async () => {
  const { run, fetcher } = open();
  const body = new Blob([Buffer.from('{"crop": "Räps"}', 'latin1')]);
  await fetcher('$uri:drive:/a.json', { method: 'put', body });
  const read = (step: unknown) => run(steps({ 'drive.read': '/a.json' }, step));
  assert.equal(await read({ 'body.set': '${@convert.toMap(body).crop}' }), 'Räps');
  assert.deepEqual(await read({ 'body.set': { format: 'json' } }), { crop: 'Räps' });
  assert.equal(await read({ 'body.set': { format: 'text' } }), '{"crop": "Räps"}');
  await assert.rejects(read({ 'body.set': '${body.crop}' }), /cannot read "crop" of a file/);
  assert.equal(await read({ 'drive.exists': '/a.json' }), true);
  assert.equal(await run(steps({ 'drive.delete': '/a.json' }, { 'drive.exists': '/a.json' })), false);
});

test("an app's setting may point at a shared one, which a record may not", async () => {
  const { run, put } = open();
  const lazy = (path: string) => run(steps({ 'body.set': `#{@property.lazy('${path}#to')}` }));
  const to = '"$uri:property:global/app/admin/data/all#mail.desk';
  await put(`${APP}/config/app`, { to });
  await put(`${APP}/data/x`, { to });
  await assert.rejects(lazy(`${APP}/config/mill`), /admin\/data\/all does not exist/);
  await put('global/app/admin/data/all', { mail: { desk: 'desk@example.org' } });
  assert.equal(await lazy(`${APP}/config/mill`), 'desk@example.org');
  assert.equal(await lazy(`${APP}/data/x`), to);
});

test('datetime, content.get and @convert.toXMLString answer, and an unknown command is named', async () => {
  assert.match(await run(steps({ datetime: 'yyyy-MM' })), /^\d{4}-\d\d$/);
  assert.equal(await open({ secrets: { a: 'b' } }).run(steps({ 'content.get': '$uri:secret:a' })), 'b');
  assert.match(await run(steps({ 'body.set': '${@convert.toXMLString({a: 1})}' })), /<a>1<\/a>/);
  await assert.rejects(run(steps({ 'pdf.merge': 'a' })), {
    code: 'unsupported',
    message: /no command "pdf.merge"/,
  });
});
