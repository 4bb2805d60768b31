import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test, type TestContext } from 'node:test';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { globSync } from 'tinyglobby';
import { startSite } from '../support/site.js';
import { FORM, lookOf, pageOf, SCHEMA, settled } from './embedding-subjects.js';

async function open(t: TestContext, body: string, options?: BrowserContextOptions, schema: object = SCHEMA) {
  const routes = { '/schema.json': { json: schema } };
  const page = await (await startSite(t, { pages: { '/': pageOf(body) }, routes })).open('/', options);
  await settled(page);
  return page;
}

const styleOf = (locator: Locator, name: string) =>
  locator.first().evaluate((one, name) => getComputedStyle(one).getPropertyValue(name), name);
const boxOf = async (locator: Locator) => (await locator.first().boundingBox())!;
const hasScheme = (page: Page, scheme: string) =>
  page.waitForFunction((scheme) => {
    const base = document.querySelector('omni-form')!.shadowRoot!.querySelector('[part=base]')!;
    return getComputedStyle(base).colorScheme === scheme;
  }, scheme);

const textOf = (files: string[]) => files.map((file) => readFileSync(file, 'utf8')).join('\n');
const namesIn = (text: string, pattern: RegExp) =>
  [...new Set([...text.matchAll(pattern)].flatMap(([, names]) => names!.split(' ')))].sort();

test('the parts and --omni-* properties in use are the documented ones', () => {
  const files = globSync('src/**/*.ts');
  const imports = textOf(files);
  const all = textOf(files.filter((file) => imports.includes(`/${basename(file, '.ts')}.js'`)));
  const elements = textOf(globSync('src/elements/**/omni-*.ts'));
  // Of a binding, the quoted words count that are not compared with anything.
  const bound = namesIn([...all.matchAll(/\spart=\$\{.*?\}/g)].join(), /(?<!== )'([a-z][a-z -]*)'/g);
  const parts = [
    ...new Set([...namesIn(all, /(?:\spart="|\.part\.add\(')([a-z -]+)["']/g), ...bound]),
  ].sort();
  assert.deepEqual(parts, namesIn(elements, /@csspart (\S+)/g));
  assert.deepEqual(namesIn(all, /var\((--omni-[\w-]+)/g), namesIn(elements, /@cssprop (\S+)/g));
});

test("takes the host's font and colour, its --omni-* properties and its rules for parts", async (t) => {
  const page = await open(
    t,
    `<style>body { font: 18px Georgia; color: rgb(60, 20, 0); --omni-accent: rgb(255, 220, 0); --omni-gap: 40px;
      --omni-radius: 3px; --omni-border: rgb(1, 2, 3); --omni-surface: rgb(250, 250, 240); --omni-danger: rgb(150, 0, 0) }
      omni-form::part(label) { font-weight: 300 }</style>${FORM}`,
  );
  await page.getByLabel('Due').fill('never');
  await page.keyboard.press('Enter');
  for (const [selector, name, value] of [
    ['input', 'font-family', 'Georgia'],
    ['input', 'font-size', '18px'],
    ['input', 'color', 'rgb(60, 20, 0)'],
    ['[part=tab]', 'font-family', 'Georgia'],
    ['[part~=submit]', 'background-color', 'rgb(255, 220, 0)'],
    ['[part~=submit]', 'color', 'oklch(0.18 0 0)'],
    ['[part=box]', 'border-radius', '3px'],
    ['[part=box]', 'border-color', 'rgb(1, 2, 3)'],
    ['[part=box]', 'background-color', 'rgb(250, 250, 240)'],
    ['[part=error]', 'color', 'rgb(150, 0, 0)'],
    ['.block', 'row-gap', '40px'],
    ['[part=label]', 'font-weight', '300'],
  ]) {
    assert.equal(await styleOf(page.locator(selector!), name!), value, `${name} of ${selector}`);
  }
});

test('looks the same under resets, a 62.5% root font and inherited text styles', async (t) => {
  const page = await open(t, `<style>body { margin: 0; font: 16px Georgia }</style><div>${FORM}</div>`);
  const plain = await lookOf(page);
  await page.addStyleTag({
    content: `html { font-size: 62.5% } * { margin: 0; padding: 0; border: 0; box-sizing: content-box }
      input, button, label, svg, p { all: unset !important }
      div { line-height: 0; text-align: center; text-indent: 5em; text-transform: uppercase; white-space: pre;
        font-style: italic; text-shadow: 2px 2px red; word-break: break-all; fill: red;
        --accent: red; --radius: 0; --gap: 0; --muted: red; --spacing: 0; --height: 0; --width: 0; --columns: 1 }`,
  });
  assert.deepEqual(await lookOf(page), plain);
});

for (const parent of ['display: flex', 'display: inline-block', 'float: left', 'position: absolute']) {
  test(`has one usable width in a parent with ${parent}`, async (t) => {
    const page = await open(t, `<div style="${parent}">${FORM}</div>`);
    const { width } = await boxOf(page.locator('omni-form'));
    assert.ok(width > 400 && width < 800, String(width));
    await page
      .locator('omni-form')
      .evaluate((form: any) => (form.errors = [{ path: '', message: 'No. '.repeat(90) }]));
    await page.getByRole('alert').waitFor();
    assert.equal((await boxOf(page.locator('omni-form'))).width, width);
    await page.setViewportSize({ width: 320, height: 600 });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });
}

test('keeps a date and a select short in a very wide form only', async (t) => {
  const page = await open(t, FORM, { viewport: { width: 1600, height: 800 } });
  const widths = () => page.locator('[part=box]').evaluateAll((all) => all.map((box) => box.clientWidth));
  assert.deepEqual(
    (await widths()).map((width) => width < 400),
    [false, true, true],
  );
  await page.setViewportSize({ width: 700, height: 800 });
  assert.equal(new Set(await widths()).size, 1);
});

test('follows the page between light and dark, however and whenever it changes', async (t) => {
  const page = await open(t, `<style>html { color-scheme: light dark }</style><div>${FORM}</div>`);
  await hasScheme(page, 'light');
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await hasScheme(page, 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await hasScheme(page, 'light');
  const restyle = async (css: string) => {
    await page.locator('body > div').evaluate((box, css) => box.setAttribute('style', css), css);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  await restyle('background: #111; color: oklch(0.9 0 0)');
  await hasScheme(page, 'dark');
  await restyle('display: none');
  await restyle('');
  await hasScheme(page, 'light');
});

test('keeps its borders, focus ring and open tab visible in forced colours', async (t) => {
  const page = await open(t, FORM, { forcedColors: 'active' });
  await page.getByLabel('Name').focus();
  assert.equal(await styleOf(page.locator('[part=box]'), 'outline-style'), 'solid');
  assert.match(await styleOf(page.locator('[part~=submit]'), 'border'), /^1px solid rgb\(/);
  assert.equal(await styleOf(page.locator('[part=tab]'), 'text-decoration-line'), 'underline');
  assert.equal(await styleOf(page.locator('[part=tab]').last(), 'text-decoration-line'), 'none');
});

test('moves nothing for a user who asks for reduced motion', async (t) => {
  const page = await open(t, FORM);
  const moving = () =>
    page.locator('omni-form *:not(.color-probe)').evaluateAll((all) =>
      all.flatMap((one) => {
        const { transitionDuration, animationDuration } = getComputedStyle(one);
        return /[1-9]/.test(transitionDuration + animationDuration) ? one.className : [];
      }),
    );
  assert.notDeepEqual(await moving(), []);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  assert.deepEqual(await moving(), []);
});

test('mirrors when the page turns right-to-left, or its own language is', async (t) => {
  const page = await open(t, FORM);
  const isMirrored = async () => {
    await page.waitForTimeout(300);
    const [first, second] = await Promise.all([0, 1].map((n) => boxOf(page.getByRole('tab').nth(n))));
    const [date, button] = [
      await boxOf(page.locator('.date-text')),
      await boxOf(page.locator('.box > button')),
    ];
    const mark = await boxOf(page.locator('[part=active-tab-indicator]'));
    assert.ok(Math.abs(mark.x - first!.x) < 2, 'the mark is under the open tab');
    assert.equal(first!.x > second!.x, button.x < date.x);
    return button.x < date.x;
  };
  await page.evaluate(() => (document.dir = 'rtl'));
  assert.equal(await isMirrored(), true);
  await page.evaluate(() => (document.dir = 'ltr'));
  assert.equal(await isMirrored(), false);
  await page.locator('omni-form').evaluate((form) => form.setAttribute('lang', 'ar'));
  assert.equal(await isMirrored(), true);
});

for (const display of ['tabs', 'wizard']) {
  test(`prints every page of ${display}, folded rows and long texts, and then is as it was`, async (t) => {
    const text = { type: 'string' };
    const object = (properties: object) => ({ type: 'object', properties });
    const rows = { type: 'array', items: object({ name: text, town: text }) };
    const more = object({ due: { ...text, format: 'date' }, pin: { ...text, format: 'password' } });
    const first = object({ story: { ...text, metadata: { sub_type: 'textarea' } }, rows });
    const schema = { ...object({ first, more }), metadata: { display_type: display } };
    const page = await open(t, `<div style="color: #eee">${FORM}</div>`, {}, schema);
    const story = Array.from({ length: 90 }, (_, n) => `Line ${n}`).join('\n');
    const people = Array.from({ length: 30 }, (_, n) => ({ name: `Name ${n}`, town: `Town ${n}` }));
    const data = { first: { story, rows: people }, more: { due: '2031-03-02', pin: 'hunter2' } };
    await page.locator('omni-form').evaluate((form: any, data) => (form.data = data), data);
    await page.getByLabel('story').focus();

    await page.emulateMedia({ media: 'print' });
    const printed = await page.locator('omni-form').evaluate(({ shadowRoot }) => {
      dispatchEvent(new Event('beforeprint'));
      const values = [...shadowRoot!.querySelectorAll<HTMLInputElement>('input[type=text]')].map(
        ({ value }) => value,
      );
      return [shadowRoot!.querySelector<HTMLElement>('.form')!.innerText, ...values].join('\n');
    });
    for (const wanted of ['Line 89', 'Town 0', 'Town 29', '2031-03-02'])
      assert.ok(printed.includes(wanted), wanted);
    assert.doesNotMatch(printed, /hunter2|Submit|Next/);
    assert.ok((await boxOf(page.locator('[part=box]'))).height > 90 * 16);
    await hasScheme(page, 'light');
    assert.equal(await styleOf(page.locator('.printed'), 'color'), 'rgb(0, 0, 0)');

    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await page.emulateMedia({ media: 'screen' });
    assert.equal(await page.locator('[data-path="/more"], .printed').count(), 0);
    assert.equal(await page.locator('textarea:focus').count(), 1);
  });
}

test('a slider shows that it has the focus', async (t) => {
  const schema = { properties: { volume: { type: 'integer', metadata: { sub_type: 'slider' } } } };
  const body = `<script type="module" src="/dist/omni.js"></script><omni-form schema='${JSON.stringify(schema)}'></omni-form>`;
  const page = await (await startSite(t, { pages: { '/': body } })).open();
  await page.getByRole('slider').waitFor();
  const before = await page.screenshot();
  await page.keyboard.press('Tab');
  assert.notDeepEqual(await page.screenshot(), before);
});
