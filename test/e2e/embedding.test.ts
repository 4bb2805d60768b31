import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { listen } from '../../scripts/listen.mjs';
import { serveStatic } from '../../scripts/static-files.mjs';
import { startSite } from '../support/site.js';
import { FORM, lookOf, MODULE, pageOf, routes, SCHEMA, settled, TAGS } from './embedding-subjects.js';

const SHOELACE = 'node_modules/@shoelace-style/shoelace/cdn';

/** Answers a folder of the host's site from a folder on disk. */
const serve = (page: Page, folder: string, from: string) =>
  page.route(`**${folder}/**`, (route) =>
    route.fulfill({ path: new URL(route.request().url()).pathname.replace(folder, from) }),
  );

async function assertWorks(page: Page) {
  await page.getByRole('tab', { name: 'More' }).click();
  await page.getByLabel('Note').fill('Hello');
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.locator('[data-path="/order/name"] [aria-invalid]').waitFor();
  await page.getByRole('tab', { name: 'More' }).click();
  assert.equal(await page.getByLabel('Note').inputValue(), 'Hello');
  assert.deepEqual(await page.evaluate((tags) => tags.filter((tag) => !customElements.get(tag)), TAGS), []);
}

const REQUIRED = { ...SCHEMA, required: ['order'] };
const required = { '/schema.json': { json: REQUIRED } };

for (const [name, scripts] of Object.entries({
  'a module from another origin': '<script type="module" src="CDN/dist/omni.js"></script>',
  'a classic script from another origin': '<script src="CDN/dist/omni.classic.js"></script>',
  'a classic script from any folder': '<script src="/cms/my-files/v2/omni.classic.js?v=2"></script>',
  'one copy loaded three times': `${MODULE}<script src="/dist/omni.classic.js?a"></script><script src="/dist/omni.classic.js?b"></script>`,
  'two copies': `${MODULE}<script type="module" src="CDN/dist/omni.js"></script>`,
})) {
  test(`works as ${name}`, async (t) => {
    const cdn = (await startSite(t)).url('');
    const pages = { '/': pageOf('', ''), '/a/b/': pageOf(FORM, scripts.replaceAll('CDN', cdn)) };
    const site = await startSite(t, { pages, routes: required });
    const page = await site.open();
    await serve(page, '/cms/my-files/v2', 'dist');
    await page.goto(site.url('/a/b/'));
    await assertWorks(page);
  });
}

test('a second copy configures the elements of the first', async (t) => {
  const cdn = await startSite(t);
  const page = await (await startSite(t, { pages: { '/': pageOf(FORM) }, routes })).open();
  await settled(page);
  await page.evaluate(async (url) => {
    (await import(url)).configure({ messages: { en: { submit: 'Send' } } });
  }, cdn.url('/dist/omni.js'));
  await page.getByRole('button', { name: 'Send' }).waitFor();
});

for (const hostFirst of [true, false]) {
  test(`looks and works the same with the host's Shoelace loaded ${hostFirst ? 'before' : 'after'} it`, async (t) => {
    const slotted = FORM.replace('><', '><sl-input slot="actions" label="Inside"></sl-input><');
    const pages = {
      '/': pageOf(FORM),
      '/both': pageOf(`${FORM}<sl-input label="Outside"></sl-input>${slotted}`, ''),
    };
    const site = await startSite(t, { pages, routes: required });
    const page = await site.open();
    await settled(page);
    const alone = await lookOf(page);

    await serve(page, '/sl', SHOELACE);
    await page.goto(site.url('/both'));
    await page.addStyleTag({ url: '/sl/themes/light.css' });
    const urls = ['/sl/shoelace.js', '/dist/omni.js'];
    for (const url of hostFirst ? urls : urls.reverse()) {
      await page.addScriptTag({ url, type: 'module' });
      if (url.includes('omni')) await settled(page);
    }
    assert.deepEqual(await lookOf(page), alone);

    const styleOf = (label: string) =>
      page.locator(`sl-input[label=${label}] [part=base]`).evaluate((box) => {
        const { height, border, borderRadius, fontFamily } = getComputedStyle(box);
        return { height, border, borderRadius, fontFamily };
      });
    assert.deepEqual(await styleOf('Inside'), await styleOf('Outside'));
    await page.evaluate(() => document.addEventListener('sl-input', () => (document.title = 'heard')));
    await page.getByLabel('Inside').fill('x');
    await page.waitForFunction(() => document.title === 'heard');
    await page
      .locator('omni-form')
      .last()
      .evaluate((form) => form.remove());
    await assertWorks(page);
  });
}

test('no element lets an inner event out', async (t) => {
  const { modules } = JSON.parse(readFileSync(`${SHOELACE}/custom-elements.json`, 'utf8'));
  const composites = /^sl-(dialog|drawer|tab|tooltip|switch|rating|range|tag|alert|details|popup|icon)/;
  const types: string[] = modules
    .flatMap(({ declarations }: any) => declarations)
    .filter(({ tagName }: any) => composites.test(tagName ?? ''))
    .flatMap(({ events = [] }: any) => events.map(({ name }: any) => name))
    .concat('input', 'beforeinput', 'transitionend');
  const body = TAGS.map((tag) => `<${tag}></${tag}>`).join('');
  const page = await (await startSite(t, { pages: { '/': pageOf(body) } })).open();
  await settled(page);
  const { sent, leaked } = await page.evaluate((types) => {
    const leaked: string[] = [];
    const inners = [...document.body.children].flatMap((one) => one.shadowRoot?.firstElementChild ?? []);
    for (const type of new Set(types)) {
      document.addEventListener(type, () => leaked.push(type));
      for (const inner of inners) inner.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }
    return { sent: inners.length * types.length, leaked };
  }, types);
  assert.ok(sent > 20);
  assert.deepEqual(leaked, []);
});

test('keeps the properties that were set before the elements were defined', async (t) => {
  const body = '<omni-provider><form><omni-form></omni-form></form></omni-provider>';
  const page = await (await startSite(t, { pages: { '/': pageOf(body, '') } })).open();
  await page.evaluate(`
    document.querySelector('omni-provider').fetcher = async () => (${JSON.stringify(SCHEMA)});
    Object.assign(document.querySelector('omni-form'), {
      schema: 'own:schema', name: 'order', data: { order: { name: 'Ada' } },
      errors: [{ path: '/order/name', message: 'Taken' }],
    }); 0`);
  await page.addScriptTag({ url: '/dist/omni.classic.js' });
  await page.getByText('Taken').waitFor();
  assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
  assert.equal(
    await page.evaluate(() => new FormData(document.forms[0]).get('order')),
    '{"order":{"name":"Ada"}}',
  );
});

test('waits for a schema, and a submit button, that are still on their way to the parser', async (t) => {
  const listener = `<script>addEventListener('error', () => (document.title = 'failed'), true)</script>`;
  const script = `<script type="application/json" slot="schema">${JSON.stringify(SCHEMA)}</script>`;
  const whole = pageOf(
    `<form><omni-form name="order">${script}</omni-form><button>Send</button></form>`,
    `${listener}<script src="/dist/omni.classic.js"></script>`,
  );
  const cut = whole.indexOf('"due"');
  let finish = () => {};
  const server = createServer((request, response) => {
    if (request.url !== '/') return serveStatic(request, response);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(whole.slice(0, cut));
    finish = () => response.end(whole.slice(cut));
  });
  t.after(() => server.close().closeAllConnections());
  const page = await (await startSite(t, { pages: { '/': '' } })).open();
  await page.goto(await listen(server), { waitUntil: 'commit' });
  await page.locator('omni-form .skeleton').waitFor();
  finish();
  await page.getByLabel('Name').waitFor();
  assert.equal(await page.title(), 'Host');
  assert.equal(await page.getByRole('button', { name: 'Submit' }).count(), 0);
});

test('draws no Submit while a wizard is on its way', async (t) => {
  const wizard = { ...SCHEMA, metadata: { display_type: 'wizard' } };
  const pages = { '/': '', '/form': pageOf(FORM) };
  const site = await startSite(t, { pages, routes: { '/schema.json': { json: wizard } } });
  const page = await site.open();
  const held = new Promise<() => unknown>((resolve) => {
    void page.route('**/wizard-*.js', (route) => resolve(() => route.continue()));
  });
  await page.goto(site.url('/form'));
  const release = await held;
  await page.locator('.widget-pending').waitFor();
  assert.equal(await page.getByRole('button').count(), 0);
  await release();
  await page.getByRole('button', { name: 'Next' }).waitFor();
});
