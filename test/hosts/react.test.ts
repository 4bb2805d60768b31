import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { run } from '../package/consumer.js';
import {
  buildHost,
  eventually,
  holds,
  keepsKeysAndCaret,
  openHost,
  savesWithLazyChunks,
  shows,
} from './host.js';

const versions = { 'React 19': ['react'], 'React 18': ['react', 'react-18'] };

for (const [version, sources] of Object.entries(versions)) {
  describe(version, () => {
    let app: string;
    // Only a development build warns, and runs effects twice under StrictMode.
    before(() => void (app = buildHost(sources, { NODE_ENV: 'development' })));

    test('every element has a component, in a client module', () => {
      const installed = (file: string) => readFileSync(join(app, 'node_modules', file), 'utf8');
      const [{ declarations }] = JSON.parse(installed('omni-elements/custom-elements.json')).modules;
      const script = `console.log(Object.keys(await import('omni-elements/react')).join())`;
      const { stdout } = run(`node --input-type=module --eval "${script}"`, app);
      assert.deepEqual(stdout.trim().split(','), declarations.map(({ name }: any) => name).sort());
      assert.match(installed('omni-elements/dist/react.js'), /^["']use client["']/);
      assert.equal(`React ${parseInt(JSON.parse(installed('react/package.json')).version)}`, version);
    });

    test('a controlled form saves, with lazy chunks from the bundler', async (t) => {
      const host = await openHost(t, app, '/new', { routes: { '/api/people': { json: {} } } });
      await savesWithLazyChunks(host);
      await shows(host.page, 'Saved Ada');
    });

    test('a late echo with a fresh schema loses no key press and no caret', async (t) => {
      await keepsKeysAndCaret(await openHost(t, app, '/late-echo'));
    });

    test("the provider's fetcher loads the record once, and the ref is the element", async (t) => {
      const routes = { '/api/people/7': { json: { name: 'Ada' } } };
      const { site, name, click } = await openHost(t, app, '/edit', { routes });
      await holds(name, 'Ada');
      await name.fill('Grace');
      await click('Undo');
      await holds(name, 'Ada');
      assert.deepEqual(
        site.requests('/api/people/7').map(({ headers }) => headers.authorization),
        ['Bearer secret'],
      );
    });

    test('a render with equal inline props leaves the form alone', async (t) => {
      const { page, name, click } = await openHost(t, app, '/uncontrolled');
      await eventually(() => name.getAttribute('aria-invalid'), 'true');
      await name.fill('Grace');
      await click('Render');
      await shows(page, 'load, render');
      assert.equal(await name.inputValue(), 'Grace');
      assert.notEqual(await name.getAttribute('aria-invalid'), 'true');
    });

    test("each event comes once with its detail inside a <form>, and a child's does not", async (t) => {
      const routes = { '/api/people': [{ status: 503 }, { json: { id: 1 } }] };
      const { page, name } = await openHost(t, app, '/in-form', { routes });
      await name.fill('Ada');
      await page.getByLabel('A child').fill('noise');
      await page.getByLabel('A child').blur();
      await holds(page.getByLabel('Greeting'), 'Hello Ada');
      const submit = () => page.locator('omni-form').evaluate((form: any) => form.submit());
      assert.deepEqual([await submit(), await submit()], [false, true]);
      await shows(
        page,
        'load true, change /name, change /greeting, submit Ada, error 503, submit Ada, saved {"id":1}',
      );
    });

    test('a prop that is taken away goes back to its default', async (t) => {
      const { page, name, click } = await openHost(t, app, '/optional');
      const attributes = () =>
        page.locator('omni-form').evaluate((form) =>
          form
            .getAttributeNames()
            .map((key) => `${key}=${form.getAttribute(key)}`)
            .sort(),
        );
      await holds(name, 'Ada');
      assert.deepEqual(await attributes(), ['class=wide', 'lang=en-GB', 'name=person']);
      assert.equal(await name.isEditable(), false);
      await click('Next step');
      await holds(name, '');
      assert.deepEqual(await attributes(), []);
      assert.equal(await name.isEditable(), true);
      await click('Next step');
      await eventually(() => name.isDisabled(), true);
      await click('Next step');
      await eventually(() => name.isDisabled(), false);
    });

    test('the earliest errors are heard, and an inline fetcher sets off no retries', async (t) => {
      const { page, name } = await openHost(t, app, '/failing');
      await name.waitFor();
      await shows(page, 'parse, /nowhere: Offline');
      await page.getByRole('alert').getByRole('button').click();
      await shows(page, 'parse, /nowhere: Offline, /nowhere: Offline');
    });

    test('a server renders the tag, which hydrates without a warning or a missed load', async (t) => {
      const { stdout, stderr } = run('node server/server.js', app);
      assert.equal(stderr, '');
      assert.equal(stdout.trim(), '<omni-form lang="en-GB" class="wide"></omni-form><output></output>');
      const { page, name } = await openHost(t, app, '/rendered', { html: stdout.trim() });
      await holds(name, 'Ada');
      await shows(page, 'load');
    });
  });
}
