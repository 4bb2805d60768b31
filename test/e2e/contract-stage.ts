import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { TestContext } from 'node:test';
import type { CDPSession, Locator, Page } from 'playwright-core';
import { startSite } from '../support/site.js';
import { MODULE, pageOf, settled } from './embedding-subjects.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const STYLES = '<link rel="icon" href="/demo/icon.svg"><link rel="stylesheet" href="/demo/demo.css">';
const STAGE = pageOf(
  '<main><h1>Specimens</h1><omni-provider no-eval></omni-provider></main>',
  STYLES + MODULE,
);

/** Notes each `input`, `sl-*` and foreign `change` that reaches the document. */
const WATCH = `{
  window.leaks = [];
  const hear = (event) => {
    const isOurs = event.type === 'change' && event.detail?.path !== undefined && 'data' in event.detail;
    if (!isOurs) leaks.push(event.type);
  };
  for (const type of ['input', 'beforeinput', 'change']) document.addEventListener(type, hear);
  const { dispatchEvent } = EventTarget.prototype;
  EventTarget.prototype.dispatchEvent = function (event) {
    if (event.type.startsWith('sl-')) document.addEventListener(event.type, hear);
    return dispatchEvent.call(this, event);
  };
  // Links lead to other sites, and to downloads.
  addEventListener('click', (event) => event.composedPath().some((one) => one.href) && event.preventDefault());
}`;

/** What assistive technology is told of one element. */
export interface Announced {
  role: string;
  name: string;
  description: string;
  invalid: boolean;
}

/** A page under a strict policy, which shows one form for each specimen. */
export class Stage {
  static async open(t: TestContext, csp: string) {
    const routes = { '/upload': { json: { uuid: 'uploaded' } } };
    const site = await startSite(t, { pages: { '/': STAGE }, routes, csp });
    const page = await site.open('/', { reducedMotion: 'reduce', acceptDownloads: false });
    await page.evaluate(`history.replaceState(null, '', '/demo/'); ${WATCH}; ${AXE}`);
    // Static files take no upload.
    await page.route('**/gallery/files/?filename=*', (route) => route.continue({ url: site.url('/upload') }));
    return new Stage(page, await page.context().newCDPSession(page), site.violations);
  }

  constructor(
    readonly page: Page,
    private readonly devtools: CDPSession,
    readonly violations: string[],
  ) {}

  /** Each form stands between two buttons, where a walk with the Tab key starts and ends. */
  async show(forms: object[], attributes: Record<string, string> = {}) {
    await this.page.locator('omni-provider').evaluate(
      (provider, { forms, attributes }) => {
        provider.replaceChildren();
        forms.forEach((properties, index) => {
          const section = provider.appendChild(document.createElement('section'));
          section.ariaLabel = `Specimen ${index}`;
          section.className = 'card';
          section.innerHTML =
            '<p><button>Start</button></p><omni-form><i slot="actions"></i></omni-form><p><button id="end">End</button></p>';
          section.querySelector('#end')!.id += index;
          const form = Object.assign(section.querySelector('omni-form')!, properties);
          for (const [name, value] of Object.entries(attributes)) form.setAttribute(name, value);
        });
      },
      { forms, attributes },
    );
    await settled(this.page);
    await this.page.locator('.spinner').first().waitFor({ state: 'detached' });
  }

  form(index: number) {
    return new StagedForm(
      this.page,
      this.page.locator('omni-provider > section > omni-form').nth(index),
      index,
    );
  }

  /** The browser's own accessibility tree, form by form. */
  async announced(): Promise<Announced[][]> {
    const { nodes } = await this.devtools.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const within = (node: any): any[] =>
      node ? [node, ...(node.childIds ?? []).flatMap((id: string) => within(byId.get(id)))] : [];
    return within(nodes[0])
      .filter(({ role, name }) => role?.value === 'region' && name.value.startsWith('Specimen '))
      .map((region) =>
        within(region)
          .filter(({ ignored }) => !ignored)
          .map(({ role, name, description, properties = [] }) => ({
            role: role.value,
            name: name?.value ?? '',
            description: description?.value ?? '',
            invalid: properties.some((one: any) => one.name === 'invalid' && one.value.value === 'true'),
          })),
      );
  }

  axe(): Promise<string[]> {
    return this.page.evaluate(async () => {
      // The frame holds the browser's PDF reader.
      const options = {
        rules: { 'target-size': { enabled: true } },
        resultTypes: ['violations'],
        iframes: false,
      };
      const { violations } = await (window as any).axe.run(options);
      return violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`));
    });
  }
}

/** One form, and a user at the keyboard. */
export class StagedForm {
  constructor(
    readonly page: Page,
    readonly element: Locator,
    private readonly index: number,
  ) {}

  data(): Promise<any> {
    return this.element.evaluate((form: any) => form.data);
  }

  /** Tabs through the form, and gives whether each stop matches the selector. */
  async *stops(selector = '*') {
    await this.element.evaluate((form) => form.parentElement!.querySelector('button')!.focus());
    for (let count = 0; count < 100; count++) {
      await this.page.keyboard.press('Tab');
      const stop = await this.page.evaluate(async (selector) => {
        // On its way to or from a frame in another process, the focus is nowhere for a moment.
        for (let tries = 0; tries < 100 && document.activeElement === document.body; tries++) {
          await new Promise((resolve) => setTimeout(resolve, 20));
        }
        const { id, shadowRoot } = document.activeElement!;
        return { id, matches: shadowRoot?.activeElement?.matches(selector) };
      }, selector);
      if (stop.id === `end${this.index}`) return;
      yield stop.matches;
    }
    assert.fail('The Tab key never leaves the form.');
  }

  async tabTo(selector: string) {
    for await (const matches of this.stops(selector)) if (matches) return;
    assert.fail(`The Tab key does not reach ${selector}.`);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}
