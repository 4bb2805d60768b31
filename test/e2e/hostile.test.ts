import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test, type TestContext } from 'node:test';
import type { Locator } from 'playwright-core';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" onload="localStorage.ran = 1"/>';
const NAME = '<img src=x onerror=localStorage.ran=1>.svg';
const upload = { name: NAME, mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) };
const REFERENCE = { $ref: 'https://resource.pipeforce.io/latest/schema/json/content-reference.json' };
const BPMN = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="d" targetNamespace="urn:a">
  <process id="p" isExecutable="true"><startEvent id="s"/><sequenceFlow id="f" sourceRef="s" targetRef="t"/>
  <userTask id="t" name="Look"/></process></definitions>`;

/** A page with no Content Security Policy and a local backend, which notes every blob that gets an address. */
async function openPage(t: TestContext) {
  const site = await startSite(t, { pages: { '/': pageOf('<main></main>') } });
  const page = await site.open();
  await page.evaluate(`(async () => {
    const { createObjectURL } = URL;
    window.types = new Set();
    URL.createObjectURL = (blob) => (types.add(blob.type), createObjectURL(blob));
    const commands = { wipe: { run: () => (localStorage.ran = 1) } };
    window.fetcher = (await import('/dist/omni.js')).localBackend({ user: { username: 'jo' }, commands });
  })()`);
  const mount = (tag: string, properties: object) =>
    page.evaluate(`(async () => {
      const element = Object.assign(document.createElement('${tag}'), ${JSON.stringify(properties)}, { fetcher });
      document.querySelector('main').replaceChildren(element);
      await element.ready;
    })()`);
  const call = (uri: string, method: string, body: unknown) =>
    page.evaluate(`fetcher(${JSON.stringify(uri)}, ${JSON.stringify({ method, body })})`);
  const assertNothingRan = async () =>
    assert.deepEqual(
      [
        await page.evaluate('localStorage.length && localStorage.ran || 0'),
        await page.locator('[onerror], [onload]').count(),
      ],
      [0, 0],
    );
  async function download(button: Locator) {
    const [saved] = await Promise.all([page.waitForEvent('download'), button.click()]);
    assert.deepEqual(await page.evaluate('[...types]'), ['application/octet-stream']);
    await assertNothingRan();
    return readFile(await saved.path(), 'utf8');
  }
  return { page, mount, call, download, assertNothingRan };
}

for (const [kind, field] of Object.entries({
  file: REFERENCE,
  media: { type: 'string', metadata: { sub_type: 'media' } },
})) {
  test(`an SVG in a ${kind} field comes back as plain bytes`, async (t) => {
    const { page, mount, download } = await openPage(t);
    await mount('omni-form', { schema: { type: 'object', properties: { field } } });
    await page.locator('[type=file]').setInputFiles(upload);
    assert.equal(await download(page.getByRole('button', { name: /^Download/ })), SVG);
  });
}

test('an SVG in a list comes back as plain bytes', async (t) => {
  const { page, mount, download } = await openPage(t);
  const file = { name: NAME, contentType: 'image/svg+xml', contentEncoding: 'base64', content: btoa(SVG) };
  await mount('omni-list', { schema: { properties: { file: REFERENCE } }, data: [{ file }] });
  assert.equal(await download(page.locator('tbody').getByRole('button')), SVG);
});

test('a comment stays text, and its SVG comes back as plain bytes', async (t) => {
  const { page, mount, call, download } = await openPage(t);
  const propertyPath = 'global/app/a/workflow/p';
  await call(`$uri:property:${propertyPath}`, 'put', BPMN);
  await call('$uri:command:workflow.definition.deploy', 'post', { propertyPath });
  await call('$uri:command:workflow.start', 'post', { key: 'p', variables: { note: NAME } });
  await mount('omni-task-view', { config: { labels: { Note: 'note' } } });
  await page.getByText('Look').click();
  await page.getByLabel('Write a comment').fill(SVG);
  await page.locator('.composer [type=file]').setInputFiles(upload);
  await page.getByRole('button', { name: 'Comment', exact: true }).click();
  await page.locator('.comment').getByText(SVG).waitFor();
  assert.equal(await download(page.getByRole('button', { name: NAME })), SVG);
});

test('data cannot have an image or a row run a command', async (t) => {
  const { page, mount, assertNothingRan } = await openPage(t);
  const uri = '$uri:command:wipe';
  const picture = { type: 'string', metadata: { sub_type: 'image' } };
  await mount('omni-form', { schema: { type: 'object', properties: { picture } }, data: { picture: uri } });
  await page.getByText(uri).waitFor();
  const data = [
    { name: 'Plain', uri: '$uri:property:global/a' },
    { name: 'Sly', uri },
  ];
  await mount('omni-list', { config: { deleteCol: 'uri' }, data });
  await page.getByRole('button', { name: 'Delete Plain' }).waitFor();
  assert.equal(await page.getByRole('button', { name: 'Delete Sly' }).count(), 0);
  await assertNothingRan();
});

test('a text on which a pattern passes its limit blocks the submit, and can be mended', async (t) => {
  const { page, mount } = await openPage(t);
  await mount('omni-form', {
    schema: { type: 'object', properties: { code: { type: 'string', pattern: '^(a+)+\\1$' } } },
  });
  await page.getByLabel('code').fill(`${'a'.repeat(60)}!`);
  await page.getByRole('button', { name: 'Submit' }).click();
  await page
    .getByText(/limit of 10,000,610 steps/)
    .first()
    .waitFor();
  await page.getByRole('textbox').fill('aaaa');
  assert.equal(await page.evaluate(`document.querySelector('omni-form').submit()`), true);
});

test('too many rows are refused by name, and inline JSON may start with a comment', async (t) => {
  const { page, mount } = await openPage(t);
  await mount('omni-list', {
    schema: '// People\n{ "properties": { "name": {} } }',
    data: [{ name: 'Ada' }],
  });
  await page.getByText('Ada').waitFor();
  await page.evaluate(`void (document.querySelector('omni-list').data = Array(1_000_001).fill({}))`);
  await page.getByText('has 1,000,001 rows, and the limit is 1,000,000').waitFor();
});
