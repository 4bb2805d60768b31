import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { createTransport } from 'nodemailer';
import { SMTPServer } from 'smtp-server';
import { listen } from '../../../scripts/listen.mjs';
import { automationBackend } from '../../../src/automation.js';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { httpBackend } from '../../../src/backends/http.js';
import { office } from './office.js';

const MAIL = { to: '$uri:user:ida', subject: 'Stock', message: 'Low' };
const outcomes = async ({ run }) =>
  (await run('notification.list')).map((one) => `${one.outcome} ${one.attempts}`);

/** Answers each request with the next of `replies`, and then with 200. Status 0 cuts the line. */
async function webhooks(t, replies: (number | [number, Record<string, string>])[] = []) {
  const posts = [];
  const server = createServer(async (request, response) => {
    posts.push({
      time: Date.now(),
      path: request.url,
      type: request.headers['content-type'],
      body: JSON.parse(await text(request)),
    });
    const [status, headers] = [replies.shift() ?? 200].flat() as [number, any];
    if (status) response.writeHead(status, headers).end('ok');
    else response.destroy();
  });
  const origin = await listen(server);
  t.after(() => server.close().closeAllConnections());
  const routes = ['email', 'slack', 'slack:sales', 'teams'];
  const channels = Object.fromEntries(routes.map((route) => [route, `${origin}/secret/${route}`]));
  return { posts, ...office({ channels, fallback: httpBackend() }) };
}

test('each URL gets the payload that its service documents', async (t) => {
  const { posts, send } = await webhooks(t);
  const to = ['a@example.org', '$uri:slack:ops', '$uri:slack:sales', '$uri:teams:ops'];
  await send({
    to,
    bcc: '$uri:slack:boss',
    subject: 'A<B',
    message: '[x](y)\n1 & 2',
    attachments: [new File(['hi'], 'a.txt')],
  });
  const [email, slack, sales, teams] = posts
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ body }) => body);
  assert.deepEqual([...new Set(posts.map(({ type }) => type))], ['application/json']);
  assert.deepEqual([email.to, email.attachments[0].content], [['a@example.org'], btoa('hi')]);
  assert.deepEqual([slack, sales], Array(2).fill({ text: '*A&lt;B*\n[x](y)\n1 &amp; 2' }));
  const [{ contentType, content: card }] = teams.attachments;
  assert.deepEqual(
    [teams.type, contentType, card.type],
    ['message', 'application/vnd.microsoft.card.adaptive', 'AdaptiveCard'],
  );
  assert.deepEqual(
    card.body.map(({ inlines: [run] }) => `${run.type} ${run.text}`),
    ['TextRun A<B', 'TextRun [x](y)', 'TextRun 1 & 2'],
  );
});

test('a passing failure is tried three times, a refusal once, and both again on request', async (t) => {
  const backend = await webhooks(t, [503, 429, 500, 404]);
  await backend.send(MAIL);
  const {
    messages: [{ id, error }],
  } = await backend.send(MAIL);
  assert.deepEqual(await outcomes(backend), ['failed 1', 'failed 3']);
  assert.match(error, /status 404/);
  assert.doesNotMatch(error + (await backend.log()), /secret/);
  await backend.run('notification.retry', { id });
  await backend.run('notification.retry', { id });
  assert.deepEqual(await outcomes(backend), ['delivered 2', 'failed 3']);
});

test('Retry-After is waited for, in seconds or as a date on the clock of the service', async (t) => {
  const dated = { date: 'Sun, 06 Nov 1994 08:49:37 GMT', 'retry-after': 'Sun Nov  6 08:49:38 1994' };
  const backend = await webhooks(t, [
    [429, { 'retry-after': '1' }],
    [503, dated],
    [429, { 'retry-after': '0' }],
  ]);
  await backend.send(MAIL);
  const [first, second, third] = backend.posts.map(({ time }) => time);
  assert.ok(second - first >= 1000 && third - second >= 1000);
  assert.deepEqual(await outcomes(backend), ['delivered 4']);
});

test('a long wait holds up no sender, and no other tab cuts it short', async (t) => {
  const backend = await webhooks(t, [
    [429, { 'retry-after': '3600' }],
    [429, { 'retry-after': '999999' }],
  ]);
  await backend.send(MAIL);
  await backend.as('jon').run('notification.resume');
  await backend.send(MAIL);
  assert.deepEqual(await outcomes(backend), ['failed 1', 'pending 1']);
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 3_600_000 });
  await backend.run('notification.resume');
  assert.deepEqual(await outcomes(backend), ['failed 1', 'delivered 2']);
});

test('a message of version 2 waits for its time, and then goes out by itself', async (t) => {
  const writes = JSON.parse(readFileSync(new URL('stored-format-2.json', import.meta.url), 'utf8'));
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const backend = office({ channels: { email: () => arrive(Date.now()) } });
  await backend.storage.commit(writes);
  const { notBefore } = writes[0].value;
  t.mock.timers.enable({ apis: ['Date', 'setTimeout'], now: notBefore - 60_000 });
  await backend.run('notification.resume');
  assert.deepEqual(await outcomes(backend), ['pending 1']);
  t.mock.timers.tick(60_000);
  assert.equal(await arrived, notBefore);
});

test('a post whose reply is lost is not made again, while one that found no server is', async (t) => {
  const backend = await webhooks(t, [0, 504]);
  await backend.send(MAIL);
  await backend.send(MAIL);
  assert.deepEqual([backend.posts.length, await outcomes(backend)], [2, ['unknown 1', 'unknown 1']]);
  assert.match(await backend.log(), /may not have arrived/);

  const server = createServer();
  const email = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  const unconnected = office({ channels: { email }, fallback: httpBackend() });
  await unconnected.send(MAIL);
  assert.deepEqual(await outcomes(unconnected), ['failed 3']);
});

test('a message that no channel takes is kept, and is in the inbox', async () => {
  const backend = office({ channels: undefined });
  await backend.send(MAIL);
  assert.deepEqual(await outcomes(backend), ['undelivered 0']);
  assert.deepEqual(await backend.as('ida').subjects(), ['Stock']);
  assert.deepEqual(await backend.as('jon').subjects(), []);
});

/** What a tab leaves behind if it is closed after its first `commits` commits. */
async function leftAfter(commits: number) {
  const [storage, left] = [new MemoryStorage(), new MemoryStorage()];
  const commit = storage.commit.bind(storage);
  storage.commit = async (writes) => {
    if (commits-- > 0) await left.commit(writes);
    await commit(writes);
  };
  await office({}, storage).send(MAIL);
  return office({}, left);
}

test('a message that was left pending is sent once, however many tabs look', async () => {
  const next = await leftAfter(1);
  await office({ channels: {} }, next.storage).run('notification.resume');
  assert.deepEqual(await outcomes(next), ['pending 0']);
  await Promise.all([next.run('notification.resume'), next.as('jon').run('notification.resume')]);
  assert.deepEqual([next.sent.length, await outcomes(next)], [1, ['delivered 1']]);
});

test('a message that was cut off while it was being sent goes out again only on request', async () => {
  const next = await leftAfter(2);
  const [{ id }] = await next.run('notification.resume');
  assert.deepEqual([next.sent.length, await outcomes(next)], [0, ['unknown 1']]);
  assert.match(await next.log(), /"Stock" may not have arrived/);
  await next.run('notification.retry', { id });
  assert.deepEqual([next.sent.length, await outcomes(next)], [1, ['delivered 2']]);
});

test('the records of version 1 keep opening, and newer ones are refused', async () => {
  const writes = JSON.parse(readFileSync(new URL('stored-format-1.json', import.meta.url), 'utf8'));
  const { storage, as, sent } = office();
  await storage.commit(writes);
  const ida = as('ida');
  await ida.run('notification.resume');
  assert.deepEqual([sent[0].to, await ida.subjects()], [['ida@example.org'], ['Stock']]);
  assert.deepEqual((await ida.run('notification.preferences.get')).subscriptions[1], {
    name: 'task-commented',
    enabled: false,
  });

  const newer = { table: 'notifications', key: 'choices/ida', value: { version: 3 } } as const;
  await storage.commit([newer]);
  await assert.rejects(ida.run('notification.preferences.put', { channels: { sms: true } }), /newer/);
  assert.deepEqual((await storage.get(newer.table, newer.key)).value, newer.value);
});

test("the manual's channel sends mail over SMTP, and bcc is in the envelope alone", async (t) => {
  const received = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: async (stream, { envelope }, done) => {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), data: await text(stream) });
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close());
  const smtp = createTransport({ host: '127.0.0.1', port: server.server.address().port });

  const manual = readFileSync('docs/notifications.md', 'utf8');
  const [source] = /^async function email\([^]*?^\}/m.exec(manual);
  const email = new Function('smtp', `return ${source}`)(smtp);
  const mail = {
    to: 'a@example.org',
    cc: 'b@example.org',
    bcc: 'hidden@example.org',
    subject: 'Stock\r\nX-Added: yes',
    message: '<p>${body}</p> left',
    attachments: [{ name: 'stock.csv', content: 'pears,2' }],
  };
  const body = { body: '2 < 3', pipeline: [{ 'mail.send': mail }] };
  await automationBackend({ channels: { email } })('$uri:pipeline:', { method: 'post', body });

  const [{ to, data }] = received;
  assert.deepEqual(to, ['a@example.org', 'b@example.org', 'hidden@example.org']);
  assert.doesNotMatch(data, /hidden|^Bcc|^X-Added/im);
  for (const part of ['Cc: b@example.org', '<p>2 &lt; 3</p>', 'filename=stock.csv', btoa('pears,2')]) {
    assert.ok(data.includes(part), part);
  }
});
