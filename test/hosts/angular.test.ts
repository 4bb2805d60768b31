import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { buildHost, eventually, holds, keepsKeysAndCaret, openHost, savesWithLazyChunks } from './host.js';

const customerSchema = {
  required: ['name', 'country'],
  properties: {
    name: { type: 'string', title: 'Name' },
    country: { type: 'string', default: 'NL' },
    age: { type: 'integer', title: 'Age' },
  },
};

describe('Angular', () => {
  let app: string;
  before(() => void (app = buildHost(['angular'])));

  test('a bound form saves through HttpClient, with lazy chunks from the bundler', async (t) => {
    const host = await openHost(t, app, '/new', { routes: { '/api/people': { json: {} } } });
    await savesWithLazyChunks(host);
    await eventually(() => host.name.isEditable(), false);
    for (const path of ['/api/person.schema.json', '/api/people']) {
      assert.equal(host.site.requests(path)[0]!.headers.authorization, 'Bearer secret');
    }
  });

  test('a refusal that HttpClient reports shows at its field', async (t) => {
    const refusal = { status: 422, json: { errors: [{ path: '/name', message: 'That name is taken.' }] } };
    const { page, name, click } = await openHost(t, app, '/new', { routes: { '/api/people': refusal } });
    await name.fill('Ada');
    await click('Submit');
    await page.locator('[data-path="/name"]').getByText('That name is taken.').waitFor();
  });

  test('a late echo with a fresh schema loses no key press and no caret', async (t) => {
    await keepsKeysAndCaret(await openHost(t, app, '/late-echo'));
  });

  test('a reactive form gets its value, validity and state, and sets them', async (t) => {
    const routes = { '/api/customer.schema.json': { json: customerSchema } };
    const { page, name, click } = await openHost(t, app, '/order', { routes });
    const classes = () => page.locator('omni-form').evaluate((form) => [...form.classList].sort().join(' '));
    const sent = async () => JSON.parse((await page.locator('output').textContent())!);
    await name.waitFor();
    await eventually(classes, 'ng-invalid ng-pristine ng-untouched');
    assert.equal(await page.getByRole('button', { name: 'Submit' }).count(), 0);

    await name.fill('Ada');
    await click('Order');
    await eventually(sent, { customer: { name: 'Ada', country: 'NL' } });
    await eventually(classes, 'ng-dirty ng-touched ng-valid');

    await click('Replace');
    await holds(name, 'Grace');
    await click('Order');
    await eventually(sent, { customer: { name: 'Grace', country: 'NL' } });

    await page.getByLabel('Age').pressSequentially('4x');
    await name.focus();
    await eventually(classes, 'ng-dirty ng-invalid ng-touched');

    await click('Disable');
    await eventually(() => name.isDisabled(), true);
  });
});
