import type { IncomingMessage, ServerResponse } from 'node:http';
import type { TestContext } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Routes } from '../support/api.js';
import { startSite } from '../support/site.js';
import { MODULE, pageOf } from './embedding-subjects.js';

export const FAULTS = ['drops', 'hangs'] as const;
export const UNCONFIRMED = 'it is not known whether this was carried out';
export const PERSON = { type: 'object', properties: { name: { type: 'string', title: 'Name' } } };
/** Ends a test that waits for something in vain. */
export const PATIENT = { timeout: 120_000 };

export const attribute = (value: unknown) => `'${JSON.stringify(value)}'`;
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const alert = (page: Page, text: string | RegExp) => page.getByRole('alert').filter({ hasText: text });

export async function until(holds: () => unknown) {
  while (!(await holds())) await pause(20);
}

/** Sends a URI to the page's provider. A refusal resolves to its code and message. */
export function call(page: Page, uri: string, init = {}): Promise<any> {
  return page
    .locator('omni-provider')
    .evaluate(
      (provider: any, [uri, init]) =>
        provider.providedFetcher(uri, init).catch(({ code, message }) => ({ code, message })),
      [uri, init] as const,
    );
}

/** A fetcher for the page that posts each `$uri:` to `/api/NAME` over real HTTP, with no query. */
const RELAY = `<script type="module">
  import { configure, httpBackend } from '/dist/omni.js';
  const http = httpBackend();
  const pathOf = (uri) => uri.replace(/^\\$uri:(?:command:)?([\\w.]+).*/s, '/api/$1');
  configure({ fetcher: (uri, init) => http(pathOf(uri), init) });
</script>`;

/** A page with `body`, on a line that can be made to fail. The page's clock can be put forward. */
export async function stage(t: TestContext, body: string, routes: Routes = {}, { relay = false } = {}) {
  const broken = new Map<RegExp, (typeof FAULTS)[number]>();
  const seen: string[] = [];
  const held: ServerResponse[] = [];

  const intercept = (request: IncomingMessage, response: ServerResponse) => {
    const line = `${request.method} ${request.url}`;
    seen.push(line);
    const fault = [...broken].find(([pattern]) => pattern.test(line))?.[1];
    if (!fault) return false;
    request.resume().on('end', () => {
      held.push(response);
      // In the middle of the reply: before its first byte, the browser would ask again by itself.
      if (fault === 'drops') {
        const headers = { 'content-length': 100, 'content-type': 'text/javascript' };
        response.writeHead(200, headers).write('{', () => response.destroy());
      }
    });
    return true;
  };
  const pages = { '/': '<p>Start</p>', '/page': pageOf(body, relay ? RELAY : MODULE) };
  const site = await startSite(t, { pages, routes, intercept });
  const page = await site.open();
  await page.clock.install();

  return {
    site,
    page,
    held,
    open: () => page.goto(site.url('/page')),
    /** How many requests, as "METHOD /path", have matched. */
    count: (pattern: RegExp) => seen.filter((line) => pattern.test(line)).length,
    cut: (pattern: RegExp, fault: (typeof FAULTS)[number] = 'drops') => void broken.set(pattern, fault),
    mend: () => broken.clear(),

    /** Does `action` while the matching requests fail, until the page shows an alert with `text`. */
    async suffer(
      fault: (typeof FAULTS)[number],
      pattern: RegExp,
      action: () => unknown,
      text: string | RegExp,
    ) {
      const before = held.length;
      broken.set(pattern, fault);
      await action();
      await until(() => held.length > before);
      if (fault === 'hangs') await page.clock.fastForward(130_000);
      await alert(page, text).first().waitFor();
      broken.clear();
    },

    async tab(script?: string) {
      const other = await page.context().newPage();
      if (script) await other.addInitScript(script);
      await other.goto(site.url('/page'));
      return other;
    },
  };
}
