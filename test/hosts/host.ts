import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Locator, Page } from 'playwright-core';
import { globSync } from 'tinyglobby';
import { install, pack, run, scratchFolder } from '../package/consumer.js';
import type { Routes } from '../support/api.js';
import { startSite } from '../support/site.js';

const personSchema = {
  required: ['name'],
  properties: {
    name: { type: 'string', title: 'Name' },
    born: { type: 'string', title: 'Born', format: 'date' },
  },
};

/** Lays the folders over each other outside the checkout, and builds that app with the packed package. */
export function buildHost(sources: string[], env?: object) {
  const folder = scratchFolder(...sources.map((source) => join('test/hosts', source)));
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline', folder);
  install(pack(), folder);
  run('npm run build', folder, env);
  return folder;
}

/** Opens one page of a built app. A warning in the console fails the test. */
export async function openHost(
  t: TestContext,
  folder: string,
  path: string,
  { routes = {} as Routes, html = '' } = {},
) {
  const read = (file: string) => readFileSync(join(folder, 'dist', file), 'utf8');
  const scripts = globSync('**/*.js', { cwd: join(folder, 'dist') });
  const headers = { 'content-type': 'text/javascript' };
  const site = await startSite(t, {
    pages: { '/': '', [path]: read('index.html').replace('<div id="app">', `$&${html}`) },
    routes: {
      ...Object.fromEntries(scripts.map((file) => [`/${file}`, { body: read(file), headers }])),
      '/api/person.schema.json': { json: personSchema },
      ...routes,
    },
  });
  const page = await site.open('/');
  const warnings: string[] = [];
  page.on('console', (message) => {
    const isFromNetwork = message.text().startsWith('Failed to load resource');
    if (['warning', 'error'].includes(message.type()) && !isFromNetwork) warnings.push(message.text());
  });
  t.after(() => assert.deepEqual(warnings, []));
  await page.goto(site.url(path));
  return {
    site,
    page,
    name: page.getByRole('textbox', { name: 'Name' }),
    click: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    wasLoaded: (chunk: string) =>
      scripts.some((file) => file.includes(chunk) && site.requests(`/${file}`).length > 0),
  };
}

type Host = Awaited<ReturnType<typeof openHost>>;

/** Waits for a page that is still at work to give the expected answer. */
export async function eventually(read: () => unknown, expected: unknown) {
  for (let tries = 200; tries > 0 && !isDeepStrictEqual(await read(), expected); tries--)
    await setTimeout(50);
  assert.deepEqual(await read(), expected);
}

export const shows = (page: Page, text: string) =>
  eventually(() => page.locator('output').textContent(), text);

export const holds = (input: Locator, text: string) => eventually(() => input.inputValue(), text);

export async function keepsKeysAndCaret({ page, name, click }: Host) {
  await holds(name, 'Ada Lovelace');
  const input = (await name.elementHandle())!;
  await input.evaluate((box: any) => (box.focus(), box.setSelectionRange(4, 4)));
  await page.keyboard.type('King, Countess of ', { delay: 30 });
  await shows(page, 'Ada King, Countess of Lovelace');
  const state = await input.evaluate((box: any) => [box.value, box.selectionStart, box.matches(':focus')]);
  assert.deepEqual(state, ['Ada King, Countess of Lovelace', 22, true]);

  await click('Replace');
  await holds(name, 'Grace');
}

export async function savesWithLazyChunks({ site, page, name, click, wasLoaded }: Host) {
  await page.getByRole('button', { name: /^Choose/ }).waitFor();
  await click('Submit');
  await eventually(() => name.getAttribute('aria-invalid'), 'true');
  await name.fill('Ada');
  await page.getByLabel('Born', { exact: true }).fill('1815-12-10');
  await click('Submit');
  await eventually(
    () => site.requests('/api/people').map(({ body }) => body),
    [{ name: 'Ada', born: '1815-12-10' }],
  );
  assert.deepEqual(['date-', 'ajv-engine-', 'material-icons-a'].map(wasLoaded), [true, true, false]);
}
