import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { startSite } from '../support/site.js';
import { wheel } from '../support/wheel.js';
import { RELAY } from './python-scripts.js';

const CSP = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const pages = { '/': '' };

async function backendIn(page: Page, options = {}, script = '/dist/omni.js') {
  const all = JSON.stringify({ pyodide: 'demo/pyodide', ...options });
  await page.evaluate(`import('${script}').then((omni) => { window.fetcher = omni.localBackend(${all}) })`);
  const send = (uri: string, method: string, body: unknown): Promise<any> =>
    page.evaluate(`fetcher(${JSON.stringify(uri)}, ${JSON.stringify({ method, body })})`);
  return {
    save: (name: string, code: string) => send(`$uri:property:global/app/shop/function/${name}`, 'put', code),
    command: (name: string) => send(`$uri:command:${name}`, 'post', {}),
    run: async (name: string, args?: unknown) =>
      (await send('$uri:command:function.run', 'post', { name: `shop:${name}`, args })).value,
  };
}

test('under a strict policy, Python starts at the first call, and waits for commands', async (t) => {
  const site = await startSite(t, { pages, csp: CSP });
  const page = await site.open();
  const { save, command, run } = await backendIn(page);
  await save('relay', RELAY);
  assert.equal((await command('function.get')).count, 1);
  assert.equal(page.workers().length, 0);

  const many = Array.from({ length: 40 }, (_, index) => index % 4);
  assert.deepEqual(
    await Promise.all(many.map((n) => run('relay:factorial', [n]))),
    many.map((n) => [1, 1, 2, 6][n]),
  );
  const others = [run('relay:missing'), run('relay:file', ['a']), run('relay:piped'), run('relay:both')];
  assert.deepEqual(await Promise.all(others), [404, [255, 97], 6, [1, 1]]);
  await assert.rejects(run('relay:endless'), /deeper than the limit of 32/);
  assert.deepEqual(site.violations, []);
});

test('from another origin, packages are installed, and again after an endless loop was stopped', async (t) => {
  const [indexed, bundled] = [wheel('indexed', '1.0'), wheel('bundled', '2.0')];
  const routes = {
    '/simple/indexed/': { body: `<a href="/${indexed.file}">file</a>` },
    [`/${indexed.file}`]: { body: indexed.body },
  };
  const [cdn, site] = [await startSite(t), await startSite(t, { pages, routes })];
  const page = await site.open();
  const lock = JSON.parse(readFileSync('node_modules/pyodide/pyodide-lock.json', 'utf8'));
  const sha256 = createHash('sha256').update(bundled.body).digest('hex');
  lock.packages.bundled = {
    ...lock.packages.packaging,
    name: 'bundled',
    imports: [],
    file_name: bundled.file,
    sha256,
  };
  await page.context().route('**/pyodide-lock.json', (route) => route.fulfill({ json: lock }));
  await page.context().route(`**/pyodide/${bundled.file}`, (route) => route.fulfill({ body: bundled.body }));

  const { save, run } = await backendIn(
    page,
    { python: { index: 'simple/', timeLimit: 10 } },
    cdn.url('/dist/omni.js'),
  );
  await save(
    'needy',
    `import bundled, indexed
def on_requirements(): return ["indexed", "bundled>=2"]
def function(): return [indexed.VERSION, bundled.VERSION]
def spin():
    while True: pass`,
  );
  assert.deepEqual(await run('needy'), ['1.0', '2.0']);
  const stopped = assert.rejects(
    run('needy:spin'),
    /shop:needy:spin ran longer than the limit of 10 seconds/,
  );
  assert.deepEqual(await run('needy'), ['1.0', '2.0']);
  await stopped;
});

test('a browser that cannot suspend Python says so, and runs async functions', async (t) => {
  const page = await (await startSite(t, { pages })).open();
  const body = `delete WebAssembly.Suspending; delete WebAssembly.promising;${readFileSync('dist/python-worker.js')}`;
  await page
    .context()
    .route('**/python-worker.js', (route) => route.fulfill({ body, contentType: 'text/javascript' }));
  const { save, run } = await backendIn(page);
  await save('relay', RELAY);
  await assert.rejects(run('relay:factorial', [1]), /cannot make Python wait.*run_command_async/);
  assert.deepEqual(await run('relay:both'), [1, 1]);
});

for (const [what, csp, missing, expected] of [
  ['a policy without WebAssembly', "default-src 'self'", 'nothing', /Add 'wasm-unsafe-eval'/],
  ['a policy without workers', `${CSP}; worker-src 'none'`, 'nothing', /worker-src/],
  ['a missing runtime file', CSP, 'pyodide.asm.wasm', /could not be loaded from .*demo\/pyodide/],
] as const) {
  test(`${what} gives a message`, async (t) => {
    const page = await (await startSite(t, { pages, csp })).open();
    await page.context().route(`**/${missing}`, (route) => route.fulfill({ status: 404 }));
    const { save, run } = await backendIn(page);
    await save('one', 'def function(): return 1');
    await assert.rejects(run('one'), expected);
  });
}

async function planTrip(page: Page) {
  await page.locator('[part=tile]', { hasText: 'Travel' }).click();
  await page.locator('[part=tile]', { hasText: 'Plan a trip' }).click();
  await page.getByRole('combobox', { name: 'To' }).selectOption({ label: 'Paris' });
}

async function savedTrip(page: Page) {
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByRole('link', { name: 'Back to Travel' }).click({ timeout: 120_000 });
  await page.locator('[part=tile]', { hasText: 'Trips' }).click();
  return page.getByRole('row').filter({ hasText: 'Paris' }).innerText();
}

test("in the portal, a static Python file feeds a form's mapping", async (t) => {
  const page = await (await startSite(t)).open('/demo/portal.html');
  await planTrip(page);
  assert.match(await savedTrip(page), /Amsterdam\s+Paris\s+430\s+Train/);
});

test('on a host without Pyodide, that form says why its values are missing, and saves only with them', async (t) => {
  const page = await (await startSite(t)).open('/demo/portal.html');
  await page.context().route('**/pyodide/*', (route) => route.fulfill({ status: 404 }));
  await planTrip(page);
  await page.getByText('Details', { exact: true }).click();
  await page.getByText('Python could not start').waitFor();
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText('Your entries were not saved').waitFor();
  await page.context().unroute('**/pyodide/*');
  assert.match(await savedTrip(page), /Amsterdam\s+Paris\s+430\s+Train/);
});
