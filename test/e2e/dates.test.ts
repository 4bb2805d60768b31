import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { startSite } from '../support/site.js';

const schema = {
  type: 'object',
  properties: {
    day: { type: 'string', format: 'date' },
    time: { type: 'string', format: 'time' },
    moment: { type: 'string', format: 'date-time' },
    dayOnly: { type: 'string', format: 'date-time', metadata: { date_format: 'd MMMM yyyy' } },
  },
};
const PAGE = `<!doctype html><html lang="en-GB"><script type="module" src="/dist/omni.js"></script>
  <omni-provider no-eval><omni-form schema="/schema.json" input="/record"></omni-form></omni-provider>`;

async function openForm(t: TestContext, timezoneId: string, record: object = {}) {
  const routes = { '/schema.json': { json: schema }, '/record': { json: record } };
  const site = await startSite(t, { pages: { '/': PAGE }, routes, csp: "default-src 'self'" });
  const page = await site.open('/', { timezoneId });
  const field = (key: string) => page.locator(`[data-path="/${key}"]`);
  await field('dayOnly').getByRole('button').waitFor();
  return {
    site,
    page,
    field,
    text: (key: string) => field(key).locator('input').inputValue(),
    data: () => page.locator('omni-form').evaluate((form: any) => form.data),
    async type(key: string, text: string) {
      await field(key).locator('input').fill(text);
      await field(key).locator('input').blur();
    },
    async pickDay(key: string, name: string) {
      await field(key)
        .getByRole('button', { name: /^Choose/ })
        .click();
      await field(key)
        .getByRole('gridcell', { name: new RegExp(` ${name}$`) })
        .click();
    },
  };
}

for (const [zone, shown, stored] of [
  ['Pacific/Pago_Pago', '28/02/2027 13:30', '2027-03-02T20:15:00Z'],
  ['Asia/Kathmandu', '01/03/2027 06:15', '2027-03-02T03:30:00Z'],
  ['Pacific/Kiritimati', '01/03/2027 14:30', '2027-03-01T19:15:00Z'],
] as const) {
  test(`in ${zone} a date stays its day, and a date-time is stored in UTC`, async (t) => {
    const record = { day: '2027-03-01', time: '09:15:00+02:00', moment: '2027-03-01T01:30:00.000+01:00' };
    const form = await openForm(t, zone, record);
    assert.deepEqual([await form.text('day'), await form.text('moment')], ['01/03/2027', shown]);
    await form.field('day').locator('input').focus();
    for (let stop = 0; stop < 8; stop++) await form.page.keyboard.press('Tab');
    assert.deepEqual(await form.data(), record);

    await form.pickDay('day', '31 March 2027');
    await form.type('moment', '2027-03-02 09:15');
    assert.deepEqual(await form.data(), { ...record, day: '2027-03-31', moment: stored });
    assert.deepEqual(form.site.violations, []);
  });
}

test('a day picked across a change of clocks keeps the time of day', async (t) => {
  const form = await openForm(t, 'America/New_York', { moment: '2027-03-12T14:00:00Z' });
  await form.pickDay('moment', '15 March 2027');
  assert.equal(await form.text('moment'), '15/03/2027 09:00');
  assert.deepEqual(await form.data(), { moment: '2027-03-15T13:00:00Z' });
});

test('an hour that does not exist is refused, typed or picked, and can be mended in the picker', async (t) => {
  const form = await openForm(t, 'Europe/Berlin');
  const refusal = form.field('moment').getByText(/clocks go forward/);
  await form.type('moment', '2027-03-28 02:30');
  await refusal.waitFor();
  assert.deepEqual(await form.data(), {});

  await form.type('moment', '2027-03-27 02:30');
  await refusal.waitFor({ state: 'detached' });
  await form.pickDay('moment', '28 March 2027');
  await form.page
    .getByRole('dialog')
    .getByText(/clocks go forward/)
    .waitFor();
  assert.equal(await form.text('moment'), '28/03/2027 02:30');
  assert.deepEqual(await form.data(), {});
  await form.page.getByLabel('Hour').selectOption({ label: '03' });
  assert.deepEqual(await form.data(), { moment: '2027-03-28T01:30:00Z' });
});

test('the second of two equal hours survives picking its own day', async (t) => {
  const record = { moment: '2027-10-31T01:30:00Z' };
  const form = await openForm(t, 'Europe/Berlin', record);
  await form.pickDay('moment', '31 October 2027');
  assert.equal(await form.text('moment'), '31/10/2027 02:30');
  assert.deepEqual(await form.data(), record);
});

test('a day with no midnight can be picked where no hour is shown', async (t) => {
  const form = await openForm(t, 'America/Sao_Paulo', { day: '2018-11-03', dayOnly: '2018-11-03T03:00:00Z' });
  await form.pickDay('day', '4 November 2018');
  await form.pickDay('dayOnly', '4 November 2018');
  assert.deepEqual(await form.data(), { day: '2018-11-04', dayOnly: '2018-11-04T03:00:00Z' });
});

test('text typed while the month names are still loading is read once they are there', async (t) => {
  const form = await openForm(t, 'UTC');
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await form.page.route('**/chunks/en-GB*', (route) => held.then(() => route.continue()));
  await form.page.reload({ waitUntil: 'commit' });
  await form.field('dayOnly').locator('input').fill('2 March 2027');
  assert.equal(await form.field('dayOnly').getByRole('button').count(), 0);
  release();
  await form.field('dayOnly').getByRole('button').waitFor();
  assert.deepEqual(await form.data(), { dayOnly: '2027-03-02T00:00:00Z' });
});
