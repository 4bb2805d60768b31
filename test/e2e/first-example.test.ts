import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { test, type TestContext } from 'node:test';
import { startSite } from '../support/site.js';

/** Runs the server of `npm start`, and resolves to the address that it prints for the example. */
async function start(t: TestContext) {
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, ['scripts/start.mjs'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http\S+\/example/.exec(line) ?? [];
    if (url) return url;
  }
  return assert.fail('The server ended without naming the example.');
}

test("the README's first example saves a record to a server, and lists it", async (t) => {
  const url = await start(t);
  const [, example] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))!;
  const page = await (await startSite(t, { pages: { '/': '' } })).open();
  assert.ok((await (await page.goto(url))!.text()).includes(example!));

  await page.getByText('No entries').waitFor();
  await page.getByRole('textbox', { name: 'Name' }).fill('Zoë');
  await page.getByRole('textbox', { name: 'Email' }).fill('zoe@example.org');
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText('Saved').waitFor();
  await page.getByRole('cell', { name: 'Zoë' }).waitFor();

  const api = new URL('/api/people', url);
  const headers = { 'content-type': 'application/json' };
  assert.equal((await fetch(api, { method: 'POST', headers, body: '{' })).status, 400);
  assert.deepEqual(await (await fetch(api)).json(), [{ name: 'Zoë', email: 'zoe@example.org' }]);
});
