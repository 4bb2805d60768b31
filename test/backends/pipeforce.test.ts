import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pipeforceBackend } from '../../src/backends/pipeforce/index.js';
import { readJson, writeJson } from '../../src/core/exact-number.js';
import { contentOf, upload } from '../../src/core/files/content-reference.js';
import { failure, startHub, tokenFor } from '../support/hub.js';

const ADA = tokenFor({
  preferred_username: 'ada',
  given_name: 'Ädä',
  realm_access: { roles: ['ROLE_USER'] },
  groups: ['/sales'],
});
const PATH = 'global/app/a/data/person/1';
const RECORD = `$uri:property:${PATH}`;

async function connect(t, options = {}) {
  const hub = await startHub(t);
  const fetcher = pipeforceBackend({ url: hub.url, token: ADA, ...options });
  const run = (name, body = {}): Promise<any> => fetcher(`$uri:command:${name}`, { method: 'post', body });
  return { ...hub, fetcher, run, last: () => hub.requests.at(-1) };
}

test('a property is written, read from its envelope, and deleted; nothing in it is evaluated', async (t) => {
  const { fetcher, properties } = await connect(t);
  const value = { note: '${1 + 1} #{vars.x}', age: 3 };
  await fetcher(RECORD, { method: 'put', body: value });
  assert.deepEqual(await fetcher(RECORD), value);
  assert.equal(await fetcher(RECORD, { as: 'text' }), JSON.stringify(value));
  await fetcher(RECORD, { method: 'delete' });
  assert.equal(properties.size, 0);
  await assert.rejects(fetcher(RECORD), { code: 'status', status: 404, uri: RECORD });
});

test('a property keeps the digits that a double would round', async (t) => {
  const { fetcher } = await connect(t);
  const text = '{"id":9007199254740993,"sum":12345678901234567.89}';
  await fetcher(RECORD, { method: 'put', body: readJson(text) });
  assert.deepEqual([await fetcher(RECORD, { as: 'text' }), writeJson(await fetcher(RECORD))], [text, text]);
});

test('a post creates under a new uuid, and the parts of an app get their types', async (t) => {
  const { fetcher, properties } = await connect(t);
  const { uri, uuid }: any = await fetcher('$uri:property:global/app/a/data/p/', {
    method: 'post',
    body: { a: 1 },
  });
  assert.equal(uri, `$uri:property:global/app/a/data/p/${uuid}`);
  assert.deepEqual(await fetcher(uri), { a: 1 });
  await fetcher('$uri:property:global/app/a/form/f', { method: 'put', body: {} });
  await fetcher('$uri:property:global/app/a/pipeline/p', { method: 'put', body: 'pipeline: []' });
  assert.deepEqual(
    [...properties.values()].map(({ type }) => type),
    ['application/json', 'application/json; type=form', 'application/yaml; type=pipeline'],
  );
  assert.equal(await fetcher('$uri:property:global/app/a/pipeline/p'), 'pipeline: []');
});

test('a write from a stale base is a conflict, and changes nothing', async (t) => {
  const { fetcher, store, properties } = await connect(t);
  store(PATH, { name: 'Ada', age: 1 });
  const base = await fetcher(RECORD);
  await fetcher(RECORD, { method: 'put', body: { name: 'Mine' }, base });
  await assert.rejects(fetcher(RECORD, { method: 'put', body: { name: 'Late' }, base }), {
    code: 'conflict',
  });
  assert.deepEqual(await fetcher(RECORD), { name: 'Mine' });
  properties.clear();
  await assert.rejects(fetcher(RECORD, { method: 'put', body: {}, base }), /has been deleted/);
});

test('a path is never taken for a pattern or an expression', async (t) => {
  const { fetcher, requests } = await connect(t);
  for (const path of ['global/**', 'global/%2A', 'global/%24%7Bx%7D', '']) {
    await assert.rejects(fetcher(`$uri:property:${path}`, { method: 'delete' }), { code: 'uri' });
  }
  assert.equal(requests.length, 0);
});

for (const size of [0, 5, 11_000_000]) {
  test(`an upload of ${size} bytes becomes an attachment, and comes back the same`, async (t) => {
    const { fetcher } = await connect(t);
    const bytes = Uint8Array.from({ length: size }, (_, index) => index % 251);
    const shares: number[] = [];
    const file = new File([bytes], 'a ${b} & ü.json', { type: 'application/json' });
    const reference = await upload(file, 'name', fetcher, { onProgress: (share) => shares.push(share) });
    const content = await contentOf({ ...reference }, fetcher);
    assert.equal(content.type, 'application/json');
    assert.ok(Buffer.from(await content.arrayBuffer()).equals(bytes));
    assert.deepEqual([shares.at(-1), shares], [1, shares.toSorted()]);
  });
}

test('a reference means the attachment of its name, and never the record', async (t) => {
  const { fetcher } = await connect(t);
  for (const name of ['a.txt', 'b.txt'])
    await fetcher(RECORD, { method: 'put', body: new File([name], name) });
  await fetcher(RECORD, { method: 'put', body: { first: 'a.txt' } });
  const read = (name: string) => contentOf({ name, content: RECORD }, fetcher);
  assert.equal(await (await read('b.txt')).text(), 'b.txt');
  await assert.rejects(read('c.txt'), { status: 404 });
});

test("an author's expression reaches the hub, while a user's text stays text", async (t) => {
  const { fetcher, run, commands } = await connect(t);
  commands.echo = commands['function.run'] = commands['notification.send'] = (parameters) => parameters;
  assert.deepEqual(await fetcher('$uri:command:echo?me=#{@util.getLoggedInUser()}&a=1%262'), {
    me: 'ada',
    a: '1&2',
  });
  assert.deepEqual(await fetcher('$uri:command:echo?search=%24%7Bx%7D'), { search: '${x}' });
  const message = { to: ['a@example.org'], subject: '#{secret}', model: { deep: ['${x}'] } };
  assert.deepEqual(await run('notification.send', message), message);
  assert.deepEqual((await run('function.run?name=f', { args: { a: '${x}' } })).args, { a: '${x}' });
});

test('the commands of Python functions go to the hub, with their code as it is', async (t) => {
  const { run, commands } = await connect(t);
  const parameters = { name: 'shop:tax', code: 'label = f"${price}"\n' };
  for (const name of ['function.put', 'function.get', 'function.delete', 'test.run', 'shop:util.tax:gross']) {
    commands[name] = (given) => ({ command: name, given });
    assert.deepEqual(await run(name, parameters), { command: name, given: parameters });
  }
});

test('pipelines are run by POST, stored or ad hoc', async (t) => {
  const { fetcher, commands, last } = await connect(t);
  commands.pipeline = () => 'done';
  assert.equal(await fetcher('$uri:pipeline:global/app/a/pipeline/p?x=1'), 'done');
  assert.deepEqual(
    [last().method, last().pathname, last().parameters],
    ['POST', '/api/v3/pipeline:global/app/a/pipeline/p', { x: '1' }],
  );
  await fetcher('$uri:pipeline:', { method: 'post', body: 'pipeline: []' });
  assert.deepEqual(
    [last().headers['content-type'], String(last().body)],
    ['application/yaml', 'pipeline: []'],
  );
});

test('an error names the URI, the place and the cause', async (t) => {
  const { fetcher, run, commands, server } = await connect(t);
  commands.pipeline = () => {
    throw failure(500, 'No such drive', { commandName: 'drive.read', commandLine: 4 });
  };
  await assert.rejects(fetcher('$uri:pipeline:p'), {
    status: 500,
    message: '$uri:pipeline:p: the hub answered with status 500 (command drive.read, line 4): No such drive',
  });
  commands['function.run'] = () => ({ status: 'error', statusCode: 500, statusMessage: 'Division by zero' });
  await assert.rejects(run('function.run'), /Division by zero/);
  commands['property.schema.put'] = () => '<!doctype html><title>Sign in</title>';
  await assert.rejects(fetcher(RECORD, { method: 'put', body: {} }), {
    message: /asks to sign in/,
    outcome: 'refused',
  });
  for (const name of ['store.export', 'drive.teleport'])
    await assert.rejects(run(name), { code: 'unsupported' });
  server.close().closeAllConnections();
  await assert.rejects(fetcher(RECORD), { code: 'network', uri: RECORD });
  await assert.rejects(pipeforceBackend({ url: 'hub' })(RECORD), /not an http or https URL/);
});

test('the token goes to the hub alone, also after a redirect', async (t) => {
  const other = await startHub(t);
  let count = 0;
  const { fetcher, run, last, server } = await connect(t, { token: async () => `t${++count}` });
  await run('body.set');
  await run('body.set');
  assert.equal(last().headers.authorization, 'Bearer t2');
  const elsewhere = `${other.url}/api/v3/command/body.set?value=1`;
  await fetcher(elsewhere);
  server
    .removeAllListeners('request')
    .on('request', (_, reply) => reply.writeHead(307, { location: elsewhere }).end());
  await fetcher('$uri:command:body.set');
  assert.deepEqual(
    other.requests.map(({ headers }) => headers.authorization),
    [undefined, undefined],
  );
});

test('the user comes from the token, or else from the hub', async (t) => {
  const { fetcher, url, commands, last } = await connect(t);
  const { username, firstName, roles, groups }: any = await fetcher('$uri:user:');
  assert.deepEqual([username, firstName, roles, groups], ['ada', 'Ädä', ['ROLE_USER'], ['sales']]);
  commands['iam.user.roles'] = () => ['ROLE_DEVELOPER'];
  commands['iam.user.groups'] = () => [{ name: 'it' }];
  const basic = pipeforceBackend({ url: `${url}/api/v3/`, token: 'Basic YTpi' });
  assert.deepEqual(await basic('$uri:user:'), { username: 'ada', roles: ['ROLE_DEVELOPER'], groups: ['it'] });
  assert.equal(last().headers.authorization, 'Basic YTpi');
});

test('a text falls back from the region to the language to English', async (t) => {
  const { fetcher, commands, requests } = await connect(t);
  const all = { de: { price: 'Preis' }, en: { price: 'Price', tax: 'Tax' } };
  commands['i18n.messages'] = ({ app, context, locale }) =>
    (`${app}/${context}` === 'shop/form' && all[locale]) || {};
  const text = (key) => fetcher(`$uri:i18n:shop/form/${key}?locale=de-AT`);
  assert.deepEqual(await Promise.all([text('price'), text('tax')]), ['Preis', 'Tax']);
  await assert.rejects(text('none'), { status: 404 });
  assert.equal(requests.length, 3);
});

test('tasks are listed, claimed and completed with the commands that a hub has', async (t) => {
  const { run, commands, last } = await connect(t);
  const task = (id, assignee) => ({
    id,
    name: `Prüfe ${id}`,
    assignee,
    created: `2026-01-0${id}T09:00:00.000+0100`,
    processInstanceId: `p${id}`,
  });
  const tasks = [task('1', null), task('2', 'ada'), task('3', 'bo')];
  Object.assign(commands, {
    'workflow.tasks': ({ assignee }) => tasks.filter((one) => !assignee || one.assignee === assignee),
    'workflow.variables.get': () => ({ days: 3 }),
    'workflow.task.claim': () => undefined,
    'workflow.task.complete': ({ variables }) => variables,
    'workflow.start': () => undefined,
  });
  const ids = async (search, query = '') =>
    (await run(`workflow.tasks${query}`, search)).map(({ id }) => id).join();
  assert.equal(await ids({}), '3,2,1');
  assert.equal(await ids({ filter: 'Assigned to Me' }), '2');
  assert.equal(await ids({}, '?assignee=#{@util.getLoggedInUser()}'), '2');
  assert.equal(await ids({ filter: 'TODO' }), '1');
  assert.equal(await ids({ search: 'prufe 3' }), '3');
  assert.equal(await run('workflow.tasks.count'), 3);
  const [first] = await run('workflow.tasks', { offset: 1, limit: 1, labels: { Days: 'days' } });
  assert.deepEqual([first.created, first.labels], ['2026-01-02T09:00:00.000+01:00', { Days: 3 }]);
  assert.deepEqual(
    (await run('workflow.filter.list')).map(({ name }) => name),
    ['All Tasks', 'Assigned to Me', 'TODO'],
  );

  assert.deepEqual((await run('workflow.task.get', { taskId: '2' })).actions, ['complete']);
  await run('workflow.task.claim', { taskId: '1' });
  assert.deepEqual(last().parameters, { taskId: '1', username: 'ada' });
  assert.deepEqual(await run('workflow.task.complete', { taskId: '2', variables: { a: '${x}' } }), {
    a: '${x}',
  });
  assert.deepEqual(await run('workflow.start', { key: 'a_b' }), { processInstanceId: 'p3' });
  await assert.rejects(run('workflow.task.claim', { taskId: '3' }), { code: 'conflict' });
  await assert.rejects(run('workflow.task.get', { taskId: '9' }), { status: 404 });
  await assert.rejects(run('workflow.comment.add'), { code: 'unsupported' });
  await assert.rejects(run('workflow.tasks', { filter: 'Started by Me' }), { code: 'unsupported' });
});
