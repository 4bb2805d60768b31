import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, test, type TestContext } from 'node:test';
import type { Page } from 'playwright-core';
import type { Routes } from '../support/api.js';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const APP = 'global/app/shop';
const PATH = `${APP}/workflow/refund`;
const URI = `$uri:property:${PATH}`;
const EDITOR = `<omni-workflow input="${URI}"></omni-workflow>`;

const BPMN = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" id="refund" targetNamespace="urn:shop">
  <process id="shop_refund" name="Refund" isExecutable="true">
    <startEvent id="asked"/>
    <sequenceFlow id="f1" sourceRef="asked" targetRef="book"/>
    <serviceTask id="book" name="Book" camunda:type="external" camunda:topic="${APP}/pipeline/book"/>
    <sequenceFlow id="f2" sourceRef="book" targetRef="inspect"/>
    <userTask id="inspect" name="Inspect parcel">
      <extensionElements>
        <camunda:formData>
          <camunda:formField id="weight" type="long">
            <camunda:validation><camunda:constraint name="max" config="30"/></camunda:validation>
          </camunda:formField>
        </camunda:formData>
      </extensionElements>
    </userTask>
    <sequenceFlow id="f3" sourceRef="inspect" targetRef="done"/>
    <endEvent id="done"/>
  </process>
</definitions>`;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const choose = (page: Page, label: string) => page.getByLabel('Element').selectOption({ label });
const xmlOf = (page: Page) => page.locator('omni-workflow').evaluate((element: any) => element.xml);
const ask = (page: Page, uri: string, init?: object) =>
  page.evaluate(([uri, init]) => (window as any).fetcher(uri, init), [uri, init]);
const put = (page: Page, path: string, body: unknown) =>
  ask(page, `$uri:property:${path}`, { method: 'put', body });
const run = (page: Page, name: string, body: object) =>
  ask(page, `$uri:command:workflow.${name}`, { method: 'post', body });
const upload = (page: Page, buffer: Buffer) =>
  page.locator('[type=file]').setInputFiles({ name: 'other.bpmn', mimeType: 'text/plain', buffer });

async function show(page: Page, html: string) {
  await page.evaluate(async (html) => {
    document.querySelector('main')!.innerHTML = html;
    await document.querySelector<any>('main > *').ready;
  }, html);
}

/** A page under a strict policy, with the diagram in its local backend. */
async function open(t: TestContext, xml = BPMN, routes: Routes = {}) {
  const site = await startSite(t, {
    pages: { '/': pageOf('<main></main>') },
    routes,
    csp: "default-src 'self'",
  });
  const page = await site.open();
  await page.evaluate(async (url) => {
    const { configure, localBackend } = await import(url);
    const fetcher = localBackend({ user: { username: 'jo', roles: ['ROLE_DEVELOPER'] } });
    configure({ fetcher, eval: false });
    Object.assign(window, { fetcher });
  }, '/dist/omni.js');
  await put(page, PATH, xml);
  t.after(() => assert.deepEqual(site.violations, []));
  return { site, page };
}

async function save(page: Page): Promise<string> {
  await button(page, 'Save').click();
  await page.getByText('Saved', { exact: true }).waitFor();
  return ask(page, URI, { as: 'text' });
}

describe('the viewer', () => {
  test('lays a definition out, follows its instance, and loads no editor', async (t) => {
    const { page } = await open(t);
    await put(page, `${APP}/pipeline/book`, 'pipeline: [{ body.set: { value: 1 } }]');
    const { id } = await run(page, 'definition.deploy', { propertyPath: PATH });
    const { processInstanceId } = await run(page, 'start', { key: 'shop_refund' });
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(request.url()));
    await show(
      page,
      `<omni-workflow definition="${id}" instance="${processInstanceId}" readonly></omni-workflow>`,
    );

    assert.equal(await page.locator('.djs-connection').count(), 3);
    assert.equal(await page.locator('.is-waiting').getAttribute('data-element-id'), 'inspect');
    await page.getByText('Waiting at: Inspect parcel').waitFor();
    await page.getByTitle('Powered by bpmn.io').click({ trial: true });
    const chunks = loaded.flatMap((url) => /\/(viewer|editor)-/.exec(url)?.[1] ?? []);
    assert.deepEqual(chunks, ['viewer']);

    await run(page, 'task.complete', { taskId: (await run(page, 'tasks', {}))[0].id });
    await page.getByText('This process is not running.').waitFor();
    assert.equal(await page.locator('.is-waiting').count(), 0);
  });

  test('names what is wrong, and offers a retry', async (t) => {
    const { page } = await open(t, 'Dear customer');
    await show(page, `<omni-workflow input="${URI}" readonly></omni-workflow>`);
    assert.match(await page.getByRole('alert').innerText(), /workflow\/refund: this is not (valid )?BPMN/);
    await put(page, PATH, BPMN.replace('targetRef="done"', 'targetRef="gone"'));
    await button(page, 'Try again').click();
    await page.getByRole('alert').getByText('sequenceFlow "f3" has the targetRef "gone"').waitFor();
    await page.locator('[data-element-id=inspect]').waitFor();
  });
});

describe('the editor', () => {
  test('sets a form and an assignment, keeps what it does not show, and undoes a word at once', async (t) => {
    const { page } = await open(t);
    await put(page, `${APP}/form/inspect`, { schema: {} });
    await show(page, EDITOR);
    await choose(page, 'User task: Inspect parcel');
    await field(page, 'Label').fill('Weight');
    await page.getByLabel('Required').check();
    await field(page, 'Candidate groups').fill('desk');
    await field(page, 'Assignee').pressSequentially('kim');
    await button(page, 'Undo').click();
    assert.equal(await field(page, 'Assignee').inputValue(), '');
    assert.equal(await field(page, 'Candidate groups').inputValue(), 'desk');
    await button(page, 'Redo').click();

    const xml = await save(page);
    assert.match(xml, /camunda:assignee="kim" camunda:candidateGroups="desk"/);
    assert.match(xml, /label="Weight"[^]*name="required"[^]*name="max" config="30"/);
    await page.getByLabel('Form', { exact: true }).selectOption({ label: 'inspect' });
    assert.match(await save(page), new RegExp(`camunda:formKey="${APP}/form/inspect"(?![^]*formData)`));
  });

  test('sets conditions and keys, and keeps remarks through a change of type and a reload', async (t) => {
    const { page } = await open(t);
    await show(page, EDITOR);
    await field(page, 'Key').fill('book');
    await page.locator('[data-path="/key"] [aria-invalid]').waitFor();
    await field(page, 'Key').fill('shop_return');
    await choose(page, 'Flow: Inspect parcel → done');
    await field(page, 'Condition').fill('${weight < 5}');
    await choose(page, 'Service task: Book');
    await page.getByLabel('Remarks').fill('<b>Twice</b> & more?');
    await button(page, 'Add remark').click();
    await page.getByTitle('Change type').click();
    await page.locator('.djs-popup').getByText('Manual task').click();

    const xml = await save(page);
    assert.match(xml, /<process id="shop_return"/);
    assert.match(xml, /\$\{weight &lt; 5\}/);
    assert.match(xml, /<manualTask[^]*<pi:author>jo</);
    await show(page, EDITOR);
    await choose(page, 'Task: Book');
    await page.getByText('<b>Twice</b> & more?').waitFor();
    await button(page, 'Remove remark 1').click();
    assert.doesNotMatch(await save(page), /pi:comment/);
  });

  test('deploys, starts, and retries an incident once its pipeline has been made', async (t) => {
    const { page } = await open(t);
    await show(page, EDITOR);
    await button(page, 'Deploy').click();
    await page.getByText('Deployed as version 1').waitFor();
    await button(page, 'Start').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: /^Add/ }).click();
    await dialog.locator('[data-path="/variables/0/name"] input').fill('sum');
    await dialog.locator('[data-path="/variables/0/value"] input').fill('12');
    await dialog.getByRole('button', { name: 'Start' }).click();
    await page.getByText('Failed at: Book').waitFor();

    await choose(page, 'Service task: Book');
    await button(page, 'New pipeline').click();
    await dialog.getByRole('button', { name: 'Save' }).click();
    await dialog.waitFor({ state: 'detached' });
    await button(page, 'Try again').click();
    await page.getByText('Waiting at: Inspect parcel').waitFor();
    const [{ id }] = await run(page, 'instances', {});
    const { sum, done } = await run(page, 'variables.get', { processInstanceId: id });
    assert.deepEqual({ sum, done }, { sum: 12, done: true });

    await button(page, 'New pipeline').click();
    await dialog.getByRole('button', { name: 'Save' }).click();
    await dialog.getByText('exists already').waitFor();
  });

  test('draws a new diagram from the palette, and shows why it cannot be deployed', async (t) => {
    const { page } = await open(t);
    await show(page, `<omni-workflow output="$uri:property:${APP}/workflow/new"></omni-workflow>`);
    const canvas = (await page.getByRole('application').boundingBox())!;
    await page.locator('.djs-palette .bpmn-icon-service-task').click();
    await page.mouse.move(canvas.x + 200, canvas.y + 90, { steps: 4 });
    await page.mouse.click(canvas.x + 200, canvas.y + 100);
    await page.keyboard.type('Pack');
    await button(page, 'Deploy').click();
    assert.match(await page.getByRole('alert').innerText(), /not deployed[^]*serviceTask "\w+" \(Pack\)/);
    assert.match(await ask(page, `$uri:property:${APP}/workflow/new`, { as: 'text' }), /id="shop_new"/);
  });

  test('loses nothing to a conflict, or to being read-only for a while', async (t) => {
    const { page } = await open(t);
    await show(page, EDITOR);
    await field(page, 'Name').fill('Mine');
    for (const readonly of [true, false]) {
      await page
        .locator('omni-workflow')
        .evaluate((element, readonly) => (Object.assign(element, { readonly }) as any).ready, readonly);
      assert.equal(await button(page, 'Save').isVisible(), !readonly);
    }
    await put(page, PATH, BPMN.replace('"Refund"', '"Theirs"'));
    await button(page, 'Save').click();
    await button(page, 'Save mine anyway').click();
    await page.getByText('Saved', { exact: true }).waitFor();
    assert.match(await ask(page, URI, { as: 'text' }), /name="Mine"/);

    await put(page, PATH, BPMN.replace('"Refund"', '"Theirs"'));
    await button(page, 'Save').click();
    await button(page, 'Load their version').click();
    await page.getByRole('option', { name: 'Process: Theirs' }).waitFor({ state: 'attached' });
  });

  test('over HTTP, saves by version, retries, and offers no commands', async (t) => {
    const stored = { xml: BPMN, version: 1 };
    const conditions: unknown[] = [];
    const site = await startSite(t, {
      pages: { '/': pageOf('<omni-workflow input="/a.bpmn"></omni-workflow>') },
      intercept(request, response) {
        if (request.url !== '/a.bpmn') return false;
        const etag = () => ({ etag: `"${stored.version}"` });
        if (request.method === 'GET') response.writeHead(200, etag()).end(stored.xml);
        else if (conditions.push(request.headers['if-match']) === 1) response.writeHead(503).end();
        else
          void text(request).then((xml) => {
            Object.assign(stored, { xml, version: stored.version + 1 });
            response.writeHead(204, etag()).end();
          });
        return true;
      },
    });
    const page = await site.open();
    await field(page, 'Name').fill('Return');
    await button(page, 'Save').click();
    await button(page, 'Try again').click();
    await page.getByText('Saved', { exact: true }).waitFor();
    assert.deepEqual(conditions, ['"1"', '"1"']);
    assert.match(stored.xml, /name="Return"/);

    Object.assign(stored, { xml: BPMN, version: 3 });
    await field(page, 'Name').fill('Again');
    await button(page, 'Save').click();
    await button(page, 'Save mine anyway').waitFor();
    assert.equal(stored.xml, BPMN);
    assert.equal(await page.getByRole('button', { name: /Deploy|Start$|Refresh/ }).count(), 0);
  });

  test('imports files in any usual encoding, refuses a broken one, and downloads UTF-8', async (t) => {
    const { page } = await open(t);
    const named = (name: string, encoding: string) =>
      `<?xml version="1.0" encoding="${encoding}"?>\r\n${BPMN.replace('"Refund"', `"${name}"`)}`;
    for (const [name, buffer] of [
      ['Rückgabe', Buffer.from(`\ufeff${named('Rückgabe', 'UTF-16')}`, 'utf16le')],
      ['Prüfung', Buffer.from(named('Prüfung', 'ISO-8859-1'), 'latin1')],
    ] as const) {
      await show(page, EDITOR);
      await upload(page, buffer);
      await button(page, 'Replace').click();
      await page.getByRole('option', { name: `Process: ${name}` }).waitFor({ state: 'attached' });
    }
    await upload(page, Buffer.from('<html>'));
    await button(page, 'Replace').click();
    assert.match(await page.getByRole('alert').innerText(), /not imported[^]*other\.bpmn/);
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    assert.equal(file.suggestedFilename(), 'shop_refund.bpmn');
    assert.match(readFileSync(await file.path(), 'utf8'), /encoding="UTF-8"[^]*name="Prüfung"/);
  });

  test("takes `xml`, bears its echo, and keeps Operaton's namespace", async (t) => {
    const { page } = await open(t);
    const xml = BPMN.replaceAll('camunda', 'operaton');
    await show(page, '<omni-workflow></omni-workflow>');
    await page.locator('omni-workflow').evaluate((element: any, xml) => {
      element.addEventListener('change', ({ detail }: any) => (element.xml = detail.xml));
      return Object.assign(element, { xml }).ready;
    }, xml);
    await choose(page, 'User task: Inspect parcel');
    await field(page, 'Assignee').pressSequentially('kim');
    const edited = await xmlOf(page);
    assert.match(edited, /operaton:assignee="kim"/);
    assert.doesNotMatch(edited, /camunda\.org/);
  });

  test('opens from an app', async (t) => {
    const { page } = await open(t);
    await put(page, `${APP}/config/app`, { title: 'Shop' });
    await show(page, '<omni-app></omni-app>');
    await page.getByRole('link', { name: /Shop/ }).click();
    await page.getByRole('link', { name: /refund/i }).click();
    await choose(page, 'End event: done');
    await field(page, 'Name').fill('Paid');
    await page.getByText('Unsaved').waitFor();
    await page.getByRole('link', { name: 'Apps' }).click();
    await page.getByRole('button', { name: 'Keep editing' }).click();
    assert.match(await save(page), /<endEvent id="done" name="Paid"/);
  });

  test('passes axe, and fits a phone', async (t) => {
    const { page } = await open(t);
    await page.setViewportSize({ width: 360, height: 740 });
    await show(page, EDITOR);
    await choose(page, 'User task: Inspect parcel');
    await field(page, 'Assignee').waitFor();
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const { violations } = await page.evaluate(() =>
      (window as any).axe.run('omni-workflow', { preload: false }),
    );
    assert.deepEqual(
      violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
  });
});

test('the licence of bpmn-js ships with it', () => {
  assert.match(readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8'), /^bpmn-js \d[^]*?watermark/m);
});
