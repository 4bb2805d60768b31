import assert from 'node:assert/strict';
import { test } from 'node:test';
import { APP, diagram, service, task, until } from '../automation/workflow/engine.js';
import { startSite } from '../support/site.js';

const XML = diagram(task('ask') + service('book') + task('after'), ['start>ask', 'ask>book', 'book>after']);

/** Signs a page in. While `hangs`, its pipeline never ends. */
async function connect(page, { hasLocks, hangs = false }) {
  await page.evaluate(`(async () => {
    if (!${hasLocks}) delete Navigator.prototype.locks;
    const { localBackend } = await import('/dist/omni.js');
    const book = () => {
      localStorage.runs = Number(localStorage.runs ?? 0) + 1;
      return ${hangs} ? new Promise(() => {}) : null;
    };
    window.fetcher = localBackend({ user: { username: 'ada' }, commands: { 'host.book': { run: book } } });
  })()`);
  const call = (uri, method, body) =>
    page.evaluate(([uri, init]) => window.fetcher(uri, init), [uri, { method, body }]);
  return {
    put: (path, body) => call(`$uri:property:${APP}/${path}`, 'put', body),
    run: (name, body = {}) => call(`$uri:command:workflow.${name}`, 'post', body),
    runs: () => page.evaluate(() => Number(localStorage.runs ?? 0)),
  };
}

async function twoTabs(t, options) {
  const site = await startSite(t, {
    pages: { '/': '<!doctype html><title>Tab</title>' },
    csp: "default-src 'self'",
  });
  const page = await site.open();
  const second = await page.context().newPage();
  await second.goto(site.url('/'));
  const [one, two] = [await connect(page, options), await connect(second, { ...options, hangs: false })];
  await one.put('workflow/order', XML);
  await one.put('pipeline/book', 'pipeline:\n  - host.book\n');
  await one.run('definition.deploy', { propertyPath: `${APP}/workflow/order` });
  await one.run('start', { key: 'shop_order' });
  const [{ id: taskId }] = await two.run('tasks');
  return { site, page, one, two, taskId };
}

for (const hasLocks of [true, false]) {
  const how = hasLocks ? 'with Web Locks' : 'without Web Locks';

  test(`two tabs complete a task once, and run its pipeline once, ${how}`, async (t) => {
    const { site, one, two, taskId } = await twoTabs(t, { hasLocks });
    const results = await Promise.allSettled([one, two].map((tab) => tab.run('task.complete', { taskId })));
    assert.deepEqual(results.map(({ status }) => status).sort(), ['fulfilled', 'rejected']);
    await until(async () => (await two.runs()) > 0);
    const names = (await two.run('tasks')).map(({ name }) => name);
    assert.deepEqual([names, await one.runs(), await two.runs(), site.violations], [['after'], 1, 1, []]);
  });

  test(`the pipeline of a closed tab becomes an incident, ${how}`, async (t) => {
    const { page, one, two, taskId } = await twoTabs(t, { hasLocks, hangs: true });
    const incidents = async () => (await two.run('instances'))[0].incidents;
    const cutShort = assert.rejects(one.run('task.complete', { taskId }));
    await until(async () => (await two.runs()) > 0);
    assert.deepEqual(await incidents(), []);
    await page.close();
    await cutShort;
    await until(async () => (await incidents()).length > 0);
    await two.run('incident.retry', { incidentId: (await incidents())[0].id });
    assert.equal((await two.run('tasks'))[0].name, 'after');
  });
}
