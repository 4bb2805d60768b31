import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attribute, button, FAULTS, PATIENT, PERSON, stage, UNCONFIRMED, until } from './faults-stage.js';

const NOT_LOADED = 'could not be loaded';
const SCAN = {
  title: 'Scan',
  $ref: 'https://resource.pipeforce.io/latest/schema/json/content-reference.json',
};
const UPLOADING = `<omni-form output="$uri:command:save" schema=${attribute({
  properties: { ...PERSON.properties, scan: SCAN },
})}></omni-form>`;
const UPLOAD = /^PUT \/api\/property/;
const UPLOAD_ROUTES = { '/api/property': { json: {} }, '/api/save': { json: {} } };
const FILE = { name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') };

const TASK = { id: 't', name: 'Inspect', processInstanceId: 'p', assignee: 'jo' };
const TASK_ROUTES = {
  '/api/user': { json: { username: 'jo' } },
  '/api/workflow.tasks': { json: [TASK] },
  '/api/workflow.task.get': {
    json: {
      ...TASK,
      actions: ['complete', 'comment', 'unclaim'],
      formFields: [{ id: 'note', label: 'Note' }],
    },
  },
  '/api/workflow.comment.list': { json: [] },
  '/api/workflow.comment.add': { json: {} },
  '/api/workflow.task.complete': { json: {} },
  '/api/workflow.task.unclaim': { json: {} },
};

for (const fault of FAULTS) {
  test(`a form outlasts a line that ${fault} during its load and its submit`, PATIENT, async (t) => {
    const form = '<omni-form schema="/schema" input="/ada" output="/people"></omni-form>';
    const routes = {
      '/schema': { json: PERSON },
      '/ada': { json: { name: 'Ada' } },
      '/people': { json: {} },
    };
    const { page, site, open, suffer, count } = await stage(t, form, routes);
    await suffer(fault, /\/schema/, open, /\/schema failed/);
    await suffer(fault, /\/ada/, () => button(page, 'Try again').click(), /\/ada failed/);
    await button(page, 'Try again').click();
    await page.getByLabel('Name').fill('Ada L.');

    await suffer(fault, /\/people/, () => button(page, 'Submit').click(), UNCONFIRMED);
    await page.clock.fastForward('30:00');
    assert.equal(await page.locator('.spinner').count(), 0);
    assert.equal(count(/\/people/), 1);
    await button(page, 'Try again').click();
    await page.getByText('Saved', { exact: true }).waitFor();
    assert.equal(count(/\/people/), 2);
    assert.deepEqual(site.requests('/people')[0].body, { name: 'Ada L.' });
  });

  test(
    `an upload on a line that ${fault} holds the submit back, and can be sent again`,
    PATIENT,
    async (t) => {
      const { page, site, open, suffer, count } = await stage(t, UPLOADING, UPLOAD_ROUTES, { relay: true });
      await open();
      const choose = async () => {
        await page.locator('[type=file]').setInputFiles(FILE);
        await button(page, 'Submit').click();
      };
      await suffer(fault, UPLOAD, choose, 'could not be attached');
      assert.equal(await page.locator('omni-form').evaluate((form: any) => form.submit()), false);
      assert.deepEqual([count(UPLOAD), count(/\/api\/save/)], [1, 0]);
      await button(page, 'Try again: scan.txt').click();
      await button(page, 'Submit').click();
      await page.getByText('Saved', { exact: true }).waitFor();
      assert.match(JSON.stringify(site.requests('/api/save')[0].body), /scan\.txt/);
    },
  );

  test(`a list outlasts a line that ${fault} during its load, an edit and a deletion`, PATIENT, async (t) => {
    const config = { formConfig: { schema: PERSON }, formOutputCol: 'uri', deleteCol: 'uri' };
    const list = `<omni-list input="/people" schema=${attribute(PERSON)} config=${attribute(config)}></omni-list>`;
    const routes = { '/people': { json: [{ name: 'Ada', uri: '/ada' }] }, '/ada': { json: {} } };
    const { page, site, open, suffer, count } = await stage(t, list, routes);
    await suffer(fault, /\/people/, open, NOT_LOADED);
    await button(page, 'Try again').click();

    await button(page, /^Edit/).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Ada L.');
    await suffer(fault, /^PUT/, () => button(page, 'Submit').click(), UNCONFIRMED);
    await button(page, 'Try again').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    const put = site.requests('/ada').find(({ method }) => method === 'PUT');
    assert.deepEqual(put?.body, { name: 'Ada L.', uri: '/ada' });

    await button(page, /^Delete/).click();
    await suffer(fault, /^DELETE/, () => button(page, 'Delete').click(), UNCONFIRMED);
    await page.getByRole('cell', { name: 'Ada', exact: true }).waitFor();
    assert.deepEqual([count(/^PUT/), count(/^DELETE/)], [2, 1]);
  });

  test(`a task view outlasts a line that ${fault} during its load and each action`, PATIENT, async (t) => {
    const view = '<omni-task-view></omni-task-view>';
    const { page, site, open, suffer, count } = await stage(t, view, TASK_ROUTES, { relay: true });
    await suffer(fault, /workflow\.tasks$/, open, NOT_LOADED);
    await button(page, 'Try again').click();
    await page.getByText('Inspect').click();
    await page.getByLabel('Note').fill('Dented');
    await page.getByLabel('Write a comment').fill('See the lid');

    await suffer(fault, /unclaim/, () => button(page, 'Unclaim').click(), UNCONFIRMED);
    await suffer(fault, /comment\.add/, () => button(page, 'Comment').click(), UNCONFIRMED);
    assert.equal(await page.getByLabel('Write a comment').inputValue(), 'See the lid');
    await suffer(fault, /complete/, () => button(page, 'Complete').click(), UNCONFIRMED);
    await page.locator('omni-form').getByRole('alert').filter({ hasText: UNCONFIRMED }).waitFor();
    // The thread lacks the comment that got no reply, so Complete has sent it first.
    assert.deepEqual([/unclaim/, /comment\.add/, /complete/].map(count), [1, 2, 1]);
    assert.equal(await page.getByLabel('Write a comment').inputValue(), '');
    await button(page, 'Try again').click();
    await page.getByText('is completed').waitFor();
    assert.deepEqual(site.requests('/api/workflow.task.complete')[0].body, {
      taskId: 't',
      variables: { note: 'Dented' },
    });
    assert.deepEqual(
      site.requests('/api/workflow.comment.add').map(({ body }: any) => body.message),
      ['See the lid'],
    );
    assert.deepEqual([/unclaim/, /comment\.add/, /complete/].map(count), [1, 2, 2]);
  });

  test(`an app outlasts a line that ${fault} during its load and a submit`, PATIENT, async (t) => {
    const [config, form] = ['config/app', 'form/order'].map((path) => `global/app/shop/${path}.json`);
    const routes = {
      '/files/index.json': { json: [config, form] },
      [`/files/${config}`]: { json: { title: 'Shop' } },
      [`/files/${form}`]: { json: { title: 'Order', schema: PERSON, output: 'orders' } },
    };
    const user = attribute({ username: 'jo', roles: ['ROLE_USER', 'CAN_APP_SHOP'] });
    const app = `<omni-provider files="/files/" user=${user}><omni-app></omni-app></omni-provider>`;
    const { page, site, open, suffer, count } = await stage(t, app, routes);
    routes[`/files/${form}`].json.output = site.url('/orders');
    const link = (name: string) => page.getByRole('link', { name, exact: true });
    await suffer(fault, /index\.json/, open, /index\.json failed/);
    await button(page, 'Try again').click();
    await suffer(fault, /order\.json/, () => link('Shop').click(), /order\.json failed/);
    await button(page, 'Try again').click();
    await link('Order').click();
    await page.getByLabel('Name').fill('Tea');
    await suffer(fault, /\/orders/, () => button(page, 'Submit').click(), UNCONFIRMED);
    assert.equal(await page.getByLabel('Name').inputValue(), 'Tea');
    assert.equal(count(/\/orders/), 1);
  });
}

test(
  'a task view ends a task whose slow comment and completion outlast the form’s wait',
  PATIENT,
  async (t) => {
    const view = '<omni-task-view task="t"></omni-task-view>';
    const { page, held, open, cut } = await stage(t, view, TASK_ROUTES, { relay: true });
    await open();
    await page.getByLabel('Note').fill('Dented');
    await page.getByLabel('Write a comment').fill('See the lid');
    cut(/comment\.add|complete/, 'hangs');
    await button(page, 'Complete').click();
    await until(() => held.length === 1);
    await page.clock.fastForward(70_000);
    held[0].end('{}');
    await until(() => held.length === 2);
    await page.clock.fastForward(70_000);
    await page.getByText(UNCONFIRMED).waitFor();
    held[1].end('{}');
    await page.getByText('is completed').waitFor();
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
  },
);

for (const focus of ['inside', 'outside']) {
  test(
    `another record ends an upload, and the submit that waits, with the focus ${focus}`,
    PATIENT,
    async (t) => {
      const { page, held, open, cut, count } = await stage(t, UPLOADING, UPLOAD_ROUTES, { relay: true });
      cut(UPLOAD, 'hangs');
      await open();
      await page.getByLabel('Name').fill('Ada');
      await page.locator('[type=file]').setInputFiles(FILE);
      await until(() => held.length);
      if (focus === 'outside') await page.getByLabel('Name').blur();
      const form = page.locator('omni-form');
      const waiting = form.evaluate((form: any) => form.submit());
      await page.getByText('Saving').waitFor();
      await form.evaluate((form: any) => (form.data = { name: 'Bo' }));
      await until(async () => (await page.getByLabel('Name').inputValue()) === 'Bo');
      held[0].end('{}');
      assert.equal(await waiting, false);
      assert.deepEqual(await form.evaluate((form: any) => form.data), { name: 'Bo' });
      assert.equal(await page.getByText('scan.txt').count(), 0);
      assert.equal(count(/\/api\/save/), 0);
    },
  );
}

test('an upload goes on while the host rewrites what is typed', PATIENT, async (t) => {
  const { page, held, open, cut } = await stage(t, UPLOADING, UPLOAD_ROUTES, { relay: true });
  cut(UPLOAD, 'hangs');
  await open();
  const form = page.locator('omni-form');
  await page.locator('[type=file]').setInputFiles(FILE);
  await until(() => held.length);
  await page.clock.setFixedTime(0);
  await form.evaluate((form: any) =>
    form.addEventListener('change', ({ detail: { data } }) => {
      form.data = { ...data, name: data.name.toUpperCase() };
    }),
  );
  await page.getByLabel('Name').fill('ada');
  held[0].end('{}');
  await button(page, 'Remove scan.txt').waitFor();
  assert.equal(await form.evaluate((form: any) => form.data.name), 'ADA');
});
