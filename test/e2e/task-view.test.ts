import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const APP = 'global/app/shop';

const BPMN = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" id="refund" targetNamespace="urn:shop">
  <process id="shop_refund" name="Refund" isExecutable="true">
    <startEvent id="asked"/>
    <sequenceFlow id="f1" sourceRef="asked" targetRef="inspect"/>
    <userTask id="inspect" name="Inspect parcel" camunda:candidateGroups="desk" camunda:formKey="${APP}/form/inspect"/>
    <sequenceFlow id="f2" sourceRef="inspect" targetRef="pay"/>
    <userTask id="pay" name="Pay back" camunda:assignee="kim"/>
    <sequenceFlow id="f3" sourceRef="pay" targetRef="paid"/>
    <endEvent id="paid"/>
  </process>
</definitions>`;

const FORM = {
  schema: {
    type: 'object',
    properties: {
      state: { type: 'string', title: 'State' },
      photo: {
        title: 'Photo',
        $ref: 'https://resource.pipeforce.io/latest/schema/json/content-reference.json',
      },
    },
  },
};

const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(`Inside ${name}`) });
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

async function signIn(page: Page, username: string) {
  await page.evaluate(
    async ([url, username]) => {
      const users = ['jo', 'kim'].map((name) => ({ username: name, groups: ['desk'] }));
      const fetcher = (await import(url)).localBackend({
        users,
        user: users.find((one) => one.username === username),
      });
      const config = { labels: { Order: 'order' } };
      document
        .querySelector('main')!
        .append(Object.assign(document.createElement('omni-task-view'), { fetcher, config }));
    },
    ['/dist/omni.js', username],
  );
}

async function download(page: Page, name: RegExp) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await saved.path(), 'utf8');
}

test('two users work through a process on the embedded engine, each in a tab', async (t) => {
  const pages = { '/': pageOf('<main><h1>Desk</h1></main>') };
  const site = await startSite(t, { pages });
  const jo = await site.open();
  const kim = await jo.context().newPage();
  await kim.goto(site.url('/'));
  await signIn(jo, 'jo');
  await signIn(kim, 'kim');
  await kim.getByText('No open tasks').waitFor();
  await jo.evaluate(
    async ([app, bpmn, form]) => {
      const { fetcher } = document.querySelector<any>('omni-task-view');
      const propertyPath = `${app}/workflow/refund`;
      await fetcher(`$uri:property:${propertyPath}`, { method: 'put', body: bpmn });
      await fetcher(`$uri:property:${app}/form/inspect`, { method: 'put', body: form });
      await fetcher('$uri:command:workflow.definition.deploy', { method: 'post', body: { propertyPath } });
      const body = { key: 'shop_refund', variables: { order: 'A-17' } };
      await fetcher('$uri:command:workflow.start', { method: 'post', body });
    },
    [APP, BPMN, FORM],
  );

  await kim.getByText('Order A-17').click();
  await jo.getByText('Inspect parcel').click();
  await button(jo, 'Claim').click();
  await kim.getByText('This task is assigned to jo.').waitFor();
  await kim.getByLabel('Write a comment').fill('Receipt attached');
  await kim.locator('.composer [type=file]').setInputFiles(file('receipt.txt'));
  await button(kim, 'Comment').click();
  await jo.getByText('Receipt attached').waitFor();

  await jo.getByLabel('State').fill('Dented');
  await jo.locator('omni-form [type=file]').setInputFiles(file('photo.txt'));
  await button(jo, 'Download photo.txt').waitFor();
  await jo.reload();
  await signIn(jo, 'jo');
  await jo.getByText('Inspect parcel').click();
  assert.equal(await jo.getByLabel('State').inputValue(), 'Dented');
  await jo.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  assert.deepEqual(
    await jo.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))'),
    [],
  );
  await button(jo, 'Complete').click();
  await jo.getByText('“Inspect parcel” is completed.').waitFor();

  await kim.getByText('This task is no longer open').waitFor();
  await kim.getByText('Pay back').click();
  await kim.getByText('Dented').waitFor();
  assert.equal(await download(kim, /photo\.txt/), 'Inside photo.txt');
  assert.equal(await download(kim, /receipt\.txt/), 'Inside receipt.txt');
  await button(kim, 'Complete').click();
  await jo.getByText('No open tasks').waitFor();
});
