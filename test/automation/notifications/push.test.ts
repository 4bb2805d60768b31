import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deliverPending } from '../../../src/automation/events.js';
import { matchesTopic } from '../../../src/automation/notifications/topics.js';
import { oneTask } from '../workflow/engine.js';
import { APP, office } from './office.js';

/** Ida has started a process. `act` does something to its task, and `heard` gives what was sent since. */
async function withTask(attributes = '') {
  const backend = office();
  const ida = backend.as('ida');
  await ida.put('workflow/order', oneTask(attributes));
  await ida.run('workflow.definition.deploy', { propertyPath: `${APP}/workflow/order` });
  await ida.run('workflow.start', { key: 'shop_order' });
  const [{ id: taskId }] = await ida.run('workflow.tasks');
  return {
    ...backend,
    taskId,
    act: (username, name, more) => backend.as(username).run(`workflow.${name}`, { taskId, ...more }),
    heard: async (...keys) => (await deliverPending(backend.context), backend.lines(...keys)),
  };
}

test('the assignee hears of a task on each preferred channel, and once in the inbox', async () => {
  const { heard, as, taskId } = await withTask('camunda:assignee="jon"');
  assert.deepEqual(await heard('channel', 'to', 'subject'), [
    'email | jon@example.org | Task assigned to you: check',
    'slack | jon | Task assigned to you: check',
  ]);
  const { unread, items } = await as('jon').run('notification.inbox');
  assert.deepEqual([unread, items.map((item) => item.taskId)], [1, [taskId]]);
  await as('jon').run('notification.read', { ids: [items[0].id] });
  assert.equal((await as('jon').run('notification.inbox')).unread, 0);
});

test('nobody hears of their own deed, and a comment comes as text in the language of its reader', async () => {
  const { heard, act, log } = await withTask();
  await act('kim', 'task.claim', {});
  assert.deepEqual(await heard('to'), []);
  await act('kim', 'comment.add', { message: '<b>${1 + 1}</b>' });
  assert.deepEqual(await heard('to', 'subject', 'content', 'contentType'), [
    'ida@example.org | Neuer Kommentar zu check | kim: <b>${1 + 1}</b> | text/plain',
  ]);
  await act('kim', 'task.unclaim', {});
  assert.deepEqual([await heard('to'), await log()], [[], '']);
});

test('a user switches subscriptions and channels', async () => {
  const { heard, act, as } = await withTask('camunda:assignee="kim"');
  await heard();
  const choose = (choices) => as('ida').run('notification.preferences.put', choices);
  const comment = async () => (await act('kim', 'comment.add', { message: 'Hi' }), heard('channel'));
  await choose({ channels: { email: false, teams: true } });
  assert.deepEqual(await comment(), ['teams']);
  await choose({ channels: { teams: false } });
  assert.deepEqual(await comment(), []);
  await choose({ subscriptions: { 'task-commented': false } });
  await comment();
  assert.equal((await as('ida').subjects()).length, 2);
  await assert.rejects(choose({ channels: { fax: true } }), /"fax"/);
});

test('an app subscribes by topic, for those it names or for those who ask', async () => {
  const { put, as, heard, log } = await withTask();
  await put('template/created', '${target.value.item} ordered');
  await put('subscription/orders', {
    includeTopics: ['pipeforce.event.property.*.global.app.shop.data.#'],
    excludeTopics: ['#.draft'],
    headers: { to: ['$uri:group:away'] },
    body: { content: '$uri:template:created' },
  });
  await put('subscription/news', 'title: News\nincludeTopics: property.created.#.news.*');
  await put('subscription/off', { enabled: false, includeTopics: '#', headers: { to: 'a@example.org' } });
  await put('subscription/broken', { headers: {} });
  await put('data/draft', { item: 'Figs' });
  await put('data/one', { item: 'Pears' });
  await put('news/one', {});
  assert.deepEqual(await heard('channel', 'subject', 'content'), [
    'sms | New event: property.created | Pears ordered',
  ]);
  assert.match(await log(), /^[^\n]*subscription\/broken[^\n]*$/);

  const { subscriptions } = await as('ida').run('notification.preferences.put', {
    subscriptions: { 'shop/news': true },
  });
  assert.deepEqual(subscriptions.slice(2), [{ name: 'shop/news', title: 'News', enabled: true }]);
  await put('news/two', {});
  assert.deepEqual(await heard('bcc', 'subject'), ['ida@example.org | News']);
});

test('an app rewords a built-in subscription for its own workflows', async () => {
  const { put, act, heard } = await withTask();
  await put('subscription/task-assigned', {
    headers: { subject: 'Yours' },
    body: { content: '${task.name}' },
  });
  await act('ida', 'task.assign', { username: 'kim' });
  assert.deepEqual(await heard('to', 'subject', 'content'), ['+15550100 | Yours | check']);
});

test('* is one word of a topic, and # any number', () => {
  for (const pattern of ['a.b.c', 'A.*.c', '#', 'a.#', '#.c', 'a.#.b.#.c.#'])
    assert.ok(matchesTopic(pattern, 'a.b.c'), pattern);
  for (const pattern of ['a.b', 'a.*', '*.a.b.c', '#.b', 'a.b.c.*'])
    assert.ok(!matchesTopic(pattern, 'a.b.c'), pattern);
});
