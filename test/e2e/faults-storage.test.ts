import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { alert, attribute, button, call, PATIENT, PERSON, stage, until } from './faults-stage.js';

const ADA = '$uri:property:global/people/ada';
const DRAFTED = `<omni-form schema=${attribute(PERSON)} output="/people" draft="d"></omni-form>`;
const PEOPLE = { '/people': { json: {} } };
const local = (more = '') =>
  `<omni-provider store><omni-form schema=${attribute(PERSON)} output="${ADA}" ${more}></omni-form></omni-provider>`;

const name = (page: Page) => page.getByLabel('Name');
const draft = (page: Page) => page.evaluate(() => localStorage.getItem('omni-draft:d'));

async function submit(page: Page, label = 'Submit') {
  await button(page, label).click();
  await page.getByText('Saved', { exact: true }).waitFor();
}

const BROKEN_DRAFTS = {
  full: `for (let size = 2 ** 22, key = 0; size >= 1; ) {
    try { localStorage.setItem(key++, 'x'.repeat(size)); } catch { size /= 2; }
  }`,
  refused: `Object.defineProperty(window, 'localStorage', {
    get() { throw new DOMException('No', 'SecurityError'); },
  })`,
};

for (const [state, script] of Object.entries(BROKEN_DRAFTS)) {
  test(`with localStorage ${state}, a form says that it keeps no draft, and is sent`, async (t) => {
    const page = await (await stage(t, local('draft="d"'))).tab(script);
    await name(page).fill('Ada');
    await page.getByText('cannot keep a draft').waitFor();
    await submit(page);
    assert.deepEqual(await call(page, ADA), { name: 'Ada' });
  });
}

for (const [error, method, words] of [
  ['QuotaExceededError', 'IDBObjectStore.prototype.put', 'is full'],
  ['SecurityError', 'IDBFactory.prototype.open', 'refused by the browser'],
]) {
  test(`a form whose store ${words} keeps its entries, and saves them once that is over`, async (t) => {
    const page = await (
      await stage(t, local())
    ).tab(`{
      const real = ${method};
      ${method} = () => { throw new DOMException('No', '${error}'); };
      window.relent = () => void (${method} = real);
    }`);
    await name(page).fill('Ada');
    await button(page, 'Submit').click();
    await alert(page, words).getByText('were not saved').waitFor();
    await page.evaluate('relent()');
    await submit(page, 'Try again');
    assert.deepEqual(await call(page, ADA), { name: 'Ada' });
  });
}

test(
  'a tab that is closed during a submit leaves its draft, which is not sent unasked',
  PATIENT,
  async (t) => {
    const { tab, cut, mend, held, count } = await stage(t, DRAFTED, PEOPLE);
    cut(/\/people/, 'hangs');
    const first = await tab();
    await name(first).fill('Ada');
    await button(first, 'Submit').click();
    await until(() => held.length);
    await first.close();
    mend();
    const second = await tab();
    await second.getByText('draft was restored').waitFor();
    assert.equal(await name(second).inputValue(), 'Ada');
    assert.equal(count(/\/people/), 1);
  },
);

/** Keeps the first transaction that writes to `table` open for ever, once all its writes have been asked for. */
const stallWritesTo = (table: string) => `{
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (entry) {
    const stall = () => (window.isStalled = true) && (this.count('').onsuccess = stall);
    if (this.name === '${table}' && window.stalls) (window.stalls = false), (this.count('').onsuccess = stall);
    return put.call(this, entry);
  };
}`;

async function closeAmid(page: Page, uri: string, init: object) {
  await page.evaluate('window.stalls = true');
  call(page, uri, init).catch(() => undefined);
  await until(() => page.evaluate('window.isStalled'));
  await page.close();
}

test('an import whose tab is closed changes nothing, and can be done again', PATIENT, async (t) => {
  const { tab } = await stage(t, local());
  const [closing, other] = [await tab(stallWritesTo('properties')), await tab()];
  const paths = ['global/people/ada', ...Array.from({ length: 2500 }, (_, n) => `global/people/${n}`)];
  const entries = paths.map((path) => ({
    table: 'properties',
    key: path,
    value: { path, uuid: path, type: 'application/json', content: '"new"', created: 1, updated: 1 },
  }));
  const importing = {
    method: 'post',
    body: { file: { format: 'omni-elements-store', version: 1, entries } },
  };
  const people = () => call(other, '$uri:command:property.value.list?pattern=global/people/*');
  await call(other, ADA, { method: 'put', body: 'old' });
  await closeAmid(closing, '$uri:command:store.import', importing);
  assert.deepEqual(await people(), ['old']);
  await call(other, '$uri:command:store.import', importing);
  assert.deepEqual(await people(), Array(paths.length).fill('new'));
});

test(
  'a task whose tab is closed amid its completion stays open, and is completed once',
  PATIENT,
  async (t) => {
    const { tab } = await stage(t, '<omni-provider store user="jo"></omni-provider>');
    const [closing, other] = [await tab(stallWritesTo('workflow')), await tab()];
    const run = (command: string, body = {}) =>
      call(other, `$uri:command:workflow.${command}`, { method: 'post', body });
    const names = async () => (await run('tasks')).map((task) => task.name);
    const propertyPath = 'global/app/a/workflow/two';
    const body = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" targetNamespace="urn:test">
    <process id="a_two" isExecutable="true">
      <startEvent id="start"/><userTask id="pack" name="Pack"/><userTask id="ship" name="Ship"/>
      <sequenceFlow id="f1" sourceRef="start" targetRef="pack"/>
      <sequenceFlow id="f2" sourceRef="pack" targetRef="ship"/>
    </process>
  </definitions>`;
    await call(other, `$uri:property:${propertyPath}`, { method: 'put', body });
    await run('definition.deploy', { propertyPath });
    await run('start', { key: 'a_two' });
    const [{ id: taskId }] = await run('tasks');
    await run('task.claim', { taskId, username: 'jo' });
    await closeAmid(closing, '$uri:command:workflow.task.complete', { method: 'post', body: { taskId } });
    assert.deepEqual(await names(), ['Pack']);
    await run('task.complete', { taskId });
    assert.deepEqual(await names(), ['Ship']);
  },
);

test('of two tabs that save one record at once, the second is asked', PATIENT, async (t) => {
  const { page, open, tab } = await stage(t, local(`input="${ADA}"`));
  await open();
  await call(page, ADA, { method: 'put', body: { name: 'Ada' } });
  const tabs = [await tab(), await tab()];
  for (const [index, one] of tabs.entries()) await name(one).fill(`Tab ${index}`);
  const saved = await Promise.all(
    tabs.map((one) => one.locator('omni-form').evaluate((form: any) => form.submit())),
  );
  assert.deepEqual(saved.toSorted(), [false, true]);
  const [winner, loser] = [saved.indexOf(true), saved.indexOf(false)];
  assert.deepEqual(await call(page, ADA), { name: `Tab ${winner}` });
  await submit(tabs[loser], 'Save mine anyway');
  assert.deepEqual(await call(page, ADA), { name: `Tab ${loser}` });
});

test("a submit leaves another tab's draft of the same name alone", PATIENT, async (t) => {
  const { tab } = await stage(t, DRAFTED, PEOPLE);
  const tabs = [await tab(), await tab()];
  for (const one of tabs) await name(one).waitFor();
  for (const [index, one] of tabs.entries()) {
    await name(one).fill(`Tab ${index}`);
    await until(async () => (await draft(tabs[0]))?.includes(`Tab ${index}`));
  }
  await submit(tabs[0]);
  assert.match(String(await draft(tabs[0])), /Tab 1/);
  await submit(tabs[1]);
  assert.equal(await draft(tabs[1]), null);
});
