import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test, type TestContext } from 'node:test';
import type { Page } from 'playwright-core';
import { listen } from '../../scripts/listen.mjs';
import { startSite } from '../support/site.js';

const PEOPLE = 'global/app/a/data/person';
const SCHEMA = { type: 'object', properties: { name: { type: 'string', title: 'Name' } } };
const LIST = `<omni-list input="$uri:command:property.value.list?pattern=${PEOPLE}/*" page-size="2" schema='${JSON.stringify(SCHEMA)}'></omni-list>`;
const REVIEW_EACH_UPDATE = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" targetNamespace="urn:test">
  <message id="update" name="property.updated"/>
  <process id="review" isExecutable="true">
    <startEvent id="start"><messageEventDefinition messageRef="update"/></startEvent>
    <sequenceFlow id="flow" sourceRef="start" targetRef="look"/>
    <userTask id="look"/>
  </process>
</definitions>`;
const PENDING_EVENTS = `new Promise((resolve) => {
  indexedDB.open('omni-elements:s').onsuccess = ({ target: { result: database } }) => {
    database.transaction('events').objectStore('events').count().onsuccess = ({ target }) => resolve(target.result);
    database.close();
  };
})`;
const NO_LOCKS = 'delete Navigator.prototype.locks';

const sample = (name: string) => readFileSync(`test/backends/local/${name}.json`, 'utf8');

/** Ends a test that waits for something in vain. */
const PATIENT = { timeout: 120_000 };

/** `/` is blank, so that a test can prepare the browser; `tab()` opens the page with the provider. */
async function start(t: TestContext, body = '', attributes = 'store="s"') {
  const html = `<html lang="en"><script type="module" src="/dist/omni.js"></script><omni-provider no-eval ${attributes}>${body}</omni-provider>`;
  const site = await startSite(t, {
    pages: { '/': '<p>Start</p>', '/app': html },
    csp: "default-src 'self'",
  });
  const blank = await site.open();
  const tab = async (script?: string) => {
    const page = await blank.context().newPage();
    if (script) await page.addInitScript(script);
    await page.goto(site.url('/app'));
    return page;
  };
  return { site, blank, tab };
}

function call(page: Page, uri: string, init = {}): Promise<any> {
  return page
    .locator('omni-provider')
    .evaluate(
      (provider: any, [u, i]) =>
        provider.providedFetcher(u, i).catch(({ code, message }) => ({ code, message })),
      [uri, init] as const,
    );
}

const put = (page: Page, path: string, body: unknown, base?: unknown) =>
  call(page, `$uri:property:${path}`, { method: 'put', body, base });
const shows = (page: Page, ...names: string[]) =>
  page.locator('tbody', { hasText: new RegExp(`^\\s*${names.join('\\s*')}\\s*$`) }).waitFor();

test('a list follows the writes of another tab, and keeps its sort, search and page', async (t) => {
  const { site, tab } = await start(t, LIST);
  const [reader, writer] = [await tab(), await tab()];
  for (const name of ['xa', 'xb', 'xc', 'other']) await put(writer, `${PEOPLE}/${name}`, { name });
  await reader
    .locator('omni-list')
    .evaluate(
      (list) => void Object.assign(list, { search: 'x', sort: { field: 'name', direction: 'desc' } }),
    );
  await shows(reader, 'xc', 'xb');
  await reader.getByRole('button', { name: /next/i }).click();
  await shows(reader, 'xa');
  await put(writer, `${PEOPLE}/xd`, { name: 'xd' });
  await shows(reader, 'xb', 'xa');
  assert.deepEqual(site.violations, []);
});

for (const [kind, script] of [
  ['Web Locks', undefined],
  ['no Web Locks', NO_LOCKS],
]) {
  test(`with ${kind}, two tabs lose no edit and a listener runs once for each`, PATIENT, async (t) => {
    const { tab } = await start(t);
    const tabs = [await tab(script), await tab(script)];
    const propertyPath = 'global/app/a/workflow/review';
    await put(tabs[0], propertyPath, REVIEW_EACH_UPDATE);
    await call(tabs[0], '$uri:command:workflow.definition.deploy', {
      method: 'post',
      body: { propertyPath },
    });
    await put(tabs[0], 'global/count', 0);
    const count = async (page: Page) => {
      for (let done = 0; done < 5;) {
        const base = await call(page, '$uri:property:global/count');
        if ((await put(page, 'global/count', base + 1, base)).code !== 'conflict') done++;
      }
    };
    await Promise.all(tabs.map(count));
    const third = await tab(script);
    assert.equal(await call(third, '$uri:property:global/count'), 10);
    while (await third.evaluate(PENDING_EVENTS)) await call(third, '$uri:user:');
    assert.equal((await call(third, '$uri:command:workflow.tasks')).length, 10);
    assert.deepEqual(await call(third, '$uri:command:log.list'), []);
  });
}

test('a form deletes its record after a question, unless it has changed', async (t) => {
  const config = JSON.stringify({ schema: SCHEMA, input: `${PEOPLE}/1`, deletable: true });
  const { tab } = await start(t, `<omni-form config='${config}'></omni-form>`);
  const writer = await tab();
  await put(writer, `${PEOPLE}/1`, { name: 'Ada' });
  const page = await tab();
  const remove = async () => {
    await page.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  };
  await page.getByLabel('Name').waitFor();
  await put(writer, `${PEOPLE}/1`, { name: 'Grace' });
  await remove();
  await page.getByRole('alert').getByRole('button', { name: /load/i }).click();
  await remove();
  await page.getByRole('status').getByText('Deleted').waitFor();
  assert.equal(await page.getByLabel('Name').inputValue(), 'Grace');
  assert.equal(await call(page, `$uri:command:property.exists?path=${PEOPLE}/1`), false);
});

test('another user loads the elements again, and a faulty attribute is shown', async (t) => {
  const list = LIST.replace('/*', '/#{@util.getLoggedInUser()}');
  const page = await (await start(t, list, 'store user="ada"')).tab();
  for (const name of ['ada', 'bob']) await put(page, `${PEOPLE}/${name}`, { name });
  await shows(page, 'ada');
  const become = (user: string) =>
    page.locator('omni-provider').evaluate((provider, to) => provider.setAttribute('user', to), user);
  await become('{"username":"bob"}');
  await shows(page, 'bob');
  await become('{"username":');
  await page.getByRole('alert').getByText('"user" must be').waitFor();
});

test('a full storage refuses the write and keeps what it has', async (t) => {
  const { site, tab } = await start(t);
  const page = await tab();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: site.url(''), quotaSize: 200_000 });
  await put(page, 'global/a', 'small');
  const { code, message } = await put(page, 'global/a', Array.from({ length: 100_000 }, Math.random));
  assert.equal(code, 'storage');
  assert.match(message, /is full/);
  assert.equal(await call(page, '$uri:property:global/a'), 'small');
});

test('a refused storage says so', async (t) => {
  const refusal = "IDBFactory.prototype.open = () => { throw new DOMException('No', 'SecurityError'); }";
  const page = await (await start(t, LIST)).tab(refusal);
  await page.getByRole('alert').getByText('refused by the browser').waitFor();
});

for (const version of [1, 3]) {
  test(`a database of version ${version} is ${version === 1 ? 'opened' : 'refused'}`, PATIENT, async (t) => {
    const { blank, tab } = await start(t);
    await blank.evaluate(`new Promise((resolve) => {
      const request = indexedDB.open('omni-elements:s', ${version});
      request.onupgradeneeded = () => Object.entries(${sample('database-v1')}).forEach(([name, entries]) => {
        const store = request.result.createObjectStore(name, { keyPath: 'key' });
        for (const entry of entries) store.put(entry);
      });
      request.onsuccess = () => resolve(request.result.close());
    })`);
    const page = await tab();
    const reply = await call(page, '$uri:property:global/a');
    if (version > 1) return assert.match(reply.message, /newer version/);
    assert.deepEqual(reply, { name: 'Ada' });
    let log = [];
    while (!log.length) log = await call(page, '$uri:command:log.list');
    assert.equal(log[0].listener, 'greet');
  });
}

test('a database of version 2 gives back its exact numbers, and the files that it holds as bytes', async (t) => {
  const { blank, tab } = await start(t);
  await blank.evaluate(`new Promise((resolve) => {
    const request = indexedDB.open('omni-elements:s', 2);
    request.onupgradeneeded = () => Object.entries(${sample('database-v2')}).forEach(([name, entries]) => {
      const store = request.result.createObjectStore(name, { keyPath: 'key' });
      for (const file of entries.flatMap(({ files = [] }) => files)) file.bytes = new Uint8Array(file.bytes).buffer;
      for (const entry of entries) store.put(entry);
    });
    request.onsuccess = () => resolve(request.result.close());
  })`);
  const page = await tab();
  const exported = await call(page, '$uri:command:store.export', { as: 'text' });
  await call(page, '$uri:command:store.import?replace=true', { method: 'post', body: exported });
  assert.equal(await call(page, '$uri:property:global/file', { as: 'text' }), 'hi');
  assert.match(await call(page, '$uri:command:store.export', { as: 'text' }), /"id":9007199254740993\}/);
});

test('a file is stored where IndexedDB refuses Blobs, and another tab reads it', async (t) => {
  const { tab } = await start(t);
  const page = await tab(`{
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (row) {
      if (row.value?.content instanceof Blob) throw new DOMException('No Blobs', 'DataCloneError');
      return put.call(this, row);
    };
  }`);
  await page.locator('omni-provider').evaluate(async ({ providedFetcher }: any) => {
    for (const name of ['a', 'b'])
      await providedFetcher(`$uri:property:global/tmp/${name}`, {
        method: 'put',
        body: new File([name], 'x'),
      });
  });
  const other = await tab();
  assert.equal(await call(other, '$uri:property:global/tmp/a', { as: 'text' }), 'a');
  assert.equal(await call(other, '$uri:attachment:global/tmp/b/x', { as: 'text' }), 'b');
});

test('a list drops its rows when another tab imports a store, or deletes it', PATIENT, async (t) => {
  const { blank, tab } = await start(t, LIST);
  const [reader, writer] = [await tab(), await tab()];
  await put(writer, `${PEOPLE}/1`, { name: 'Ada' });
  const body = await call(writer, '$uri:command:store.export', { as: 'text' });
  await put(writer, `${PEOPLE}/2`, { name: 'Bob' });
  await shows(reader, 'Ada', 'Bob');
  await call(writer, '$uri:command:store.import?replace=true', { method: 'post', body });
  await shows(reader, 'Ada');
  await blank.evaluate("void indexedDB.deleteDatabase('omni-elements:s')");
  await reader.getByText('Ada').waitFor({ state: 'detached' });
  assert.deepEqual(await call(reader, '$uri:command:property.list'), []);
});

test('the browser is asked to keep the data at the first write, once in a tab', PATIENT, async (t) => {
  const { tab } = await start(t);
  const page = await tab(`
    navigator.storage.persisted = async () => false;
    navigator.storage.persist = () => new Promise(() => (localStorage.asked = (localStorage.asked ?? '') + 'x'));`);
  await call(page, '$uri:command:property.list');
  assert.equal(await page.evaluate('localStorage.asked'), undefined);
  for (const load of [1, 2]) {
    await put(page, 'global/a', load);
    await put(page, 'global/b', load);
    await page.reload();
  }
  assert.equal(await page.evaluate('localStorage.asked'), 'x');
});

test('a webhook whose reply CORS hides is posted once, and its outcome is unknown', async (t) => {
  let posts = 0;
  const server = createServer((_request, response) => void response.end(String(++posts)));
  const channels = JSON.stringify({ slack: await listen(server) });
  t.after(() => server.close().closeAllConnections());
  const html = `<script type="module" src="/dist/omni.js"></script><omni-provider store="s" channels='${channels}'></omni-provider>`;
  const page = await (await startSite(t, { pages: { '/': html } })).open();
  const body = { to: '$uri:slack:ops', message: 'Low' };
  const { messages } = await call(page, '$uri:command:notification.send', { method: 'post', body });
  assert.deepEqual([posts, messages[0].outcome], [1, 'unknown']);
});

test('an export of version 1 is imported, and exported with the same entries', async (t) => {
  const page = await (await start(t)).tab();
  await call(page, '$uri:command:store.import', { method: 'post', body: sample('export-v1') });
  assert.equal(await call(page, '$uri:property:global/file', { as: 'text' }), 'hi');
  assert.deepEqual(JSON.parse(await call(page, '$uri:command:store.export', { as: 'text' })), {
    ...JSON.parse(sample('export-v1')),
    version: 2,
  });
});
