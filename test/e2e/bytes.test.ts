import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test, type TestContext } from 'node:test';
import { gzipSync } from 'node:zlib';
import { entries } from '../../scripts/build/entries.mjs';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

/** In kB, gzipped: each entry with all that it imports at once. */
const BUDGETS = { omni: 85, form: 85, list: 85, 'task-view': 85, react: 87, core: 50, automation: 55 };

const kilobytes = (files: Iterable<string>) =>
  [...files].reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length / 1000, 0);

function importedBy(entry: string) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(
      /\b(?:from|import) ?["'](\.[^"']+\.js)["']/g,
    )) {
      files.add(posix.join(posix.dirname(file), path));
    }
  }
  return files;
}

test('every entry has a budget', () =>
  assert.deepEqual(Object.keys(BUDGETS).sort(), Object.keys(entries).sort()));

for (const [entry, budget] of Object.entries(BUDGETS)) {
  test(`${entry}.js keeps to ${budget} kB`, (t) => {
    const files = importedBy(`dist/${entry}.js`);
    t.diagnostic(`${kilobytes(files).toFixed(1)} kB`);
    assert.ok(files.size > 1 && kilobytes(files) <= budget, `${kilobytes(files)} kB`);
  });
}

async function open(t: TestContext, body: string) {
  const site = await startSite(t, { pages: { '/': '', '/page': pageOf(body) } });
  const page = await site.open();
  const files = new Set<string>();
  page.on(
    'request',
    (request) => /\/dist\//.test(request.url()) && files.add(new URL(request.url()).pathname.slice(1)),
  );
  await page.goto(site.url('/page'));
  const chunks = () => [...files].map((file) => posix.basename(file).replace(/(-[\w-]{8})?\.js$/, '')).sort();
  return { page, files, chunks };
}

test('a plain form loads none of the heavy chunks, and Ajv only for a submit', async (t) => {
  const properties = {
    name: { type: 'string', minLength: 3 },
    age: { type: 'integer' },
    size: { enum: ['s', 'm'] },
    ok: { type: 'boolean' },
  };
  const { page, files, chunks } = await open(
    t,
    `<omni-form schema='${JSON.stringify({ properties })}'></omni-form>`,
  );
  await page.getByLabel('name').pressSequentially('A');
  await page.keyboard.press('Tab');
  await page.getByText('3 characters').waitFor();
  assert.deepEqual(chunks(), ['core', 'elements', 'omni', 'validator']);
  assert.ok(kilobytes(files) <= 87.75, `${kilobytes(files)} kB`);

  await page.locator('omni-form').evaluate((form: any) => form.submit());
  assert.ok(chunks().includes('ajv-engine'));
  assert.ok(kilobytes(files) <= 130, `${kilobytes(files)} kB`);
});

test('a plain list adds little to that', async (t) => {
  const { page, files } = await open(t, '<omni-list></omni-list>');
  await page.locator('omni-list').evaluate((list: any) => (list.data = [{ name: 'Ada' }]));
  await page.getByRole('cell', { name: 'Ada' }).waitFor();
  assert.ok(kilobytes(files) <= 103, `${kilobytes(files)} kB`);
});
