import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { alert, attribute, button, call, PATIENT, PERSON, stage, until } from './faults-stage.js';

const chunk = (name: string) => new RegExp(`/chunks/${name}-[\\w-]{8}\\.js`);

/** For chunks whose name does not tell them from others. */
function chunkWith(text: string) {
  const files = readdirSync('dist/chunks').filter((file) =>
    readFileSync(`dist/chunks/${file}`, 'utf8').includes(text),
  );
  assert.ok(files.length, `No chunk holds "${text}".`);
  return new RegExp(files.join('|'));
}

const form = (schema: object, more = '') => `<omni-form schema=${attribute(schema)} ${more}></omni-form>`;
const formOf = (field: object) => form({ properties: { it: { title: 'It', ...field } } });
const local = (body = '') => `<omni-provider store user="jo">${body}</omni-provider>`;
const LIST = local(`<omni-list input="$uri:command:property.value.list?pattern=global/x/*"></omni-list>`);
const TASKS = local('<omni-task-view></omni-task-view>');
const APP = local('<omni-app></omni-app>');

/** The chunk, a page that needs it, and what shows once it is there. */
const KINDS: Record<string, [RegExp, string, string]> = {
  'a widget': [chunk('color'), formOf({ type: 'string', metadata: { sub_type: 'color' } }), 'input >> nth=0'],
  'a part of a widget': [
    chunk('editor-box'),
    formOf({ type: 'string', metadata: { sub_type: 'texteditor' } }),
    '[contenteditable=true]',
  ],
  'the editor of entries': [
    chunk('entries'),
    formOf({ type: 'object', additionalProperties: { type: 'string' } }),
    'role=button[name=/^Add/]',
  ],
  'the config reader': [chunk('form-config'), form(PERSON, `config='{"title":"Guest"}'`), 'text=Guest'],
  'the reader of formulas': [
    chunk('code'),
    formOf({ type: 'number', metadata: { calculate: '6 * 7' } }),
    'role=button[name="Submit"]',
  ],
  'the screen of a list': [chunk('list-screen'), LIST, 'text=No entries'],
  'the screen of a task view': [chunk('task-screen'), TASKS, 'text=No open tasks'],
  'the screen of an app': [chunk('app-screen'), APP, 'text=no apps for you'],
  'the text pack of a task view': [chunkWith('No open tasks'), TASKS, 'text=No open tasks'],
  'the text pack of an app': [chunkWith('no apps for you'), APP, 'text=no apps for you'],
  'a backend': [chunk('backend'), LIST, 'text=No entries'],
  'what a backend imports': [chunkWith('There is no command'), LIST, 'text=No entries'],
  'a scheme': [chunk('command-scheme'), LIST, 'text=No entries'],
  'a command group': [chunkWith('"property.value.list":'), LIST, 'text=No entries'],
};

for (const [kind, [file, body, sign]] of Object.entries(KINDS)) {
  test(`${kind} that fails to load says so, and loads on a retry`, PATIENT, async (t) => {
    const { page, open, suffer } = await stage(t, body);
    await suffer('drops', file, open, 'could not be loaded');
    await button(page, 'Try again').click();
    await page.locator(sign).waitFor();
    await page.getByRole('alert').filter({ hasText: /\S/ }).waitFor({ state: 'detached' });
  });
}

for (const way of ['Try again', 'Submit']) {
  test(`nothing is sent without the validator, which "${way}" loads anew`, PATIENT, async (t) => {
    const body = form({ properties: { name: { type: 'string', minLength: 3 } } }, 'output="/people"');
    const { page, open, suffer, count } = await stage(t, body);
    await suffer('drops', chunk('validator'), open, 'could not be loaded');
    await page.getByLabel('name').fill('A');
    await button(page, way).click();
    await page.getByText('3 characters').first().waitFor();
    assert.equal(await alert(page, /could not be loaded|not working/).count(), 0);
    assert.equal(count(/\/people/), 0);
  });
}

test('a submit does without Ajv', PATIENT, async (t) => {
  const { page, open, cut, held } = await stage(t, form(PERSON, 'output="/people"'), { '/people': {} });
  cut(chunk('ajv-engine'));
  await open();
  await button(page, 'Submit').click();
  await page.getByText('Saved', { exact: true }).waitFor();
  await until(() => held.length);
});

test(
  'English stands in for a language that fails to load, until it is asked for again',
  PATIENT,
  async (t) => {
    const { page, open, cut, mend } = await stage(t, form(PERSON, 'lang="de"'));
    cut(chunk('de'));
    await open();
    await button(page, 'Submit').waitFor();
    await page.getByLabel('Name').fill('Ada');
    mend();
    await page.locator('omni-form').evaluate((element: any) => (element.lang = 'de-AT'));
    await button(page, /senden/i).waitFor();
    assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
  },
);

for (const name of ['yaml', 'listener-run']) {
  test(`an event waits for the chunk "${name}", and is then heard once`, PATIENT, async (t) => {
    const { page, open, cut, mend, held } = await stage(t, local());
    const listener = `pipeline:
  - event.listen: { eventKey: property.created, filter: "\${body.target.path == 'global/order'}" }
  - property.put: { path: 'global/heard/\${@text.uuid()}', value: heard }`;
    const put = (path: string, body: unknown) => call(page, `$uri:property:${path}`, { method: 'put', body });
    const heard = () => call(page, '$uri:command:property.list?pattern=global/heard/*');
    const log = () => call(page, '$uri:command:log.list');
    cut(chunk(name));
    await open();
    await put('global/app/a/pipeline/hear', listener);
    await until(async () => (await log()).length);
    // The log names a cause once, so only the request shows that the order's event has met it too.
    const before = held.length;
    await put('global/order', 1);
    await until(() => held.length > before);
    assert.deepEqual(await heard(), []);
    mend();
    await until(async () => (await page.clock.fastForward(61_000), (await heard()).length));
    await page.clock.fastForward(61_000);
    assert.equal((await heard()).length, 1);
    const [entry, ...others] = await log();
    assert.match(entry.message, /^This work is kept, and will be tried again/);
    assert.deepEqual(others, []);
  });
}
