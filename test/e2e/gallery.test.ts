import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { startSite } from '../support/site.js';
import { settled } from './embedding-subjects.js';

async function open(t: TestContext) {
  const page = await (await startSite(t)).open('/demo/gallery.html', { reducedMotion: 'reduce' });
  await page.locator('main:not([aria-busy])').waitFor();
  await settled(page);
  const card = (name: string) =>
    page.locator('.specimen').filter({ has: page.getByRole('heading', { name, exact: true, level: 3 }) });
  return { page, card };
}

test('every card has a button that submits it, and shows what was submitted', async (t) => {
  const { page } = await open(t);
  const silent = await page.locator('.specimen').evaluateAll(async (cards) => {
    const names = [];
    for (const card of cards) {
      const form: any = card.querySelector('omni-form');
      const button = form.shadowRoot.querySelector('[part~=submit], [part~=next]');
      const isShown = (await form.submit()) && card.querySelector('[role=status]')!.textContent;
      if (!button?.checkVisibility() || !isShown) names.push(card.querySelector('h3')!.textContent);
    }
    return names;
  });
  assert.deepEqual(silent, []);
});

test('Media takes a file, and a new record gets an id', async (t) => {
  const { page, card } = await open(t);
  await card('Media').locator('input[type=file]').setInputFiles('docs/screenshot.png');
  await card('Media').getByRole('button', { name: 'Submit' }).click();
  await card('Media')
    .locator('footer code')
    .filter({ hasText: /^"00000000-/ })
    .waitFor();

  const select = card('Instance select that can create');
  await select.getByRole('combobox').press('ArrowDown');
  await select.getByRole('option', { name: 'Create new' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Oak & Ash');
  await page.getByRole('dialog').getByRole('button', { name: 'Submit' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await select.getByRole('button', { name: 'Submit' }).click();
  await select
    .locator('footer code')
    .filter({ hasText: /"identification": "0{8}-.*Oak & Ash/s })
    .waitFor();
});
