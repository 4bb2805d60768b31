import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/site.js';

const APP = 'global/app';
const REQUEST = `#/form?key=${APP}/leave/form/request`;

async function visit(t, options?) {
  const site = await startSite(t);
  const page = await site.open('/demo/portal.html', options);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const go = (hash: string) =>
    page.locator('omni-app').evaluate((app: any, hash) => ((location.hash = hash), app.ready), hash);
  return {
    site,
    page,
    button,
    go,
    become: (name: string) => page.getByRole('radio', { name }).click(),
    answer: (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click(),
    async askForLeave() {
      await go(REQUEST);
      await page.getByRole('textbox', { name: 'First day' }).fill('2027-07-05');
      await page.getByLabel('Working days').fill('3');
      await button('Submit').click();
      await page.getByText('Saved').waitFor();
    },
  };
}

test('"Saved" goes when the next request is begun, or is invalid', async (t) => {
  const { page, button, askForLeave } = await visit(t);
  await askForLeave();
  await button('Submit').click();
  await page.getByText('Saved').waitFor({ state: 'detached' });
  await askForLeave();
  await page.getByLabel('Working days').fill('1');
  await page.getByText('Saved').waitFor({ state: 'detached' });
});

test('the property editor keeps long numbers, and says "Saved" only of the saved text', async (t) => {
  const { page, button, go, become } = await visit(t);
  await become('Devon');
  await page.getByRole('link', { name: 'Developer' }).waitFor();
  await go(`#/developer?key=${APP}/leave/data/request/sample-1`);
  await page.getByLabel('Value').fill('{"id":9007199254740993}');
  await button('Save').click();
  await page.getByText('Saved').waitFor();
  await page.getByLabel('Value').fill('{}');
  await page.getByText('Saved').waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Try a pipeline' }).click();
  await button('Discard').click();
  const source = `pipeline:\n  - body.set:\n      value: { ok: false, id: 9007199254740993 }\n`;
  await page.getByLabel('Pipeline, in YAML').fill(source);
  await button('Run').click();
  await page.getByRole('region', { name: 'Result' }).getByText('"id": 9007199254740993').waitFor();
  await become('Erin');
  await button('Cancel').click();
  await go(`#/developer?key=${APP}/leave/data/request/sample-1`);
  assert.match(await page.getByLabel('Value').inputValue(), /"id": ?9007199254740993/);
});

test('another sample user is asked for while a form holds entries, even unreadable ones', async (t) => {
  const { page, go, become, answer } = await visit(t);
  await go(REQUEST);
  const day = page.getByRole('textbox', { name: 'First day' });
  await day.fill('Midsummer');
  await become('Morgan');
  await answer('Cancel');
  await page.getByRole('radio', { name: 'Erin', checked: true }).waitFor();
  assert.equal(await day.inputValue(), 'Midsummer');
  await become('Morgan');
  await answer('Discard and switch');
  await page.getByText('Signed in as Morgan').waitFor();
});

test('a typed remark on a diagram is asked about, and is saved with it', async (t) => {
  const { page, button, go, become, answer } = await visit(t);
  await become('Devon');
  await page.getByRole('link', { name: 'Developer' }).waitFor();
  await go(`#/workflow?key=${APP}/leave/workflow/approval`);
  await page.getByLabel('Remarks').fill('Ask HR');
  await page.goBack();
  await answer('Keep editing');
  await button('Save').click();
  await page.getByText('Saved', { exact: true }).waitFor();
  assert.match(await page.locator('omni-workflow').evaluate((editor: any) => editor.xml), /Ask HR/);
  await page.getByLabel('Remarks').fill('More');
  await page.getByText('Saved', { exact: true }).waitFor({ state: 'detached' });
  await page.getByLabel('Remarks').fill('');

  await button('Start').click();
  await page.getByLabel('Business key').fill('K-1');
  await page.keyboard.press('Escape');
  await button('Keep editing').click();
  await page.goBack();
  await button('Discard').click();
  await page.getByText('Signed in as Devon').waitFor();
});

test('a reset asks first, and empties the list in another tab', async (t) => {
  const { site, page, button, answer, askForLeave } = await visit(t);
  await askForLeave();
  const other = await page.context().newPage();
  await other.goto(site.url(`/demo/portal.html#/list?key=${APP}/leave/list/requests`));
  const row = other.getByRole('row').filter({ hasText: 'Erin Example' });
  await page.getByLabel('Working days').fill('1');
  await button('Reset the demo').click();
  await answer('Cancel');
  await other.reload();
  await row.waitFor();
  page.on('dialog', (dialog) => assert.fail(`The browser asked: ${dialog.type()}`));
  await button('Reset the demo').click();
  await Promise.all([page.waitForEvent('load'), answer('Reset')]);
  await row.waitFor({ state: 'detached' });
});

test('a task’s text outlasts another user, as the question says, and not a reset', async (t) => {
  const { site, page, button, go, become, answer, askForLeave } = await visit(t);
  await askForLeave();
  const openTask = async () => {
    await page.getByText('Signed in as Morgan').waitFor();
    await go('#/tasks');
    await page.locator('[part~=card]').click();
  };
  await go('#/');
  await become('Morgan');
  await openTask();
  await button('Claim').click();
  await button('Unclaim').waitFor();
  await page.getByLabel('Your remark').fill('Mine');
  await page.getByLabel('Write a comment').fill('Private');
  await become('Erin');
  await page.getByRole('dialog').getByText('Text is kept').waitFor();
  await answer('Switch');
  await page.getByText('Signed in as Erin').waitFor();
  await become('Morgan');
  await openTask();
  assert.equal(await page.getByLabel('Write a comment').inputValue(), 'Private');
  assert.equal(await page.getByLabel('Your remark').inputValue(), 'Mine');

  const other = await page.context().newPage();
  await other.goto(site.url('/demo/portal.html'));
  await other.evaluate(() => localStorage.setItem('omni-draft:contact', 'Another page’s'));
  await page.getByLabel('Your remark').fill('Mine, and more');
  await other.getByRole('button', { name: 'Reset the demo' }).click();
  await Promise.all([
    page.waitForEvent('load'),
    other.waitForEvent('load'),
    other.getByRole('button', { name: 'Reset', exact: true }).click(),
  ]);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ['omni-draft:contact']);
});

test('on a phone, a double tap claims and no more, and an unsent file is asked about', async (t) => {
  const phone = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } };
  const { page, button, go, become, answer } = await visit(t, phone);
  await page.locator('omni-provider').evaluate(async ({ providedFetcher: fetcher }: any) => {
    const propertyPath = 'global/app/leave/workflow/check';
    const body = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="d" targetNamespace="x">
      <process id="p" isExecutable="true"><startEvent id="s"/><userTask id="t" name="Check it"/>
      <sequenceFlow id="f" sourceRef="s" targetRef="t"/></process></definitions>`;
    await fetcher(`$uri:property:${propertyPath}`, { method: 'put', body });
    await fetcher('$uri:command:workflow.definition.deploy', { method: 'post', body: { propertyPath } });
    await fetcher('$uri:command:workflow.start', { method: 'post', body: { key: 'p' } });
  });
  await go('#/tasks');
  await page.locator('[part~=card]').click();
  await button('Claim').scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await button('Claim').boundingBox())!;
  const touches = await page.context().newCDPSession(page);
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  // The taps carry their own times, so a slow machine cannot part them.
  const tap = async (timestamp: number) => {
    await touches.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp });
    await touches.send('Input.dispatchTouchEvent', {
      type: 'touchEnd',
      touchPoints: [],
      timestamp: timestamp + 0.03,
    });
  };
  const start = Date.now() / 1000;
  await tap(start);
  await page.getByRole('button', { name: 'Complete', disabled: false }).waitFor();
  const complete = (await button('Complete').boundingBox())!;
  assert.ok(Math.hypot(complete.x - x, complete.y - y) < height / 4, 'Complete has taken the place of Claim');
  await tap(start + 0.25);
  await page.locator('omni-task-view').evaluate((view: any) => view.reload());
  await page.getByRole('button', { name: 'Complete', disabled: false }).waitFor();

  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') };
  await page.locator('[type=file]').setInputFiles(file);
  await go('#/tasks');
  await page.locator('[part~=card]').click();
  await page.getByRole('link', { name: 'Example Works' }).click();
  await answer('Keep editing');
  await page.getByText('a.txt').waitFor();
  await become('Morgan');
  await answer('Cancel');
});
