import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadChoices } from '../../../src/core/form/loaded-choices.js';
import { manualFetcher, object, openForm, settled, text } from './harness.js';

const schema = object({ a: text, b: text });

async function start(script) {
  const { calls, fetcher } = manualFetcher();
  const form = await openForm(schema, { fetcher, config: { script } });
  void form.session.scripts.run('onload');
  await settled();
  return { form, calls };
}

test('onload may change data and schema, and erases no typing', async () => {
  const onload =
    "const found = await pi.property('global/x'); data.a = data.b = 'x'; schema.properties.a.enum = found";
  const { form, calls } = await start({ onload });
  form.set('/b', 'mine');
  await calls[0].answer(['y']);
  await form.session.check();
  assert.equal(calls[0].uri, '$uri:property:global/x');
  form.holds({ a: 'x', b: 'mine' }, '/a const');
});

test('submit waits for onblur', async () => {
  const { form } = await start({ onblur: 'data.b = fieldId + value' });
  form.set('/a', '1').session.left(form.field('/a'));
  await form.submit();
  assert.deepEqual(form.events.submitted, [{ a: '1', b: 'a1' }]);
});

test('a script that fails changes nothing, and is reported by its place', async () => {
  const { form } = await start({ onload: "data.a = 'x'; data.nope.deeper = 1" });
  assert.match((await form.holds({}).failures()).join(), /script\/onload/);
});

test('one that waits for ever is given up, and its late end changes nothing', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { form, calls } = await start({ onload: "data.a = await pi.property('global/x')" });
  const submitted = form.submit();
  t.mock.timers.tick(30_000);
  assert.deepEqual([await submitted, calls[0].signal.aborted], [true, true]);
  await calls[0].answer('late');
  assert.deepEqual(await form.holds({}).failures(), [
    'config#/script/onload: the script did not end within 30 seconds.',
  ]);
});

test('one whose form is removed ends quietly', async () => {
  const { form } = await start({ onload: "await pi.property('global/x')" });
  form.session.suspend();
  assert.deepEqual([await form.failures(), form.session.busy.value], [[], false]);
});

test("a config's rules follow the fields that they read", async () => {
  const validation = [{ rule: '!!val' }, { rule: 'val !== data.b', message: 'Differ.' }];
  const form = await openForm(schema, { config: { layout: [{ field: 'a', validation }, { field: 'b' }] } });
  assert.equal(form.holds({}, '/a required').field('/a').required, true);
  form.set('/a', 'x').holds({ a: 'x' }).set('/b', 'x').holds({ a: 'x', b: 'x' }, '/a Differ.');
});

test('loaded options count as valid', async () => {
  const config = { layout: [{ field: 'a', values: 'user.list', visibleColumns: ['name'] }] };
  const form = await openForm(object({ a: { enum: ['old'] } }), {
    config,
    fetcher: async () => [{ name: 'Ada' }],
  });
  await loadChoices(form.field('/a'), form.session);
  assert.deepEqual(form.field('/a').choices, [{ value: 'Ada', label: 'Ada' }]);
  form.set('/a', 'Ada').holds({ a: 'Ada' });
});
