import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test, type TestContext } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import { startSite } from '../support/site.js';

const STRICT = "default-src 'self'";
const WITH_FRAMES = `${STRICT}; frame-src blob:`;
const PDF = '%PDF-1.4';
const HTML = '<script>parent.ran = true</script>';

const text = { type: 'string' };
const properties = { filename: text, contentType: text, contentEncoding: text, content: text };
const embedded = (content: string, contentType: string) => ({
  filename: 'scans/a.pdf',
  contentType,
  contentEncoding: 'base64',
  content: btoa(content),
});
const outbound = {
  filename: 'a.pdf',
  contentType: 'text/html',
  contentEncoding: 'outbound-url',
  content: 'a',
};

async function openForm(
  t: TestContext,
  scan: object | undefined,
  { csp = WITH_FRAMES, routes = {}, hasReader = true } = {},
) {
  const layout = { items: [{ field: 'scan', render: 'pdfviewer', height: '300' }] };
  const site = await startSite(t, {
    csp,
    pages: {
      '/': '<p>Start</p>',
      '/form':
        '<script type="module" src="/dist/omni.js"></script><omni-provider no-eval><omni-form config="/config"></omni-form></omni-provider>',
    },
    routes: {
      '/config': { json: { schema: '/schema', input: '/records/1', layout } },
      '/schema': {
        json: { type: 'object', properties: { scan: { type: 'object', title: 'Scan', properties } } },
      },
      '/records/1': { json: { scan } },
      ...routes,
    },
  });
  const page = await site.open();
  // Not every build of Chrome has a PDF reader. The types of the blobs that have an address are noted.
  await page.addInitScript(`
    Object.defineProperty(navigator, 'pdfViewerEnabled', { value: ${hasReader} });
    const { createObjectURL, revokeObjectURL } = URL, types = new Map();
    URL.createObjectURL = (blob) => { const url = createObjectURL(blob); types.set(url, blob.type); return url; };
    URL.revokeObjectURL = (url) => { types.delete(url); revokeObjectURL(url); };
    window.liveTypes = () => [...types.values()];`);
  await page.goto(site.url('/form'));
  return { site, page, liveTypes: () => page.evaluate(() => (window as any).liveTypes()) };
}

async function downloaded(page: Page, button: Locator) {
  await button.waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return [download.suggestedFilename(), await readFile(await download.path(), 'utf8')];
}

test('the keyboard opens the picker, and the chosen PDF is shown at the given height', async (t) => {
  const { site, page, liveTypes } = await openForm(t, undefined);
  await page.locator('omni-form').evaluate((form: any) => form.ready);
  const chooser = page.waitForEvent('filechooser');
  await page.getByLabel('Scan').focus();
  await page.keyboard.press('Enter');
  await (await chooser).setFiles({ name: 'a.pdf', mimeType: 'application/pdf', buffer: Buffer.from(PDF) });
  assert.equal((await page.getByTitle('Preview of a.pdf').boundingBox())?.height, 300);
  await page.getByRole('button', { name: 'Remove a.pdf' }).click();
  assert.deepEqual(await liveTypes(), []);
  assert.deepEqual(site.violations, []);
});

test('HTML that poses as a PDF goes to the PDF reader, and a removed form lets go of it', async (t) => {
  const { page, liveTypes } = await openForm(t, embedded(`%PDF-${HTML}`, 'text/html'));
  await page.getByTitle('Preview of').waitFor();
  assert.deepEqual(await liveTypes(), ['application/pdf']);
  await page.locator('omni-form').evaluate((form) => form.remove());
  assert.deepEqual(await liveTypes(), []);
});

test('a file that is no PDF is offered as plain bytes', async (t) => {
  const { page, liveTypes } = await openForm(t, embedded(HTML, 'image/svg+xml'));
  assert.deepEqual(await downloaded(page, page.getByText('Download scans/a.pdf')), ['a.pdf', HTML]);
  assert.deepEqual(await liveTypes(), ['application/octet-stream']);
});

test('with no PDF reader, outbound content is fetched only to download it, and a failure can be retried', async (t) => {
  const routes = { '/records/a': [{ status: 503 }, { body: PDF, headers: { 'content-type': 'text/html' } }] };
  const { site, page, liveTypes } = await openForm(t, outbound, { routes, hasReader: false, csp: STRICT });
  await page.getByTitle('Download a.pdf').click();
  await page
    .getByRole('alert')
    .getByText(/could not be downloaded.*503/s)
    .waitFor();
  assert.deepEqual(await downloaded(page, page.getByRole('button', { name: 'Try again' })), ['a.pdf', PDF]);
  assert.deepEqual(await liveTypes(), ['application/octet-stream']);
  assert.equal(site.requests('/records/a').length, 2);
  assert.deepEqual(site.violations, []);
});

test('a preview that failed to load can be retried', async (t) => {
  const { page } = await openForm(t, outbound, {
    routes: { '/records/a': [{ status: 503 }, { body: PDF }] },
  });
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByTitle('Preview of a.pdf').waitFor();
});

test('where the policy refuses blob: frames, the viewer gives way to the download', async (t) => {
  const { page } = await openForm(t, embedded(PDF, 'application/pdf'), { csp: STRICT });
  assert.deepEqual(await downloaded(page, page.getByText('Download scans/a.pdf')), ['a.pdf', PDF]);
  assert.equal(await page.locator('iframe').count(), 0);
});
