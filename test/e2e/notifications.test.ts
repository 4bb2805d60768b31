import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSite } from '../support/site.js';
import { pageOf, settled } from './embedding-subjects.js';

const USERS = JSON.stringify([{ username: 'ida', email: 'ida@example.org' }, { username: 'jon' }]);
const provider = (attributes = '') =>
  pageOf(
    `<main><h1>Host</h1><omni-provider store="t" user="ida" users='${USERS}' ${attributes}><omni-notifications></omni-notifications></omni-provider></main>`,
  );

const run = (page, name, body = {}) =>
  page.evaluate(
    ([name, body]) =>
      document
        .querySelector<any>('omni-provider')
        .providedFetcher(`$uri:command:${name}`, { method: 'post', body }),
    [name, body],
  );
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('the bell follows another tab, shows HTML safely, and marks as read by keyboard', async (t) => {
  const site = await startSite(t, { pages: { '/': provider() }, csp: "default-src 'self'" });
  const page = await site.open();
  await button(page, 'Notifications').waitFor();
  const other = await page.context().newPage();
  await other.goto(site.url('/'));
  await settled(other);
  await run(other, 'mail.send', {
    to: 'ida@example.org',
    subject: 'Plain',
    message: '<i>as typed</i>',
    contentType: 'text/plain',
  });
  await run(other, 'mail.send', {
    to: '$uri:user:ida',
    subject: 'Rich',
    message: '<p><b>Bold</b><img src="x" onerror="alert(1)"><script>alert(2)</script></p>',
  });

  await page.bringToFront();
  await button(page, 'Notifications, unread: 2').press('Enter');
  await page.getByText('Subscriptions').waitFor();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.locator('.content b').waitFor();
  await button(page, 'Notifications, unread: 1').waitFor();
  assert.equal(await page.locator('.content :is(script, [onerror])').count(), 0);
  assert.equal(await page.locator('.preview').last().innerText(), '<i>as typed</i>');

  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const faults = () => page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))');
  assert.deepEqual(await faults(), []);
  await page.getByText('Subscriptions').click();
  assert.deepEqual(await faults(), []);

  await button(page, 'Mark all as read').click();
  await button(other, 'Notifications').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  assert.deepEqual(site.violations, []);
});

test('each user has their own messages and subscriptions', async (t) => {
  const page = await (await startSite(t, { pages: { '/': provider() } })).open();
  const become = (user) =>
    page.locator('omni-provider').evaluate((one: any, name) => (one.user = name), user);
  await settled(page);
  for (let n = 1; n <= 21; n++) await run(page, 'mail.send', { to: '$uri:user:jon', subject: `No. ${n}` });
  await button(page, 'Notifications').click();
  await page.getByText('No notifications yet').waitFor();
  await page.getByText('Subscriptions').click();
  await page.getByLabel('Comments on my tasks').uncheck();
  while ((await run(page, 'notification.preferences.get')).subscriptions[1].enabled);

  await become('jon');
  await button(page, 'Notifications, unread: 21').click();
  await button(page, 'Show older').click();
  await page.locator('summary:focus').getByText('No. 1', { exact: true }).waitFor();
  assert.ok(await page.getByLabel('Comments on my tasks').isChecked());
  await become(undefined);
  await page.locator('[part=bell]').waitFor({ state: 'detached' });
});

test('it draws nothing without a backend, and offers a retry for one that fails', async (t) => {
  const page = await (
    await startSite(t, { pages: { '/': pageOf('<omni-notifications></omni-notifications>') } })
  ).open();
  await settled(page);
  assert.equal(await page.locator('omni-notifications').evaluate((one) => one.clientWidth), 0);
  await page.evaluate(`
    window.isDown = true;
    document.querySelector('omni-notifications').fetcher = async () => {
      if (isDown) throw new Error('No line');
      return { total: 0, unread: 0, items: [] };
    }`);
  await button(page, 'Notifications').click();
  await page.getByRole('alert').getByText('Details').click();
  await page.getByRole('alert').getByText('No line').waitFor();
  await page.evaluate('isDown = false');
  await page.getByRole('alert').getByRole('button').click();
  await page.getByText('No notifications yet').waitFor();
});

test('a page posts to Slack with no preflight', async (t) => {
  const slack = await startSite(t, {
    routes: { '/hook': { body: 'ok', headers: { 'access-control-allow-origin': '*' } } },
  });
  const pages = { '/': provider(`channels='{"slack":"${slack.url('/hook')}"}'`) };
  const page = await (await startSite(t, { pages })).open();
  await settled(page);
  const { messages } = await run(page, 'notification.send', { to: '$uri:slack:ops', message: '1 < 2' });
  assert.equal(messages[0].outcome, 'delivered');
  const requests = slack.requests('/hook');
  assert.deepEqual(
    requests.map(({ method, body }) => [method, body]),
    [['POST', '{"text":"1 &lt; 2"}']],
  );
});

test('a message that a closed tab was sending is kept, and not sent again', async (t) => {
  const site = await startSite(t, { pages: { '/': provider(`channels='{"email":"/mail"}'`) } });
  const page = await site.open();
  await settled(page);
  let posts = 0;
  await page.context().route('**/mail', () => void posts++);
  const posted = page.waitForRequest('**/mail');
  run(page, 'mail.send', { to: 'ida@example.org', subject: 'Stock' }).catch(() => undefined);
  await posted;
  await page.reload();
  await button(page, 'Notifications, unread: 1').waitFor();
  while ((await run(page, 'notification.list'))[0].outcome === 'sending');
  assert.deepEqual([(await run(page, 'notification.list'))[0].outcome, posts], ['unknown', 1]);
});

test('in the portal, an assigned task rings the bell, and the message leads to it', async (t) => {
  const page = await (await startSite(t)).open('/demo/portal.html#/form?key=global/app/leave/form/request');
  await page.getByRole('textbox', { name: 'First day' }).fill('2027-07-05');
  await page.getByLabel('Working days').fill('3');
  await button(page, 'Submit').click();
  await page.getByText('Saved').waitFor();
  await page.getByRole('radio', { name: 'Morgan' }).check();
  await page.getByRole('link', { name: 'Tasks' }).click();
  await page.locator('[part~=card]', { hasText: 'Decide on leave' }).click();
  await button(page, 'Claim').click();
  await button(page, 'Approve').click();
  await page.waitForURL(/#\/tasks$/);

  await page.getByRole('radio', { name: 'Erin' }).check();
  await button(page, 'Notifications, unread: 1').click();
  await page.getByText('Task assigned to you: Hand over your work').click();
  await page.getByRole('link', { name: 'Open task' }).click();
  await page.getByLabel('Who stands in').waitFor();
});
