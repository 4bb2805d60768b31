import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test, type TestContext } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import { Fault, readJson } from '../../demo/playground/read-json.js';
import { listen } from '../../scripts/listen.mjs';
import { serveStatic } from '../../scripts/static-files.mjs';
import { startSite } from '../support/site.js';
import { settled } from './embedding-subjects.js';

const PATH = '/demo/playground.html';

/** Links are out in the world, so this one must always open. */
const STORED_LINK =
  '#v1=eJw1jbsJxDAQRFsRE6sCNXDBhZcqEdLaJ9APaRNjXMt14QbU2LFgMcnjwcycoESZCsNgqz1DI7mywyAQNIb_UnYwOJVF67VR50jDwigxPvKxmI9GwhaDeyy7hRYbOT361ec9f0zqwy6whbok0PC1bFEuoREcr7s1bvGedypSwPUHvyg5MA';

const linkOf = (work: object) => {
  const json = JSON.stringify({ element: 'form', lang: 'en', schema: '', config: '', data: '', ...work });
  return `#v1=${deflateSync(json).toString('base64url')}`;
};
const schemaOf = (title: string) => JSON.stringify({ properties: { a: { type: 'string', title } } });
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const event = (page: Page, text: string) => page.locator('#events li').filter({ hasText: text }).first();
const goTo = (page: Page, hash: string) => page.evaluate((hash) => (location.hash = hash), hash);

async function open(t: TestContext, hash = '') {
  const site = await startSite(t);
  const page = await site.open(PATH + hash, { permissions: ['clipboard-read', 'clipboard-write'] });
  await settled(page);
  return { site, page };
}

async function edit(page: Page, name: string, text: string) {
  await page.getByRole('radio', { name }).check();
  await box(page, name).fill(text);
}

async function copied(page: Page, name: string) {
  await button(page, name).click();
  await button(page, 'Copy').click();
  await page.getByText('Copied.').waitFor();
  await button(page, 'Close').click();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('the reader agrees with JSON.parse, and finds a fault in what it cannot read', () => {
  const spoiled = fc.tuple(fc.json(), fc.nat(), fc.constantFrom('', ...'{}[]",:\\/*\n-1e'));
  const agrees = ([json, place, character]: [string, number, string]) => {
    assert.deepEqual(readJson(json), JSON.parse(json));
    const at = place % json.length;
    const text = json.slice(0, at) + character + json.slice(at + 1);
    try {
      readJson(text);
    } catch (thrown) {
      assert.ok(thrown instanceof Fault, String(thrown));
      assert.throws(() => JSON.parse(text));
    }
  };
  fc.assert(fc.property(spoiled, agrees), { seed: 1, numRuns: 2000 });
  assert.deepEqual(readJson('\uFEFF/* a */ { "b": [1,], // c\n}'), { b: [1] });
  assert.throws(() => readJson('['.repeat(100_000)), /more than 200 levels/);
});

test('every example loads without an error, and passes axe', async (t) => {
  const { site, page } = await open(t);
  const names = await page
    .locator('#example option:not([hidden])')
    .evaluateAll((all: any[]) => all.map(({ value }) => value));
  assert.ok(names.length >= 6);
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  for (const name of names) {
    await page.getByLabel('Example').selectOption(name);
    await page.waitForURL(`**#example=${name}`);
    await event(page, 'load').waitFor();
    await settled(page);
    assert.equal(await page.locator('#events :is(.error, .blocked)').count(), 0, name);
    assert.ok(await page.locator('#stage input').count(), name);
    const found = await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))');
    assert.deepEqual(found, [], name);
  }
  await page.getByRole('cell', { name: 'Mulberry' }).click();
  await event(page, 'row-click').waitFor();
  assert.deepEqual(site.violations, []);
});

test('the form follows the schema and the language, and shows its data and events', async (t) => {
  const { page } = await open(t);
  await edit(page, 'Schema', schemaOf('First'));
  await box(page, 'First').fill('kept');
  await event(page, 'change /a = "kept"').waitFor();
  await edit(page, 'Schema', schemaOf('Second'));
  assert.equal(await box(page, 'Second').inputValue(), 'kept');
  assert.equal(JSON.parse(await page.locator('#live-data').innerText()).a, 'kept');
  await page.getByLabel('Language').selectOption('de');
  await page.locator('[part~=submit]').filter({ hasNotText: 'Submit' }).click();
  await event(page, 'saved').waitFor();
});

test('a JSON error names its place, leads there, and keeps the last good form', async (t) => {
  const { page } = await open(t);
  await edit(page, 'Config', '{\n  "title": "A"\n  "readonly": true\n}');
  await page.getByText('Config, line 2, column 15: a comma or } is missing.').waitFor();
  assert.ok(await page.getByRole('heading', { name: 'Get in touch' }).isVisible());
  await page.getByRole('radio', { name: 'Schema' }).check();
  await button(page, 'Go there').click();
  await page.keyboard.type(',');
  await page.getByRole('heading', { name: 'A', exact: true }).waitFor();
});

test('the editor indents, undoes, colours the same text, and lets Tab go', async (t) => {
  const { page } = await open(t);
  await edit(page, 'Config', '');
  await page.keyboard.type('{\n"a": []');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('\n1');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\n}');
  const text = '{\n  "a": [\n    1\n  ]\n}';
  assert.equal(await box(page, 'Config').inputValue(), text);
  assert.deepEqual(await page.locator('#config code > div').allTextContents(), text.split('\n'));
  await page.keyboard.press('ControlOrMeta+z');
  assert.ok(!(await box(page, 'Config').inputValue()).endsWith('}'));
  await page.keyboard.press('Tab');
  assert.equal(await page.locator('textarea:focus').count(), 0);
});

test('edits outlast a reload, a look at an example, and a way to another browser', async (t) => {
  const { site, page } = await open(t);
  await edit(page, 'Schema', schemaOf('名前 🙂'));
  await page.getByLabel('Example').selectOption('table');
  await page.getByRole('heading', { name: 'Timesheet' }).waitFor();
  await page.goBack();
  await box(page, '名前 🙂').waitFor();
  await page.reload();
  await box(page, '名前 🙂').waitFor();
  const other = await site.open(PATH + new URL(await copied(page, 'Share')).hash);
  await box(other, '名前 🙂').waitFor();
});

test('a stored link opens, and a bad one gets a message and loses nothing', async (t) => {
  const { site, page } = await open(t, STORED_LINK);
  assert.equal(await box(page, 'Größte Stadt').inputValue(), 'Köln');
  const schema = await box(page, 'Schema').inputValue();
  for (const [hash, message] of [
    [STORED_LINK.slice(0, -4), 'is damaged'],
    ['#v2=abc', 'newer playground'],
    [linkOf({ element: 'provider' }), 'is damaged'],
    [linkOf({ schema: ' '.repeat(20_000_000) }), 'at most 1 MB'],
    ['#%', 'is damaged'],
    ['#example=constructor', 'does not exist'],
  ] as const) {
    await goTo(page, hash);
    await page.getByRole('alert').filter({ hasText: message }).waitFor();
    assert.equal(await box(page, 'Schema').inputValue(), schema);
  }
  const fresh = await site.open(PATH + STORED_LINK.slice(0, 40));
  await fresh.getByText(/is damaged.*example instead/).waitFor();
  await fresh.getByRole('heading', { name: 'Get in touch' }).waitFor();
});

test('a shared link writes nowhere and calls no other site', async (t) => {
  const [site, other] = [await startSite(t), await startSite(t)];
  const far = other.url('/far');
  const properties = {
    picture: { type: 'string', metadata: { sub_type: 'image', img_src: far } },
    choice: { type: 'string' },
  };
  const config = JSON.stringify({
    output: site.url('/near'),
    layout: { items: [{ field: 'picture' }, { field: 'choice', values: far }] },
  });
  const page = await site.open(PATH + linkOf({ schema: JSON.stringify({ properties }), config }));
  await page.locator('#events .blocked').nth(1).waitFor();
  await button(page, 'Submit').click();
  await event(page, `not sent POST ${site.url('/near')}`).waitFor();

  for (const uri of [far, far.replace('http:', ''), '../near', '$uri:command:mail.send']) {
    const sources = [
      { schema: JSON.stringify({ $ref: uri }) },
      { element: 'list', config: JSON.stringify({ input: uri }) },
    ];
    for (const work of sources) {
      await page.locator('#events').evaluate((list) => list.replaceChildren());
      await goTo(page, linkOf(work));
      await event(page, 'the playground reads only').waitFor();
    }
  }
  assert.deepEqual([...other.requests('/far'), ...site.requests('/near')], []);
  assert.equal(
    await page.evaluate(async () => localStorage.length + (await indexedDB.databases()).length),
    0,
  );
});

test('the snippet works on another site, whatever its texts hold', async (t) => {
  const title = '<!-- <script> </ScRiPt><img src=x> "a" \\ & b';
  const row = `{ "a": ${JSON.stringify(title)}, "__proto__": { "b": 1 } }`;
  for (const [element, data] of [
    ['form', row],
    ['list', `[${row}]`],
  ] as const) {
    const { page } = await open(
      t,
      linkOf({ element, schema: schemaOf(title), config: JSON.stringify({ title }), data }),
    );
    const host = await startSite(t, { pages: { '/': `<!doctype html>${await copied(page, 'Embed')}` } });
    const pasted = await host.open();
    await pasted.getByRole('heading', { name: title, exact: true }).waitFor();
    const held = await pasted.locator(`omni-${element}`).evaluate((one: any) => JSON.stringify(one.data));
    assert.deepEqual(JSON.parse(held), JSON.parse(data));
    assert.equal(await pasted.locator('img').count(), 0);
  }
});

test('the snippet needs no charset, keeps long numbers, and shows what is submitted', async (t) => {
  const data = '{ "a": "Köln 🙂", "id": 9007199254740993 }';
  const { page } = await open(t, linkOf({ schema: schemaOf('Größe'), data }));
  const body = `<!doctype html>${await copied(page, 'Embed')}`;
  const host = await startSite(t, { routes: { '/': { body, headers: { 'content-type': 'text/html' } } } });
  const pasted = await host.open();
  await box(pasted, 'Größe').waitFor();
  await button(pasted, 'Submit').click();
  await pasted.getByText(/Submitted:.*Köln 🙂.*9007199254740993/su).waitFor();
});

test('another schema starts clean, and Back returns to the last one', async (t) => {
  const { page } = await open(t, '#example=pipeforce');
  await page.locator('#stage input').first().fill('typed');
  await edit(page, 'Schema', schemaOf('Other'));
  await box(page, 'Other').fill('new');
  await event(page, 'change /a').waitFor();
  assert.deepEqual(JSON.parse(await page.locator('#live-data').innerText()), { a: 'new' });
  assert.equal(await page.locator('#config textarea').inputValue(), '');
  await page.waitForURL('**#v1=*');
  await page.goBack();
  await page.getByRole('heading', { name: 'Mileage claim' }).waitFor();
});

test("another schema clears the user's own config only if they agree", async (t) => {
  const { page } = await open(t);
  await edit(page, 'Config', '{ "title": "Mine" }');
  await page.getByRole('heading', { name: 'Mine' }).waitFor();
  for (const [key, answer, config] of [
    ['b', 'dismiss', '{ "title": "Mine" }'],
    ['c', 'accept', ''],
  ] as const) {
    const asked = page.waitForEvent('dialog').then((dialog) => dialog[answer]());
    await edit(page, 'Schema', JSON.stringify({ properties: { [key]: { type: 'string' } } }));
    await asked;
    await box(page, key).waitFor();
    assert.equal(await page.locator('#config textarea').inputValue(), config);
  }
});

test('Media takes a file without a server', async (t) => {
  const photo = { type: 'string', metadata: { sub_type: 'media' } };
  const { page } = await open(t, linkOf({ schema: JSON.stringify({ properties: { photo } }) }));
  await page.locator('#stage input[type=file]').setInputFiles('docs/screenshot.png');
  await button(page, 'Submit').click();
  await event(page, 'saved').filter({ hasText: '"photo":"00000000-' }).waitFor();
});

test('the front page and the playground work from a folder', async (t) => {
  const strays: string[] = [];
  const server = createServer((request, response) => {
    if (!request.url!.startsWith('/a/b/')) strays.push(request.url!);
    request.url = request.url!.replace('/a/b', '');
    serveStatic(request, response);
  });
  const origin = await listen(server);
  server.unref();
  t.after(() => server.close().closeAllConnections());
  const page = await (await startSite(t, { pages: { '/': '' } })).open();
  await page.goto(`${origin}/a/b/demo/`);
  await page.getByLabel('Your name').fill('Ada');
  await page.locator('#booking-data').filter({ hasText: '"Ada"' }).waitFor();
  await page.getByRole('link', { name: 'member1@example.com' }).waitFor();
  await button(page, 'Complete').click();
  await page.getByRole('option', { name: /Quote for a workshop/ }).waitFor({ state: 'detached' });
  await page.getByRole('option', { name: /Approve a paper order/ }).click();
  await page.getByLabel('Goods').waitFor();
  await page.getByRole('link', { name: 'Try your own schema' }).click();
  await page.getByRole('heading', { name: 'Get in touch' }).waitFor();
  await button(page, 'Embed').click();
  assert.ok((await box(page, 'Embed in your page').inputValue()).includes(`"${origin}/a/b/dist/omni.js"`));
  assert.deepEqual(strays, []);
});
