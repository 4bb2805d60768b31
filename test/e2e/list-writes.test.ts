import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeJson } from '../../src/core/exact-number.js';
import { listWith, openPeople, SCHEMA } from './list-stage.js';

const formTo = (output: string) =>
  `<omni-form schema='${JSON.stringify(SCHEMA)}' output="${output}"></omni-form>`;
const EDITABLE = { formConfig: {}, formInputCol: 'uri', deleteCol: 'uri', addOutput: '/api/people' };
/** Longer than a list waits for further changes. */
const QUIET_MS = 400;

test('a list follows a write to its collection, and no other, and keeps its search and sort', async (t) => {
  const body = formTo('/api/other') + formTo('api/people/?notify=1') + listWith({});
  const { page, calls, cell } = await openPeople(t, body);
  await page.locator('omni-list').evaluate((list: any) => {
    Object.assign(list, { search: 'd', sort: { field: 'name', direction: 'desc' } });
  });
  for (const form of await page.locator('omni-form').all()) {
    await form.getByLabel('Name').fill('Dee');
    await form.evaluate((one: any) => one.submit());
    await page.waitForTimeout(QUIET_MS);
  }
  await cell('Dee').waitFor();
  assert.deepEqual(await page.locator('tbody td:first-child').allInnerTexts(), ['Dee', 'Ada']);
  assert.equal(calls.filter((call) => call === 'GET /api/people').length, 2);
});

test('a list that was out of the page during a write catches up', async (t) => {
  const { page, cell, box } = await openPeople(t, formTo('/api/people') + listWith({}));
  const list = await page.locator('omni-list').elementHandle();
  await list.evaluate((one) => one.remove());
  await box('Name').fill('Cy');
  await page.locator('omni-form').evaluate((form: any) => form.submit());
  await list.evaluate((one) => document.body.append(one));
  await cell('Cy').waitFor();
});

for (const input of ['/api/people', '$uri:property:global/app/a/data/']) {
  test(`a row added to ${input} is confirmed, and the rows are fetched once`, async (t) => {
    const list = listWith({ input, formConfig: {}, addOutput: input });
    const { page, button, box, cell, told } = await openPeople(
      t,
      `<omni-provider store="a">${list}</omni-provider>`,
    );
    await button('Add').click();
    await box('Name').fill('Cy');
    assert.equal(await page.locator('dialog [data-path="/uri"]').count(), 0);
    await page.locator('omni-list').evaluate((one: any) => {
      const inner = one.parentElement.providedFetcher;
      const counted = new Proxy(inner, {
        apply(fetcher, _this, [uri, init]) {
          one.reads += Number(!init?.method);
          return fetcher(uri, init);
        },
      });
      Object.assign(one, { reads: 0, fetcher: counted });
    });
    await button('Submit').click();
    await Promise.all([told('Added'), cell('Cy').waitFor(), page.waitForTimeout(QUIET_MS)]);
    assert.equal(await page.locator('omni-list').evaluate((one: any) => one.reads), 1);
  });
}

for (const places of [
  { formInputCol: 'uri' },
  { formOutputCol: 'uri' },
  { formOutputCol: 'saveUri' },
  { formInputCol: 'uri', formOutputCol: 'saveUri' },
]) {
  test(`an edit through ${JSON.stringify(places)} does not undo another's change`, async (t) => {
    const { page, ada, button, box, cell, told } = await openPeople(
      t,
      listWith({ formConfig: {}, ...places }),
    );
    const race = async (name: string, city: string) => {
      await button('Edit Ada').click();
      await box('Name').fill(name);
      ada().city = city;
      await button('Submit').click();
      await page.getByText('Someone else changed this record').waitFor();
      assert.deepEqual([ada().name, ada().city], ['Ada', city]);
    };
    await race('Mine', 'Kiel');
    await button('Load their version').click();
    await page.waitForFunction(() => {
      const form: any = document.querySelector('omni-list')!.shadowRoot!.querySelector('omni-form');
      return form.data?.city === 'Kiel';
    });
    await button('Close').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    await race('Grace', 'Jena');
    await button('Save mine anyway').click();
    await Promise.all([told('Saved'), cell('Grace').waitFor()]);
    assert.equal(writeJson(ada()), '{"id":9007199254740993,"name":"Grace","city":"Kiel"}');
  });
}

test('a row that the host has changed meanwhile is a conflict too', async (t) => {
  const { page, button, box, cell, told } = await openPeople(t, listWith({ input: '', formConfig: {} }));
  const give = (city: string) =>
    page
      .locator('omni-list')
      .evaluate((list: any, city) => (list.data = [{ id: 1, name: 'Ada', city }]), city);
  await give('Bonn');
  await button('Edit Ada').click();
  await box('Name').fill('Mine');
  await give('Kiel');
  await button('Submit').click();
  await button('Load their version').click();
  await page.getByText('Someone else changed').waitFor({ state: 'detached' });
  await box('Name').fill('Grace');
  await button('Submit').click();
  await Promise.all([told('Changed'), cell('Grace').waitFor(), cell('Kiel').waitFor()]);
});

test("the dialog waits for a host's own write, and stays when that fails", async (t) => {
  const { page, button, box, told } = await openPeople(t, listWith(EDITABLE));
  await page
    .locator('omni-list')
    .evaluate((list: any) =>
      list.addEventListener('submit', ({ detail }: any) =>
        detail.respondWith(
          detail.data.name === 'No' ? Promise.reject(new Error('Taken')) : Promise.resolve({}),
        ),
      ),
    );
  await button('Edit Ada').click();
  await box('Name').fill('No');
  await button('Submit').click();
  await page.getByText('were not saved').waitFor();
  await box('Name').fill('Yes');
  await button('Submit').click();
  await told('Saved');
});

test('a double click deletes the one record, by every digit of its id', async (t) => {
  const { page, people, calls, button, cell, told } = await openPeople(t, listWith(EDITABLE));
  await button('Delete Ada').dblclick();
  await button('Delete').dblclick();
  await Promise.all([told('Deleted'), cell('Ada').waitFor({ state: 'detached' })]);
  assert.deepEqual(
    calls.filter((call) => call !== 'GET /api/people'),
    ['DELETE /api/people/9007199254740993'],
  );
  assert.deepEqual([people.size, await page.getByRole('dialog').count()], [1, 0]);
});

test('a row that has changed is deleted only when the user insists', async (t) => {
  const { page, ada, button, cell, told } = await openPeople(t, listWith(EDITABLE));
  ada().city = 'Kiel';
  await button('Delete Ada').click();
  await button('Delete').click();
  await page.getByRole('alert').getByText('so it was not deleted').waitFor();
  await cell('Kiel').waitFor();
  assert.ok(ada());
  await button('Delete anyway').click();
  await told('Deleted');
  assert.equal(ada(), undefined);
});

test('a double click on a row is one click', async (t) => {
  const { page, box, cell } = await openPeople(t, listWith(EDITABLE));
  await page.locator('omni-list').evaluate((list: any) => {
    list.clicks = 0;
    list.addEventListener('row-click', () => list.clicks++);
  });
  await cell('Bonn').dblclick();
  await box('Name').waitFor();
  assert.equal(await page.locator('omni-list').evaluate((list: any) => list.clicks), 1);
  assert.equal(await page.getByRole('dialog').count(), 1);
});

test('every way out of a dialog with typed text asks first', async (t) => {
  const { page, ada, button, box } = await openPeople(t, listWith(EDITABLE));
  await page.evaluate(() => history.pushState(null, '', '#second'));
  await button('Edit Ada').click();
  await box('Name').pressSequentially('X');
  const typed = await box('Name').inputValue();

  await page.keyboard.press('Escape');
  await button('Keep editing').click();
  const prompt = page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.type()));
  await page.evaluate(() => location.reload());
  assert.equal(await prompt, 'beforeunload');
  await page.locator('omni-list').evaluate((list: any) => ((list.input = '/api/people?x'), list.ready));
  assert.equal(await box('Name').inputValue(), typed);

  await box('Name').click();
  await page.evaluate(() => history.back());
  await button('Discard').waitFor();
  assert.ok(page.url().endsWith('#second'));
  await button('Discard').click();
  await page.waitForURL((url) => !url.hash);
  assert.deepEqual([await page.getByRole('dialog').count(), ada().name], [0, 'Ada']);
});

/** Holds back the next write until the returned function is called. Given a status, that refuses it. */
async function holdWrite(page) {
  let release;
  const released = new Promise<number | undefined>((resolve) => (release = resolve));
  let isUsed = false;
  await page.route('**/api/**', async (route) => {
    if (isUsed || route.request().method() === 'GET') return route.continue();
    isUsed = true;
    const status = await released;
    return status ? route.fulfill({ status }) : route.continue();
  });
  return release;
}

for (const [opener, names] of [
  ['Edit Ada', ['Cy', 'Bo']],
  ['Add', ['Ada', 'Bo', 'Cy']],
] as const) {
  test(`what is typed during the save of "${opener}" stays, and goes to the same row`, async (t) => {
    const { page, people, button, box, cell } = await openPeople(t, listWith(EDITABLE));
    await button(opener).click();
    await box('Name').fill('Cy');
    const release = await holdWrite(page);
    await button('Submit').click();
    await page.getByText('Saving…').waitFor();
    await box('City').fill('York');
    release();
    await page.getByText('but not your latest changes').waitFor();
    await button('Submit').click();
    await page.locator('dialog').waitFor({ state: 'detached' });
    await cell('York').waitFor();
    assert.deepEqual(
      [...people.values()].map(({ name }) => name),
      names,
    );
  });
}

test('a dialog that is closed during its save says so, and comes back if the save fails', async (t) => {
  const { page, button, box } = await openPeople(t, listWith(EDITABLE));
  await button('Edit Ada').click();
  await box('Name').fill('Cy');
  const release = await holdWrite(page);
  await button('Submit').click();
  await page.getByText('Saving…').waitFor();
  await page.keyboard.press('Escape');
  await page.getByText('The save goes on').waitFor();
  await page.locator('.question').getByRole('button', { name: 'Close' }).press('Enter');
  await box('Name').waitFor({ state: 'detached' });
  release(500);
  await page.getByText('Your entries were not saved').waitFor();
  assert.equal(await box('Name').inputValue(), 'Cy');
});

test('a row that someone else has deleted is named, and goes', async (t) => {
  const { page, people, button, cell } = await openPeople(t, listWith(EDITABLE));
  people.delete('9007199254740993');
  await button('Delete Ada').click();
  await button('Delete').press('Enter');
  await page.getByText('Ada: The entry was not deleted.').waitFor();
  await cell('Ada').waitFor({ state: 'detached' });
});
