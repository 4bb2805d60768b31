import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { TestContext } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { automationBackend } from '../../dist/automation.js';
import type { Routes } from '../support/api.js';
import { startSite } from '../support/site.js';
import { BODY, nodePrelude, PAGE_PRELUDE, ROUTES, USER } from './manual-world.js';

/** Whatever an example names, no request leaves the test's own site. */
const CSP = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:";
const PATIENCE = 60_000;

/** The test's site plays every example host, and has the package in /dist/. */
const atHome = (code: string, origin: string) =>
  code.replace(/https:\/\/([\w-]+\.)*example\.(com|org)/g, origin).replaceAll('/omni/', '/dist/');

const HEAD = `<!doctype html><html lang="en">
<script type="importmap">{ "imports": { "omni-elements": "/dist/omni.js" } }</script>
<script>
  const faults = [];
  addEventListener('error', (event) => faults.push(event.detail?.error.message ?? event.message ?? event.target.src), true);
  console.warn = (warning) => faults.push(warning);
</script>`;

/** Opens a page, and fails on an error event, a warning, an alert, or a tag of ours that is no element. */
export async function load(t: TestContext, html: string, routes: Routes = {}) {
  const script = html.includes('<script type="module" src=')
    ? ''
    : '<script type="module" src="/omni/omni.js"></script>';
  const reply = { body: '', headers: { 'content-type': 'text/html; charset=utf-8' } };
  const site = await startSite(t, {
    csp: CSP,
    routes: { ...ROUTES, ...routes, '/example': reply },
    pages: { '/': '' },
  });
  reply.body = atHome(HEAD + script + html, site.url(''));
  const page = await site.open();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(site.url('/example'));
  await page.evaluate(`(async () => {
    await window.scriptEnd;
    const tags = [...document.querySelectorAll('*')].filter((tag) => tag.localName.startsWith('omni-'));
    await Promise.all(tags.map((tag) => tag.ready));
    for (const tag of tags) if (!tag.matches(':defined')) faults.push(tag.localName + ' is no element');
  })()`);
  // Widgets go on loading after the first screen.
  await page.waitForLoadState('networkidle');
  assert.deepEqual(await page.evaluate('faults'), []);
  assert.deepEqual((await page.getByRole('alert').allInnerTexts()).filter(Boolean), []);
  assert.deepEqual(site.violations, []);
  return page;
}

/** Gives an element a JSON document by URI, and waits for what that must draw. */
export async function draw(t: TestContext, tag: string, attribute: string, json: unknown, drawn: string) {
  const page = await load(t, `<${tag} ${attribute}="/example.json"></${tag}>`, { '/example.json': { json } });
  await page.locator(drawn).first().waitFor();
}

/** `await call(); // RESULT`, with the comment on that line or the next, becomes a check. */
const STATED_RESULT = /^(await .*);\s*\/\/ (['[{\d].*)$/gm;
const withChecks = (code: string) =>
  `globalThis.results = [];\n${code.replace(STATED_RESULT, 'results.push([$1, $2]);')}`;

function assertStated(results: [unknown, unknown][], code: string) {
  assert.equal(results.length, code.match(STATED_RESULT)?.length ?? 0);
  for (const [actual, stated] of results) assert.deepEqual(actual, stated);
}

/** The form at the end is drawn under whatever the script has configured. */
export async function runInPage(t: TestContext, code: string) {
  const page = await load(
    t,
    `<script>
      scriptEnd = new Promise((resolve) => addEventListener('error', (window.endScript = resolve), true));
    </script>
    ${PAGE_PRELUDE}
    <script type="module">
      ${withChecks(code)}
      document.body.insertAdjacentHTML('beforeend', '<omni-form schema="/order.json"></omni-form>');
      endScript();
    </script>`,
  );
  assertStated(await page.evaluate('results'), code);
}

/** The package imports itself by name, so its `exports` are tried too. */
export async function runInNode(t: TestContext, code: string) {
  const origin = (await startSite(t, { routes: ROUTES })).url('');
  const end = 'process.stdout.write("\\n" + JSON.stringify(results), () => process.exit());';
  const program = [nodePrelude(origin), withChecks(atHome(code, origin)), end].join('\n');
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', program],
    {
      timeout: PATIENCE,
    },
  );
  assert.equal(stderr, '');
  assertStated(JSON.parse(stdout.split('\n').at(-1)!), code);
}

/** A script whose first line is its path is stored there, for the other examples to call. */
export const pathOfScript = (code: string) => /^# (global\/\S+)/.exec(code)?.[1];

/** One backend for all, since Python is slow to start. */
export async function startBackend(scripts: string[]) {
  const backend = automationBackend({
    user: USER,
    users: [USER, { username: 'sam' }],
    pyodide: 'node_modules/pyodide',
    channels: { email() {} },
    fallback: (uri: string) => Promise.reject(new Error(`An example asked for ${uri}`)),
  });
  const put = (path: string, body: unknown) => backend(`$uri:property:${path}`, { method: 'put', body });
  const command = (name: string, body = {}) => backend(`$uri:command:${name}`, { method: 'post', body });
  const route = 'global/app/travel/function/route';
  await put(route, readFileSync(`demo/portal/${route}.py`, 'utf8'));
  await put('global/app/shop/template/order', 'Order ${number} has come.');
  for (const code of scripts.filter(pathOfScript)) await put(pathOfScript(code)!, code);

  return {
    /** A last line such as `# { "a": 1 }` states the result. */
    async runPipeline(code: string) {
      const path = 'global/app/shop/pipeline/example';
      await put(path, code);
      const result = await backend(`$uri:pipeline:${path}`, { method: 'post', body: structuredClone(BODY) });
      const stated = /^# ([[{"].*)\n$/m.exec(code)?.[1];
      if (stated) assert.deepEqual(result, JSON.parse(stated));
      assert.deepEqual(await command('log.list'), []);
    },

    async runSubscription(code: string) {
      const count = async () => (await command('notification.list', { outcome: 'delivered' })).length;
      const before = await count();
      await put('global/app/shop/subscription/example', code);
      // Nobody is told of what they did themselves.
      const order = { 'property.schema.put': { path: 'global/app/shop/data/order/1', value: BODY } };
      await backend('$uri:pipeline:', {
        method: 'post',
        body: { pipeline: [{ 'iam.run.as': 'sam' }, order] },
      });
      for (const end = Date.now() + PATIENCE; (await count()) === before; await setTimeout(20)) {
        assert.deepEqual(await command('log.list'), []);
        assert.ok(Date.now() < end, 'No message was delivered');
      }
    },

    /** A test that passes shows that Python has loaded the script. */
    async loadScript(code: string) {
      await command('function.put', { name: 'shop:example', code: `${code}\ndef test_loads(): pass` });
      const { value } = await command('test.run', { name: 'shop:example:test_loads' });
      assert.equal(value.passed, 1, JSON.stringify(value));
    },
  };
}
