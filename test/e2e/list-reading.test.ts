import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import type { BrowserContextOptions, Locator } from 'playwright-core';
import { startSite } from '../support/site.js';
import { pageOf } from './embedding-subjects.js';

const money = (sign: string) => ({ type: 'string', metadata: { sub_type: 'currency', currency_type: sign } });

async function open(t: TestContext, given: object, options?: BrowserContextOptions) {
  const site = await startSite(t, { pages: { '/': pageOf('<omni-list></omni-list>') } });
  const page = await site.open('/', options);
  await page.locator('omni-list').evaluate((list: any, given) => Object.assign(list, given).ready, given);
  return page;
}

/** The characters of a cell from left to right on screen. */
const asDrawn = (text: Locator) =>
  text.evaluate((element) => {
    const node = [...element.childNodes].find((child) => child instanceof Text)!;
    const placed = [...node.data].map((character, index) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return { character, left: range.getBoundingClientRect().left };
    });
    return placed.sort((a, b) => a.left - b.left).reduce((all, { character }) => all + character, '');
  });

test('the filters take an amount as it is shown, and Clear filters takes half a date away', async (t) => {
  const schema = { properties: { total: money('€'), due: { type: 'string', format: 'date' } } };
  const page = await open(t, { schema, data: [{ total: '9000.00' }, { total: '8999.99' }] });
  await page.getByRole('button', { name: 'Filter' }).click();
  const from = (column: string) => page.getByRole('group', { name: column }).getByLabel('From');
  await from('due').pressSequentially('03');
  assert.ok(await from('due').evaluate((box: any) => box.validity.badInput));
  await from('total').pressSequentially(await page.getByRole('cell').first().innerText());
  await page.getByText('1 entry').waitFor();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByText('2 entries').waitFor();
  assert.equal(await from('due').evaluate((box: any) => box.validity.badInput), false);
  assert.equal(await from('total').inputValue(), '');
});

test('on a phone the next page opens at its top, and the pager groups every number', async (t) => {
  const data = Array.from({ length: 1020 }, (_, index) => ({ a: `Row ${index + 1}`, b: 1, c: 2, d: 3 }));
  const page = await open(t, { data }, { viewport: { width: 360, height: 640 } });
  await page.getByRole('button', { name: 'Last page' }).click();
  await page.getByText('1,006–1,020 of 1,020').waitFor();
  const top = (await page.getByText('Row 1006').boundingBox())!.y;
  assert.ok(top >= 0 && top < 320, `${top}`);
});

test('on a right-to-left page, addresses, codes and numbers keep their order', async (t) => {
  const row = { mail: '1a@b.org', url: 'https://a.org/1/', phone: '+49 30 123', code: '12-AB/3', n: -5 };
  const schema = {
    properties: { mail: { format: 'email' }, url: {}, phone: {}, code: {}, n: { type: 'number' } },
  };
  const page = await open(t, { schema, data: [row], dir: 'rtl', lang: 'ar' });
  const drawn = await Promise.all((await page.locator('td bdi').all()).map(asDrawn));
  assert.deepEqual(drawn, Object.values(row).map(String));
});

test("a server's failure is told in its own words, and the address stays folded", async (t) => {
  const site = await startSite(t, {
    pages: { '/': pageOf('<omni-list input="/rows"></omni-list>') },
    routes: { '/rows': { status: 503, json: { message: 'Back at noon.' } } },
  });
  const shown = await (await site.open()).getByRole('alert').innerText();
  assert.match(shown, /Back at noon\./);
  assert.doesNotMatch(shown, /503|\/rows/);
});
