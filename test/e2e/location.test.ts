import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test, type TestContext } from 'node:test';
import { startSite } from '../support/site.js';

/** The first specimen of this name, on a phone and under a strict policy. */
async function openSpecimen(t: TestContext, area: string, name: string) {
  const specimens = JSON.parse(
    await readFile(new URL(`../../demo/gallery/${area}.json`, import.meta.url), 'utf8'),
  );
  const { schema, value } = specimens.find((specimen: any) => specimen.name === name);
  const site = await startSite(t, {
    csp: "default-src 'self'",
    pages: {
      '/': `<!doctype html><base href="/demo/"><script type="module" src="/dist/omni.js"></script>
        <omni-provider no-eval><omni-form input="/record"><script type="application/json" slot="schema">
        ${JSON.stringify({ type: 'object', properties: { x: schema } })}</script></omni-form></omni-provider>`,
    },
    routes: { '/record': { json: { x: value } } },
  });
  const page = await site.open('/', { hasTouch: true, viewport: { width: 360, height: 740 } });
  const stored = () => page.locator('omni-form').evaluate((form: any) => form.data.x);
  return { site, page, value, stored };
}

test('a map is zoomed, drawn on by touch and buffered under a strict policy', async (t) => {
  const { site, page, stored } = await openSpecimen(t, 'location', 'Location with buffers');
  for (const name of ['Zoom in', 'Zoom out']) {
    await page.locator('img.leaflet-tile-loaded').first().waitFor();
    await page.getByRole('button', { name }).tap();
  }
  await page.getByRole('button', { name: 'Polygon' }).tap();
  const map = page.getByRole('application', { name: 'Digging route' });
  for (const position of [
    { x: 40, y: 40 },
    { x: 200, y: 60 },
    { x: 120, y: 200 },
    { x: 43, y: 43 },
  ])
    await map.tap({ position });
  await page.getByRole('button', { name: '15 m buffer around Polygon 2' }).tap();
  await page.getByText('3 corners · 15 m buffer').waitFor();
  assert.equal((await stored()).features[1].properties.buffer_source.type, 'Polygon');
  assert.deepEqual(site.violations, []);
});

test('a shape is kept when the code for its buffer cannot be loaded', async (t) => {
  const { page, value, stored } = await openSpecimen(t, 'location', 'Location with buffers');
  await page.route('**/chunks/buffer-*', (route) => route.abort());
  await page.getByRole('button', { name: '15 m buffer' }).tap();
  await page.getByRole('alert').getByText('The buffer could not be made').waitFor();
  assert.deepEqual(await stored(), value);
});

test('a stored signature is shown, and added to by touch, under a strict policy', async (t) => {
  const { site, page, value, stored } = await openSpecimen(t, 'drawing', 'Signature');
  const canvas = page.locator('canvas');
  await page.waitForFunction(
    (sheet: any) =>
      sheet
        .getContext('2d')
        .getImageData(0, 0, sheet.width, sheet.height)
        .data.some((byte: number) => byte < 100),
    await canvas.elementHandle(),
  );
  await canvas.tap();
  assert.notEqual(await stored(), value);
  assert.deepEqual(site.violations, []);
});
