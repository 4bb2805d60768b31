import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

/** Every public element. */
export const TAGS: string[] = manifest.modules.flatMap((module: any) =>
  module.declarations.flatMap(({ tagName }: any) => tagName ?? []),
);

export const DEMO_PAGES = readdirSync('demo')
  .filter((name) => name.endsWith('.html'))
  .map((name) => `/demo/${name}`);

const text = { type: 'string' };

/** Tabs bring Shoelace along, and the date and the description bring popups. */
export const SCHEMA = {
  type: 'object',
  metadata: { display_type: 'tabs' },
  properties: {
    order: {
      type: 'object',
      title: 'Order',
      required: ['name'],
      properties: {
        name: { ...text, title: 'Name', description: 'As on the passport' },
        due: { ...text, title: 'Due', format: 'date' },
        size: { title: 'Size', enum: ['s', 'm', 'l', 'xl', 'xxl'] },
      },
    },
    more: { type: 'object', title: 'More', properties: { note: { ...text, title: 'Note' } } },
  },
};

export const routes = { '/schema.json': { json: SCHEMA } };
export const MODULE = '<script type="module" src="/dist/omni.js"></script>';
export const FORM = '<omni-form schema="/schema.json"></omni-form>';

export const pageOf = (body: string, head = MODULE) =>
  `<!doctype html><html lang="en"><head><title>Host</title>${head}</head><body>${body}</body></html>`;

/** Waits until every element has loaded and drawn all that it holds. */
export async function settled(page: Page) {
  await page.evaluate(async (tags) => {
    for (const element of document.querySelectorAll<any>(tags.join())) {
      await customElements.whenDefined(element.localName);
      await element.ready;
    }
  }, TAGS);
  await page.locator('.pending, .widget-pending, .skeleton').first().waitFor({ state: 'detached' });
}

const LOOK =
  `width height color background-color border border-radius padding margin font letter-spacing text-align
  text-indent text-transform text-shadow white-space word-break`.split(/\s+/);

/** How all that is drawn in the first form looks. Shoelace sizes its mark under a tab by script, and late. */
export async function lookOf(page: Page) {
  await page.getByRole('tabpanel').first().waitFor();
  const parts = page.locator('omni-form').first().locator('.form *:visible:not([part=active-tab-indicator])');
  return parts.evaluateAll(
    (all, names) =>
      all.flatMap((one) => {
        const style = getComputedStyle(one);
        return names.map(
          (name) => `${one.localName}.${one.classList} ${name}: ${style.getPropertyValue(name)}`,
        );
      }),
    LOOK,
  );
}
