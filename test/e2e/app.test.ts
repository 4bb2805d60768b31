import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { startHub, tokenFor } from '../support/hub.js';
import { startSite } from '../support/site.js';
import { MODULE, pageOf } from './embedding-subjects.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const SHOP = 'global/app/shop';
const ORDER = `${SHOP}/object/order/v1/instance/1`;
const href = `#/form?key=${encodeURIComponent(`${SHOP}/form/order`)}&input=${encodeURIComponent(`property.list?filter=${ORDER}`)}&output=${ORDER}`;
const PROPERTIES = {
  [`${SHOP}/config/app`]: { title: '$uri:i18n:shop/portal/title', tags: ['Einkäufe'] },
  [`${SHOP}/i18n/en/portal`]: { title: 'Shop' },
  [`${SHOP}/form/order`]: { title: 'New order' },
  [`${SHOP}/form/quiet`]: { title: 'Quiet', hidden: true, schema: { type: 'object' } },
  [`${SHOP}/form/audit`]: { title: 'Audit', permissions: { read: ['$uri:group:audit'] } },
  [`${SHOP}/list/orders`]: {
    title: 'Orders',
    schema: `property.list?filter=${SHOP}/object/order/v1/schema`,
    input: `$uri:command:property.value.expression?from=${SHOP}/object/order/v1/instance/*`,
  },
  [`${SHOP}/object/order/v1/schema`]: {
    properties: { item: { type: 'string', title: 'Item', piStyle: { href } } },
  },
  [ORDER]: { item: 'Tea' },
  'global/app/wiki/config/app': { title: 'Wiki', show: 'ROLE_USER' },
  'global/app/pay/config/app': { title: 'Payroll' },
};
const MEMBER = ['ROLE_USER', 'CAN_APP_SHOP'];

async function openPortal(t, backend: string, roles: string[], hash = '', more = {}) {
  const hub = await startHub(t);
  for (const [path, value] of Object.entries(PROPERTIES)) hub.store(path, value);
  hub.commands['i18n.messages'] = () => PROPERTIES[`${SHOP}/i18n/en/portal`];
  const files = Object.entries({ ...PROPERTIES, ...more }).map(
    ([path, json]) => [`${path}.json`, { json }] as const,
  );
  const routes = Object.fromEntries([
    ['/files/index.json', { json: files.map(([name]) => name) }],
    ...files.map(([name, reply]) => [`/files/${name}`, reply]),
  ]);
  const attributes =
    backend === 'hub'
      ? `pipeforce="${hub.url}" token="${tokenFor({ preferred_username: 'ada', realm_access: { roles } })}"`
      : `user='${JSON.stringify({ username: 'ada', roles })}'`;
  const body = `<main><h1>Host</h1><omni-provider files="/files/" ${attributes}><omni-app></omni-app></omni-provider></main>`;
  const site = await startSite(t, { pages: { '/': pageOf(body, `<base href="/other/">${MODULE}`) }, routes });
  const page = await site.open(`/${hash}`);
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  return { hub, site, page, link, button };
}

const go = (page: Page, hash: string) =>
  page.locator('omni-app').evaluate((app: any, hash) => ((location.hash = hash), app.ready), hash);

async function assertAccessible(page: Page) {
  await page.locator('omni-app').evaluate((app: any) => app.ready);
  await page.evaluate(AXE);
  const { violations } = await page.evaluate<any>('axe.run()');
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    [],
  );
}

for (const backend of ['local', 'hub']) {
  test(`${backend}: tiles lead to a form and a list, a row to its form, and Back leads back`, async (t) => {
    const { page, link, button, site, hub } = await openPortal(t, backend, MEMBER);
    const tiles = page.locator('[part=tile]');
    await link('Shop').waitFor();
    assert.deepEqual(await tiles.allInnerTexts(), ['Shop', 'Wiki']);
    await page.getByRole('searchbox').fill('einkaufe');
    await link('Wiki').waitFor({ state: 'detached' });
    await link('Shop').click();
    await link('New order').waitFor();
    assert.deepEqual(await tiles.allInnerTexts(), ['New order', 'Orders']);
    assert.equal(site.requests(`/files/${ORDER}.json`).length, 0);
    assert.ok(!hub.requests.some(({ parameters }) => /object|data|app\/\*\*/.test(parameters.pattern)));
    await assertAccessible(page);

    await link('New order').click();
    await page.getByLabel('Item').fill('Coffee');
    await button('Submit').click();
    await link('Back to Shop').waitFor();
    assert.equal(await page.getByLabel('Item').inputValue(), '');
    await assertAccessible(page);
    await page.goBack();
    await link('Orders').click();
    await link('Coffee').waitFor();
    await link('Tea').click();
    await page.getByRole('textbox', { name: 'Item' }).fill('Green tea');
    await button('Submit').click();
    await page.getByText('Saved').waitFor();
    await page.goBack();
    await link('Green tea').waitFor();
    await page.reload();
    await link('Green tea').waitFor();
    assert.deepEqual(await page.locator('omni-app nav li').allInnerTexts(), ['Apps', 'Shop', 'Orders']);
  });

  test(`${backend}: a developer creates, edits and deletes a property`, async (t) => {
    const { page, link, button } = await openPortal(t, backend, ['ROLE_DEVELOPER']);
    await link('Developer').click();
    await link('global/app/pay/config/app').waitFor();
    await assertAccessible(page);
    await link('New property').click();
    await page.getByRole('textbox', { name: 'Path', exact: true }).fill('global/app/pay/config/app');
    await page.getByLabel('Value').fill('{"title": ');
    await button('Save').click();
    await page.getByText('already exists').waitFor();
    await page.getByRole('textbox', { name: 'Path', exact: true }).fill('global/app/new/config/app');
    await button('Save').click();
    await page.getByText('is not valid JSON').waitFor();
    await assertAccessible(page);
    await page.getByLabel('Value').fill('{"title": "Fresh"}');
    await button('Save').click();
    await page.getByRole('heading', { name: 'global/app/new/config/app' }).waitFor();

    await page.locator('omni-provider').evaluate((provider: any) =>
      provider.providedFetcher('$uri:property:global/app/new/config/app', {
        method: 'put',
        body: { title: 'Theirs' },
      }),
    );
    await page.getByLabel('Value').fill('{"title": "Mine"}');
    await button('Save').click();
    await button('Save mine anyway').click();
    await page.getByText('Saved').waitFor();
    await link('Apps').click();
    await link('Mine').waitFor();
    await page.goBack();
    await button('Delete').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await page.getByText('No entries').waitFor();
  });
}

test('a route opens a hidden form, but none that is not for the user', async (t) => {
  const { page } = await openPortal(t, 'local', MEMBER, `#/form?key=${SHOP}/form/quiet`);
  await page.getByRole('heading', { name: 'Quiet' }).waitFor();
  for (const [hash, text] of [
    [`#/form?key=${SHOP}/form/audit`, /do not have access/],
    ['#/app?name=pay', /do not have access/],
    ['#/developer', /do not have access/],
    [`#/form?key=${ORDER}`, /no such page/],
    ['#/nowhere', /no such page/],
  ] as const) {
    await go(page, hash);
    assert.match(await page.getByRole('alert').innerText(), text, hash);
  }
});

test('a link cannot send a form to another origin', async (t) => {
  const { page, hub } = await openPortal(t, 'local', MEMBER);
  const foreign = encodeURIComponent(`${hub.url}/api/v3/command/body.set`);
  for (const query of [
    `key=${foreign}`,
    ...['input', 'output'].map((name) => `key=${SHOP}/form/order&${name}=${foreign}`),
  ]) {
    await go(page, `#/form?${query}`);
    await page.getByRole('alert').waitFor();
    assert.equal(await page.locator('omni-form').count(), 0);
  }
  assert.deepEqual(hub.requests, []);
});

test('leaving a form with unsaved entries asks first, by link or by Back', async (t) => {
  const { page, link, button } = await openPortal(t, 'local', MEMBER, '#/app?name=shop');
  await link('New order').click();
  await page.getByLabel('Item').fill('Coffee');
  for (const leave of [() => link('Apps').click(), () => page.evaluate('history.back()')]) {
    await leave();
    await button('Keep editing').click();
    assert.equal(await page.getByLabel('Item').inputValue(), 'Coffee');
    assert.match(page.url(), /#\/form/);
  }
  await page.evaluate('history.back()');
  await button('Discard').click();
  await link('Orders').waitFor();
});

test('a failed page offers a retry; a hub has no log', async (t) => {
  const { page, link, button, hub } = await openPortal(t, 'hub', ['ROLE_DEVELOPER']);
  await link('Shop').waitFor();
  const list = hub.commands['property.list'];
  hub.commands['property.list'] = () => Promise.reject(new Error('Down'));
  await link('Shop').click();
  assert.match(await page.getByRole('alert').innerText(), /be loaded\.\s+Down\s+Details\s+Try again/);
  assert.match((await page.getByRole('alert').textContent())!, /status 500: Down/);
  hub.commands['property.list'] = list;
  await button('Try again').click();
  await link('Audit').waitFor();
  await go(page, '#/developer?view=log');
  await page.getByText('does not offer').waitFor();
});

test('a developer tries a pipeline, sees a listener fail, and restores a backup', async (t) => {
  const { page, link, button } = await openPortal(
    t,
    'local',
    ['ROLE_DEVELOPER'],
    '#/developer?view=pipeline',
  );
  const call = (path: string, init: object) =>
    page
      .locator('omni-provider')
      .evaluate(
        (one: any, [uri, init]) => one.providedFetcher(uri, init),
        [`$uri:property:${SHOP}/${path}`, init],
      );
  await button('Run').click();
  assert.match(await page.getByRole('region', { name: 'Result' }).innerText(), /shop\/form\/order/);
  await assertAccessible(page);
  await page.getByRole('textbox').fill('pipeline:\n  - drive.teleport');
  await page.keyboard.press('Control+Enter');
  assert.match(await page.getByRole('alert').innerText(), /drive\.teleport/);

  await link('Failed listeners').click();
  await page.getByText('No listener has failed').waitFor();
  const pipeline = [
    { 'event.listen': { eventKey: 'property.created' } },
    { error: { message: 'Out of tea' } },
  ];
  await call('pipeline/broken', { method: 'put', body: { pipeline } });
  await call('data/note', { method: 'put', body: { text: 'Kept' } });
  await page.getByText('Out of tea').first().waitFor();

  await link('Backup').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button('Export').click()]);
  await call('data/note', { method: 'delete' });
  await page.locator('input[type=file]').setInputFiles(await download.path());
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await page.getByText('Entries imported').waitFor();
  assert.deepEqual(await call('data/note', {}), { text: 'Kept' });
});

test('hub: a task is claimed and completed', async (t) => {
  const { page, link, button, hub } = await openPortal(t, 'hub', MEMBER);
  const created = '2026-01-05T09:00:00.000+0100';
  const tasks = [{ id: '7', name: 'Check the order', assignee: null, created, processInstanceId: 'p' }];
  Object.assign(hub.commands, {
    'workflow.tasks': () => tasks,
    'workflow.variables.get': () => ({}),
    'workflow.task.claim': ({ username }) => void (tasks[0].assignee = username),
    'workflow.task.complete': () => void tasks.pop(),
  });
  await link('Tasks').click();
  await page.getByText('Check the order').click();
  await page.waitForURL(/#\/tasks\?task=7$/);
  await button('Claim').click();
  await button('Complete').click();
  await page.getByText('No open tasks').waitFor();
});

test('translations are there when a page shows, and a deleted record leaves no page behind', async (t) => {
  const form = { title: '$uri:i18n:shop/portal/order', deletable: true };
  const { page, link, button } = await openPortal(t, 'local', MEMBER, '', {
    [`${SHOP}/i18n/en/portal`]: { title: 'Shop', order: 'Your order' },
    [`${SHOP}/form/order`]: form,
    [`${SHOP}/list/editable`]: {
      ...PROPERTIES[`${SHOP}/list/orders`],
      formConfig: form,
      addOutput: `${SHOP}/data/`,
    },
  });
  const shown = await page.locator('omni-app').evaluate(async (app: any) => {
    await app.ready;
    return app.shadowRoot.querySelector('.tile .title').textContent;
  });
  assert.equal(shown, 'Shop');

  await go(page, `#/list?key=${SHOP}/list/editable`);
  await button('Add').click();
  await page.getByRole('dialog', { name: 'Your order' }).getByRole('button', { name: 'Close' }).click();

  await go(page, `#/list?key=${SHOP}/list/orders`);
  await link('Tea').click();
  await button('Delete').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByText('No entries').waitFor();
  await page.goBack();
  assert.match(page.url(), /#\/list/);
});
