import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const APP = 'global/app/shop';
const PATH = `${APP}/workflow/purchase`;

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const card = (page: Page, name: string) => page.locator('[part~=card]', { hasText: name });
const send = (page: Page, uri: string, body: unknown, method = 'post') =>
  page.evaluate(([uri, init]) => document.querySelector<any>('omni-task-view').fetcher(uri, init), [
    uri,
    { method, body },
  ] as const);

function signIn(page: Page, username: string) {
  return page.evaluate(
    async ([url, username]) => {
      const { configure, localBackend } = await import(url);
      const users = [{ username: 'jo' }, { username: 'kim', groups: ['buyers'] }];
      const fetcher = localBackend({ users, user: users.find((user) => user.username === username) });
      configure({ eval: false });
      const view = Object.assign(document.createElement('omni-task-view'), { fetcher });
      document.querySelector('main')!.append(view);
    },
    ['/dist/omni.js', username],
  );
}

async function complete(page: Page, name: string) {
  await press(page, 'Complete');
  await page.getByText(new RegExp(`${name}.* is completed`, 's')).waitFor();
}

test('a diagram from the Modeler, with pools, branches and a loop, is worked through under a strict policy', async (t) => {
  const pages = { '/': pageOf('<main><h1>Desk</h1></main>') };
  const site = await startSite(t, { pages, csp: "default-src 'self'" });
  const jo = await site.open('/', { timezoneId: 'Asia/Tokyo' });
  const kim = await jo.context().newPage();
  await kim.goto(site.url('/'));
  await signIn(jo, 'jo');
  await signIn(kim, 'kim');
  await send(jo, `$uri:property:${PATH}`, readFileSync('test/support/purchase.bpmn', 'utf8'), 'put');
  await send(jo, `$uri:property:${APP}/data/site/main`, { keeper: 'kim' }, 'put');
  const tag = { path: PATH, name: 'showTaskTags', value: '{ "Pieces": "count", "asked": "Asked" }' };
  await send(jo, '$uri:command:property.tag.put', tag);
  await send(jo, '$uri:command:workflow.definition.deploy', { propertyPath: PATH });
  const variables = { asked: '2027-03-01T23:30:00Z' };
  const started = await send(jo, '$uri:command:workflow.start', { key: 'shop_purchase', variables });

  await card(jo, 'Describe the purchase').click();
  await jo.getByLabel('Item').fill('Desk');
  await jo.getByLabel('Count').fill('3');
  await jo.getByRole('combobox', { name: 'Size' }).selectOption({ label: 'Large' });
  await jo.reload();
  await signIn(jo, 'jo');
  await card(jo, 'Describe the purchase').click();
  await jo.getByText('Your unsent draft was restored').waitFor();
  await complete(jo, 'Describe');

  await card(kim, 'Review Desk').click();
  assert.match(await card(kim, 'Review Desk').innerText(), /Purchasing.*Pieces 3.*Asked Mar 2, 2027, 8:30/s);
  await press(kim, 'Diagram');
  await kim.getByText(/Waiting at: Review.*Make room/).waitFor();
  await press(kim, 'Claim');
  await complete(kim, 'Review');
  await card(kim, 'Make room').click();
  await complete(kim, 'Make room');

  await card(jo, 'Describe the purchase').click();
  await jo.getByLabel('Count').fill('1');
  await complete(jo, 'Describe');
  await card(kim, 'Review Desk').click();
  await press(kim, 'Claim');
  await kim.getByRole('button', { name: 'Unclaim' }).waitFor();
  await kim.getByRole('checkbox', { name: 'Approved' }).check();
  await complete(kim, 'Review');

  await card(jo, 'Receive').waitFor();
  const { needed, size, remark, booking } = await send(jo, '$uri:command:workflow.variables.get', started);
  assert.deepEqual([needed, size, remark, booking], ['2027-12-24', 'l', null, '1 of Desk for jo']);
  assert.deepEqual(site.violations, []);
});
