import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { append, APP, onOrder } from '../automation/journal/tabs.js';
import { diagram, service, task, until } from '../automation/workflow/engine.js';
import { startSite } from '../support/site.js';
import { MODULE, pageOf } from './embedding-subjects.js';

const DEVELOPER = JSON.stringify({ username: 'bo', roles: ['ROLE_DEVELOPER'] });
const PAGES = {
  '/': '<!doctype html><title>Tab</title>',
  '/portal': pageOf(
    `<omni-provider store="default" user='${DEVELOPER}'><omni-app></omni-app></omni-provider>`,
    MODULE,
  ),
};

async function signIn(page: Page, username: string, name = 'default') {
  await page.evaluate(`import('/dist/omni.js').then(({ localBackend }) => {
    window.fetcher = localBackend({ name: '${name}', user: { username: '${username}' } });
  })`);
  const call = (uri: string, method = 'get', body?: unknown): Promise<any> =>
    page.evaluate(([uri, init]) => (window as any).fetcher(uri, init), [uri, { method, body }] as const);
  const run = (command: string, body = {}) => call(`$uri:command:${command}`, 'post', body);
  return {
    run,
    put: (path: string, body: unknown) => call(`$uri:property:${APP}/${path}`, 'put', body),
    names: (folder: string) => run('property.value.list', { pattern: `${APP}/${folder}/*` }),
  };
}

/** A site that leaves the requests for `/slow` unanswered, and refuses `missing`, until told otherwise. */
async function startSlowSite(t) {
  const server = { isSlow: true, slow: 0, missing: '', chunks: new Set<string>() };
  const site = await startSite(t, {
    pages: PAGES,
    routes: { '/hook': { json: {} }, '/slow': { json: {} } },
    intercept({ url = '' }, response) {
      if (url.startsWith('/dist/')) server.chunks.add(url);
      if (url === server.missing) return Boolean(response.writeHead(404).end());
      if (url === '/slow') server.slow++;
      return url === '/slow' && server.isSlow;
    },
  });
  return { site, server, page: await site.open() };
}

const post = (url: string) => ({ 'http.post': { url, body: 'once' } });
const by = append('by', '${@user.username()}');

test('a burst of listeners and a service task go on after a reload, for the same user', async (t) => {
  const { site, server, page } = await startSlowSite(t);
  const steps = [post('/hook'), append('line', 'once'), { wait: `\${@property.value('${APP}/pause')}` }, by];
  const ada = await signIn(page, 'ada');
  await ada.put('pause', 600_000);
  await ada.put('pipeline/work', onOrder(...steps));
  await ada.put('pipeline/book', [post('/hook'), { 'http.get': '/slow' }, by]);
  await ada.put('workflow/order', diagram(service('book') + task('after'), ['start>book', 'book>after']));
  await ada.run('workflow.deploy', { propertyPath: `${APP}/workflow/order` });
  const cutShort = assert.rejects(ada.run('workflow.start', { key: 'shop_order' }));
  await Promise.all(Array.from({ length: 70 }, (_, index) => ada.put(`order/${index}`, {})));
  await until(async () => server.slow > 0 && (await ada.names('line')).length === 70);
  await ada.put('pause', 0);
  await page.reload();
  await cutShort;

  server.isSlow = false;
  const bo = await signIn(page, 'bo');
  await until(async () => (await bo.names('by')).length >= 71);
  await until(async () => (await bo.run('workflow.tasks')).length > 0);
  assert.deepEqual(await bo.names('by'), Array(71).fill('ada'));
  assert.deepEqual(
    [site.requests('/hook').length, (await bo.names('line')).length, await bo.run('log.list')],
    [71, 70, []],
  );
});

test('a request that a reload cuts off is shown as unknown, and is sent again from the log', async (t) => {
  const { site, server, page } = await startSlowSite(t);
  const ada = await signIn(page, 'ada');
  await ada.put('pipeline/work', onOrder(post('/hook'), post('/slow'), by));
  await ada.put('order/1', {});
  await until(() => server.slow > 0);
  await page.goto(site.url('/portal#/developer?view=log'));
  await page.getByText('Outcome unknown').waitFor();
  assert.equal(server.slow, 1);

  server.isSlow = false;
  await page.getByRole('button', { name: 'Run again' }).dblclick();
  await page.getByText('No listener has failed').waitFor();
  const bo = await signIn(page, 'bo');
  await until(async () => (await bo.names('by')).length > 0);
  assert.deepEqual([await bo.names('by'), site.requests('/hook').length, server.slow], [['ada'], 1, 2]);
});

test('a listener whose chunk answers 404 is finished after a reload, also under onError', async (t) => {
  const { server, page } = await startSlowSite(t);
  const steps = [
    by,
    { 'transform.ftl': { template: 'Hello', onError: 'IGNORE' } },
    append('line', '${@text.upperCase(body)}'),
    { 'mail.send': { to: 'bo@example.org', subject: 'Order', message: 'No. ${n}', model: { n: 1 } } },
    { 'workflow.start': 'shop_order' },
  ];
  // The first round finds out which chunks the listener needs. A round takes seconds, so some stand for all.
  const chunks = [''];
  for (const [round, chunk] of chunks.entries()) {
    const name = `round-${round}`;
    let ada = await signIn(page, 'ada', name);
    await ada.put('pipeline/work', onOrder(...steps));
    await ada.put('pipeline/book', [by]);
    await ada.put('workflow/order', diagram(service('book') + task('after'), ['start>book', 'book>after']));
    await ada.run('workflow.deploy', { propertyPath: `${APP}/workflow/order` });
    await page.reload();
    ada = await signIn(page, 'ada', name);
    await Promise.all([ada.run('log.list'), ada.names('by')]);
    server.chunks.clear();
    server.missing = chunk;
    await ada.put('order/1', {});
    await until(async () => (await ada.run('log.list')).length || (await ada.names('by')).length > 1);
    if (!chunk) chunks.push(...[...server.chunks].filter((_, index) => index % 12 === 0));
    server.missing = '';
    await page.reload();
    const bo = await signIn(page, 'bo', name);
    await until(async () => (await bo.run('workflow.tasks')).length > 0);
    const mails = (await bo.run('notification.list')).map(({ content }) => content);
    assert.deepEqual(
      [await bo.names('by'), await bo.names('line'), mails],
      [['ada', 'ada'], ['HELLO'], ['No. 1']],
      chunk,
    );
  }
  assert.ok(chunks.length > 2);
});

for (const hasLocks of [true, false]) {
  test(`two tabs that each add 1, 50 times, give 100, ${hasLocks ? 'with' : 'without'} Web Locks`, async (t) => {
    const { site, page } = await startSlowSite(t);
    const second = await page.context().newPage();
    await second.goto(site.url('/'));
    if (!hasLocks) for (const one of [page, second]) await one.evaluate('delete Navigator.prototype.locks');
    const tabs = [await signIn(page, 'ada'), await signIn(second, 'bo')];
    const path = `${APP}/count/all`;
    await tabs[0].put('count/all', 0);
    await tabs[0].put('pipeline/add', [
      { 'property.value.get': { path, output: '${vars.n}' } },
      post('/hook'),
      { 'property.put': { path, value: '${vars.n + 1}' } },
    ]);
    await Promise.all(
      tabs.map(async (tab) => {
        for (let round = 0; round < 50; round++)
          await tab.run('pipeline.run', { path: `${APP}/pipeline/add` });
      }),
    );
    assert.deepEqual([await tabs[1].names('count'), site.requests('/hook').length], [[100], 100]);
  });
}
