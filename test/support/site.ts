import assert from 'node:assert/strict';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { after, type TestContext } from 'node:test';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { listen } from '../../scripts/listen.mjs';
import { serveStatic } from '../../scripts/static-files.mjs';
import type { RecordedRequest, Routes } from './api.js';
import { chromeOptions } from './browser-path.mjs';
import { MockApi } from './mock-api.mjs';

interface SiteOptions {
  /** HTML by path. */
  pages?: Record<string, string>;
  routes?: Routes;
  /** Sent as the Content-Security-Policy of every response. */
  csp?: string;
  /** Sees each request first, and returns true for those that it takes. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

let browser: Promise<Browser> | undefined;
after(async () => (await browser)?.close());

const htmlReply = (body: string) => ({ body, headers: { 'content-type': 'text/html; charset=utf-8' } });

/**
 * Serves dist/, demo/ and the given pages and routes on loopback until the test ends. dist/ allows any
 * origin, so a second site can play a CDN. An uncaught error in a page fails the test.
 */
export async function startSite(
  t: TestContext,
  { pages = {}, routes = {}, csp, intercept }: SiteOptions = {},
) {
  const pageRoutes = Object.entries(pages).map(([path, html]) => [path, htmlReply(html)]);
  const api = new MockApi({ ...Object.fromEntries(pageRoutes), ...routes });
  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    const path = request.url ?? '/';
    if (csp) response.setHeader('content-security-policy', csp);
    if (path.startsWith('/dist/')) response.setHeader('access-control-allow-origin', '*');
    if (/^\/(dist|demo)\//.test(path)) serveStatic(request, response);
    else void api.answer(request, response);
  });
  const origin = await listen(server);
  // A failing hook skips those after it, so no clean-up may be what keeps the process alive.
  server.unref();

  const contexts: { close(): Promise<void> }[] = [];
  const uncaught: string[] = [];
  const violations: string[] = [];

  t.after(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    server.close().closeAllConnections();
    assert.deepEqual(uncaught, [], `Uncaught errors in the page:\n${uncaught.join('\n')}`);
  });

  return {
    url: (path: string) => origin + path,
    requests: (path: string): RecordedRequest[] => api.requests(path),
    /** What the Content Security Policy has blocked so far, as "directive: what". */
    violations,

    /** Opens a page with storage of its own; `options` set its time zone, locale, viewport and so on. */
    async open(path = '/', options?: BrowserContextOptions) {
      // A page that is still gliding after a key press would move away under the next click.
      browser ??= chromeOptions().then(({ args = [], ...others }) =>
        chromium.launch({ ...others, args: [...args, '--disable-smooth-scrolling'] }),
      );
      const context = await (await browser).newContext(options);
      contexts.push(context);
      context.setDefaultTimeout(10_000);
      context.on('weberror', (event) => {
        const error = event.error().stack || String(event.error());
        // The browser's PDF reader has faults of its own.
        if (!error.includes('(chrome-extension://')) uncaught.push(error);
      });
      await context.exposeFunction('reportViolation', (text: string) => violations.push(text));
      await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
        reportViolation(event.effectiveDirective + ': ' + event.blockedURI), true)`);
      const page = await context.newPage();
      await page.goto(origin + path);
      return page;
    },
  };
}
