import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const SCHEMA = { properties: { crew: { type: 'array', items: { type: 'string', title: 'Name' } } } };

async function open(t, options = {}) {
  const form = `<omni-form schema='${JSON.stringify(SCHEMA)}'></omni-form>`;
  const page = await (await startSite(t, { pages: { '/': pageOf(form) } })).open('/', options);
  const host = page.locator('omni-form');
  await host.evaluate((element: any) => (element.data = { crew: ['Ann', 'Bob', 'Cy', 'Di'] }));
  const remove = page.getByRole('button', { name: /^Remove/ }).first();
  const { x, y, width, height } = (await remove.boundingBox())!;
  const crew = () => host.evaluate((element: any) => element.data.crew);
  return { page, remove, crew, spot: [x + width / 2, y + height / 2] as const };
}

test('a double click acts once, and two single clicks twice', async (t) => {
  const { page, crew, spot } = await open(t);
  await page.mouse.dblclick(...spot);
  assert.deepEqual(await crew(), ['Bob', 'Cy', 'Di']);
  await page.mouse.click(...spot);
  await page.mouse.click(...spot);
  assert.deepEqual(await crew(), ['Di']);
});

test('a double tap acts once', async (t) => {
  const { page, crew, spot } = await open(t, { hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  // The taps carry their own times, so a slow machine does not pull them apart.
  const start = Date.now() / 1000;
  for (const [index, type] of (['touchStart', 'touchEnd', 'touchStart', 'touchEnd'] as const).entries()) {
    const touchPoints = type === 'touchStart' ? [{ x: spot[0], y: spot[1] }] : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + index * 0.06 });
  }
  await page.getByRole('button', { name: /^Undo/ }).waitFor();
  assert.deepEqual(await crew(), ['Bob', 'Cy', 'Di']);
});

test('a held Enter acts once', async (t) => {
  const { page, remove, crew } = await open(t);
  await remove.focus();
  for (let press = 0; press < 3; press++) await page.keyboard.down('Enter');
  assert.deepEqual(await crew(), ['Bob', 'Cy', 'Di']);
});
