import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { startSite } from '../support/site.js';
import { DEMO_PAGES, settled, TAGS } from './embedding-subjects.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const OPENERS = ':is([popovertarget], input[role=combobox]):enabled:visible';

/** Calls `look` on each page of each form, with its errors on show, and with each kind of popup open. */
async function tour(page: Page, look: (state: string) => Promise<void>) {
  const seen = new Set<string>();
  const lookWithPopups = async (state: string) => {
    await settled(page);
    await look(state);
    for (const opener of await page.locator(OPENERS).all()) {
      const kind = await opener.evaluate((one) => `${one.className} ${one.ariaLabel} ${one.role}`);
      if (seen.has(kind)) continue;
      seen.add(kind);
      await opener.press((await opener.getAttribute('role')) ? 'ArrowDown' : 'Enter');
      await page.locator(':popover-open').first().waitFor();
      await look(`${state}, with the popup of ${kind}`);
      await page.keyboard.press('Escape');
    }
  };

  await settled(page);
  await look('at first');
  const forms = page.locator('omni-form');
  await forms.evaluateAll((all: any[]) =>
    Promise.all(all.map(async (form) => (await form.validate()).length && form.submit())),
  );
  await lookWithPopups('with errors');
  for (const form of await forms.all()) {
    const wasReadOnly = await form.evaluate((one: any) => one.readonly);
    for (const step of await form.locator('[part=step], [role=tab]').all()) {
      // A read-only wizard lets its user past the errors.
      await form.evaluate((one: any) => (one.readonly = true));
      await step.click();
      await form.evaluate((one: any, readonly) => (one.readonly = readonly), wasReadOnly);
      await lookWithPopups(`on the page ${await step.innerText()}`);
    }
  }
}

/** Counts the timers and observers that are alive. */
const CENSUS = `{
  const alive = (window.alive = new Set());
  const { setTimeout: once, setInterval: repeat, clearTimeout: clear } = window;
  const note = (id) => (alive.add(id), id);
  window.setTimeout = (run, ms) => { const id = once(() => (alive.delete(id), run()), ms); return note(id); };
  window.setInterval = (run, ms) => note(repeat(run, ms));
  window.clearTimeout = window.clearInterval = (id) => (alive.delete(id), clear(id));
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect, unobserve } = prototype;
    prototype.observe = function (...given) { note(this); observe.apply(this, given); };
    prototype.disconnect = function () { alive.delete(this); disconnect.call(this); };
    if (unobserve) prototype.unobserve = function (one) { alive.delete(this); unobserve.call(this, one); };
  }
}`;

async function leftBehind(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const listeners: string[] = [];
  for (const expression of ['window', 'document']) {
    const { result } = await devtools.send('Runtime.evaluate', { expression });
    const found = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
    listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
  }
  await devtools.detach();
  return { listeners: listeners.sort(), timersAndObservers: await page.evaluate('alive.size') };
}

for (const path of DEMO_PAGES) {
  test(`${path} keeps to default-src 'self' under no-eval, and asks no third party`, async (t) => {
    // The PDF viewer is the one widget for which the manual lists an extra.
    const extra = path.endsWith('gallery.html') ? '; frame-src blob:' : '';
    const site = await startSite(t, { pages: { '/': '' }, csp: `default-src 'self'${extra}` });
    const page = await site.open();
    const body = readFileSync(`.${path}`, 'utf8').replace(/<body[^>]*>/, '$&<omni-provider no-eval>');
    await page.route(`**${path}`, async (route) => route.fulfill({ response: await route.fetch(), body }));
    const faults: string[] = [];
    page.on('request', (request) => {
      // The browser's PDF reader loads its own parts.
      const isBrowsers = /^chrome(-extension)?:/.test(request.url());
      if (!isBrowsers && !request.url().includes(site.url('/'))) faults.push(request.url());
    });
    page.on('response', (reply) => reply.status() >= 400 && faults.push(`${reply.status()} ${reply.url()}`));
    await page.goto(site.url(path));
    await tour(page, async () => {});
    assert.deepEqual([...site.violations, ...faults], []);
  });

  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ] as const) {
    test(`${path} passes axe and fits, ${colorScheme} at ${width} px`, async (t) => {
      const options = { colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' } as const;
      const page = await (await startSite(t)).open(path, options);
      await page.evaluate(AXE);
      await tour(page, async (state) => {
        const found = await page.evaluate(async () => {
          const { violations } = await (window as any).axe.run({
            rules: { 'target-size': { enabled: true } },
          });
          return violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`));
        });
        assert.deepEqual(found, [], `${state}:\n${found.join('\n')}`);
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), state);
      });
    });
  }

  test(`${path} shows the focus at each stop of the Tab key, and traps it nowhere`, async (t) => {
    const page = await (await startSite(t)).open(path);
    await settled(page);
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('button'), { id: 'end' })),
    );
    for (let stops = 0; ; stops++) {
      assert.ok(stops < 1000, 'The focus never came to the end of the page.');
      await page.keyboard.press('Tab');
      // On its way to or from a frame in another process, the focus is nowhere for a moment.
      await page.waitForFunction(() => document.activeElement !== document.body, null, { timeout: 5000 });
      const stop = await page.evaluate(() => {
        let focused = document.activeElement!;
        while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
        // The ring may be on a box around the control, or on what stands in for a hidden one.
        const near = [focused, focused.parentElement, focused.closest('.box'), focused.nextElementSibling];
        // A slider's ring is on its thumb, whose style no script can read; the slider's own test sees to it.
        // A frame hands the focus on to its own document.
        // A map's tiles would cover an outline, so its ring is laid over them.
        const overlay =
          focused.matches('[role=application]') && getComputedStyle(focused.parentElement!, '::after');
        const hasRing =
          focused.matches('[type=range], iframe') ||
          (overlay && overlay.borderTopStyle !== 'none') ||
          near.some((one) => one && getComputedStyle(one).outlineStyle !== 'none');
        return { id: focused.id, hasRing, html: focused.outerHTML.slice(0, 200) };
      });
      if (stop.id === 'end') break;
      assert.ok(stop.hasRing, stop.html);
    }
  });

  test(`${path}: removed elements leave nothing behind, and are collected`, async (t) => {
    const site = await startSite(t, { pages: { '/': '' } });
    const page = await site.open();
    await page.addInitScript(CENSUS);
    await page.goto(site.url(path));
    const selector = TAGS.filter((tag) => tag !== 'omni-provider').join();
    const removeAll = () =>
      page.evaluate((selector) => {
        for (const one of document.querySelectorAll(selector)) {
          const template = document.createElement('template');
          template.innerHTML = one.outerHTML;
          template.className = 'removed';
          one.replaceWith(template);
        }
      }, selector);

    // After a first round, what a library sets up once is there. The second has elements that the demo does not hold.
    await tour(page, async () => {});
    await removeAll();
    const before = await leftBehind(page);
    await page.evaluate((selector) => {
      for (const one of document.querySelectorAll<HTMLTemplateElement>('.removed'))
        one.replaceWith(one.content);
      Object.assign(window, {
        copies: [...document.querySelectorAll(selector)].map((one) => new WeakRef(one)),
      });
    }, selector);
    await settled(page);
    await page.evaluate((selector) => {
      for (const one of document.querySelectorAll<any>(selector)) {
        const box = one.shadowRoot.querySelector('input[type=text]');
        if (box) box.value = '1';
        box?.dispatchEvent(new Event('input'));
      }
    }, selector);
    await removeAll();
    assert.deepEqual(await leftBehind(page), before);
    for (let round = 0; ; round++) {
      await page.requestGC();
      if (await page.evaluate('copies.every((copy) => !copy.deref())')) break;
      assert.ok(round < 10, 'A removed element is still held.');
      await page.waitForTimeout(100);
    }
  });
}
