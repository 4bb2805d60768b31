import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { globSync } from 'tinyglobby';
import { startSite } from '../support/site.js';

async function visit(t) {
  const page = await (await startSite(t)).open('/demo/portal.html');
  const tile = (name: string) => page.locator('[part=tile]', { has: page.getByText(name, { exact: true }) });
  return {
    page,
    tile,
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    become: (name: string) => page.getByRole('radio', { name }).check(),
    row: (text: string) => page.getByRole('row').filter({ hasText: text }),
    async open(app: string, name: string) {
      const home = page.getByRole('link', { name: 'Example Works', exact: true });
      await home.or(tile(app)).waitFor();
      if (await home.count()) await home.click();
      await tile(app).click();
      await tile(name).click();
    },
  };
}

test('index.json lists the files of the portal', () => {
  const listed = JSON.parse(readFileSync('demo/portal/index.json', 'utf8'));
  assert.deepEqual(listed, globSync('global/**', { cwd: 'demo/portal' }).sort());
});

test('a ticket is answered by a pipeline, handled by a manager, and gone after a reset', async (t) => {
  const { page, tile, press, become, row, open } = await visit(t);
  await open('IT help desk', 'Report a fault');
  await page.getByLabel('What is wrong?').fill('Dark screen');
  await page.getByRole('combobox', { name: 'Area' }).selectOption({ label: 'Laptop' });
  await page.getByLabel('I cannot work').check();
  await press('Submit');
  await page.getByRole('link', { name: 'Back to IT help desk' }).click();
  await tile('Tickets').waitFor();
  assert.equal(await tile('Triage').count(), 0);
  await tile('Tickets').click();
  await row('Dark screen')
    .getByText('Thank you, Erin. We will look at the laptop within the hour.')
    .waitFor();

  await become('Morgan');
  await open('IT help desk', 'Triage');
  await page.getByRole('link', { name: 'Dark screen' }).click();
  await page.getByRole('textbox', { name: 'Answer' }).fill('Plug it in.');
  await press('Submit');
  await page.getByText('Saved').waitFor();
  await open('IT help desk', 'Tickets');
  await row('Plug it in.').getByText('Erin Example').waitFor();

  await press('Reset the demo');
  await Promise.all([page.waitForEvent('load'), press('Reset')]);
  await open('IT help desk', 'Tickets');
  await row('printer jams').waitFor();
  assert.equal(await row('Dark screen').count(), 0);
});

for (const [choice, decision] of [
  ['Approve', 'Morgan Sample approved 3 days of holiday leave: Noted'],
  ['Decline', 'Morgan Sample declined 3 days of holiday leave: Noted'],
]) {
  test(`Erin asks for leave, and Morgan presses ${choice}`, async (t) => {
    const { page, press, become, row, open } = await visit(t);
    const openTask = async (name: string) => {
      await page.getByRole('link', { name: 'Tasks' }).click();
      await page.locator('[part~=card]', { hasText: name }).click();
    };
    await open('Leave', 'Ask for leave');
    await page.getByRole('textbox', { name: 'First day' }).fill('2027-07-05');
    await page.getByLabel('Working days').fill('3');
    await press('Submit');
    await page.getByText('Saved').waitFor();
    await open('Leave', 'Requests');
    await row('Erin Example').getByText('Waiting').waitFor();

    await become('Morgan');
    await openTask('Decide on leave for Erin Example');
    await page.waitForURL(/#\/tasks\?task=./);
    await page.reload();
    await press('Claim');
    await page.getByLabel('Your remark').fill('Noted');
    await press(choice);
    await page.waitForURL(/#\/tasks$/);

    await become('Erin');
    await open('Leave', 'Requests');
    await row('Erin Example').getByText(decision).waitFor();
    if (choice === 'Approve') {
      await openTask('Hand over your work');
      await page.getByLabel('Who stands in').fill('Devon');
      await press('Complete');
    } else await page.getByRole('link', { name: 'Tasks' }).click();
    await page.getByText('No open tasks').waitFor();
  });
}

test('the directory lists the sample users, in the language of the page', async (t) => {
  const { page, row, open } = await visit(t);
  await page.evaluate(() => (document.documentElement.lang = 'de-CH'));
  await open('Personen', 'Verzeichnis');
  await row('morgan@example.org').waitFor();
});
