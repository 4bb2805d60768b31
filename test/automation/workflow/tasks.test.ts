import assert from 'node:assert/strict';
import { test } from 'node:test';
import { APP, diagram, engineWith, oneTask, task } from './engine.js';

const forBuyers = oneTask('camunda:candidateGroups="buyers"');
const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(({ reason }) => reason?.status ?? 'done').sort();

test('a task is claimed once and completed once', async () => {
  const { as, start, run } = await engineWith(forBuyers);
  await start();
  const [{ id: taskId }] = await run('tasks');
  assert.deepEqual(await outcomes(['bo', 'cy'].map((name) => as(name).run('task.claim', { taskId }))), [
    409,
    'done',
  ]);
  const { assignee } = await run('task.get', { taskId });
  await assert.rejects(run('task.complete', { taskId }), { code: 'conflict', message: new RegExp(assignee) });
  assert.deepEqual(await outcomes([1, 2].map(() => as(assignee).run('task.complete', { taskId }))), [
    404,
    'done',
  ]);
  await assert.rejects(
    run('task.get', { taskId }),
    new RegExp(`"check" has already been completed by ${assignee}`),
  );
});

test('each user has the actions of their part, and no others', async () => {
  const { as, start } = await engineWith(forBuyers);
  await start();
  const actions = (...names) =>
    Promise.all(names.map(async (name) => (await as(name).on('check', 'get')).actions.join(' ')));
  assert.deepEqual(await actions('ada', 'bo', 'di', 'root'), [
    'assign cancel comment',
    'claim assign comment',
    'comment',
    'claim assign cancel comment',
  ]);
  for (const action of ['claim', 'complete', 'cancel'])
    await assert.rejects(as('di').on('check', action), { status: 403 });
  await assert.rejects(as('di').on('check', 'claim', { username: 'bo' }), { status: 403 });
  await assert.rejects(
    as('ada').on('check', 'assign', { username: 'di' }),
    /di, who is not among its candidates/,
  );
  assert.deepEqual(await as('ada').on('check', 'candidates'), [
    { username: 'bo', name: 'Bo Berg' },
    { username: 'cy' },
  ]);

  await as('ada').on('check', 'assign', { username: 'bo' });
  assert.deepEqual(await actions('ada', 'bo', 'cy', 'root'), [
    'cancel comment',
    'unclaim assign complete cancel comment',
    'comment',
    'unclaim assign cancel comment',
  ]);
  for (const action of ['unclaim', 'assign', 'complete']) {
    await assert.rejects(as('cy').on('check', action, { username: 'cy', claim: 'bo' }), { code: 'conflict' });
  }
  await as('bo').on('check', 'unclaim');
  await as('cy').on('check', 'claim');
});

test('cancelling ends the process, and the history says why', async () => {
  const engine = await engineWith(diagram(task('a') + task('b'), ['start>a', 'a>b']));
  const processInstanceId = await engine.start({ n: 1 }, { claim: 'di' });
  await engine.as('di').on('a', 'complete');
  assert.deepEqual(await engine.open({ filter: 'TODO' }), ['b']);
  await engine.on('b', 'cancel', { reason: 'Sold out' });
  assert.deepEqual(await engine.run('instances'), []);
  const history = await engine.run('history.tasks', { processInstanceId, includeVariables: 'true' });
  assert.deepEqual(
    history.map(({ name, assignee, deleteReason, variables }) => [name, assignee, deleteReason, variables.n]),
    [
      ['a', 'di', 'completed', 1],
      ['b', null, 'Sold out', 1],
    ],
  );
});

test('the default filters', async () => {
  const engine = await engineWith(
    diagram(
      task('mine', 'camunda:assignee="di"') +
        task('group', 'camunda:candidateGroups="${groups}"') +
        task('named', 'camunda:candidateUsers="root, ${who}"'),
      ['start>mine', 'start>group', 'start>named'],
    ),
  );
  await engine.start({ groups: ['buyers', 'others'], who: 'cy' });
  const seen = async (name, filter) => (await engine.as(name).open({ filter })).join(' ');
  assert.equal(await seen('di', 'Assigned to Me'), 'mine');
  assert.equal(await seen('bo', 'Assigned to my Group'), 'group');
  assert.equal(await seen('ada', 'Assigned to my Group'), '');
  assert.equal(await seen('ada', 'Started by Me'), 'group mine named');
  assert.equal(await seen('bo', 'Started by Me'), '');
  assert.equal(await seen('bo', 'TODO'), 'group named');
  assert.equal(await seen('cy', 'I’m involved'), 'named');
  await engine
    .as('cy')
    .on('mine', 'get')
    .then(({ id }) => engine.as('cy').run('comment.add', { taskId: id, message: 'Hm' }));
  assert.equal(await seen('cy', "I'm involved"), 'group mine named');
});

test('stored filters are for those with the permission', async () => {
  const { as, start, run, open } = await engineWith(forBuyers);
  await start();
  await run('filter.put', { name: 'All Tasks', query: {}, permissions: ['$uri:group:buyers'] });
  await run('filter.put', { name: 'Checks', query: { nameLike: 'CH%K', assignee: '${currentUser()}' } });
  await run('filter.delete', { name: 'TODO' });
  const names = async (name) => (await as(name).run('filter.list')).map((filter) => filter.name);
  assert.deepEqual(await names('di'), [
    'Assigned to Me',
    'Assigned to my Group',
    "I'm involved",
    'Started by Me',
    'Checks',
  ]);
  assert.equal((await names('bo'))[0], 'All Tasks');
  assert.deepEqual(await as('di').open(), []);
  await assert.rejects(as('di').open({ filter: 'All Tasks' }), { status: 403 });
  await assert.rejects(as('di').run('filter.delete', { name: 'All Tasks' }), { status: 403 });
  await assert.rejects(open({ filter: 'TODO' }), { status: 404 });
  await assert.rejects(run('filter.put', { name: 'x', query: { asignee: 'a' } }), /"asignee"/);
  await as('bo').on('check', 'claim');
  assert.deepEqual(await as('bo').open({ filter: 'Checks' }), ['check']);
});

test('labels, search and paging', async () => {
  const engine = await engineWith(oneTask());
  const value = '{"City": "city", "sum": "Total", "Absent": "nothing"}';
  await engine.context.run('property.tag.put', {
    path: `${APP}/workflow/order`,
    name: 'showTaskTags',
    value,
  });
  for (const city of ['Łódź', 'Köln', 'Oslo']) await engine.start({ city, sum: 0, note: 'urgent' });
  const labels = async (search) => (await engine.run('tasks', search)).map((found) => found.labels);
  assert.deepEqual(await labels({ offset: '1', limit: '1' }), [{ City: 'Köln', Total: 0 }]);
  assert.deepEqual(await labels({ search: ' LODZ check' }), [{ City: 'Łódź', Total: 0 }]);
  assert.equal(await engine.run('tasks.count', { search: 'urgent' }), 0);
  assert.equal(await engine.run('tasks.count', { search: 'urgent', labels: { Note: 'note' } }), 3);
});

test('labels stay with their tasks in a long list', async () => {
  const engine = await engineWith(oneTask().replace('name="check"', 'name="${n}"'));
  for (let n = 0; n < 201; n++) await engine.start({ n });
  const tasks = await engine.run('tasks', { labels: { N: 'n' } });
  assert.equal(tasks.filter(({ name, labels }) => Number(name) === labels.N).length, 201);
});

test('due dates are instants or durations, and can be searched', async () => {
  const engine = await engineWith(oneTask('camunda:dueDate="${due}"'));
  for (const due of ['2001-02-03T10:00:00+02:00', 'PT36H', null]) await engine.start({ due });
  const [none, soon, past] = await engine.run('tasks');
  assert.deepEqual(
    [none.due, Date.parse(soon.due) - Date.parse(soon.created), past.due],
    [null, 36 * 3600_000, '2001-02-03T08:00:00.000Z'],
  );
  assert.deepEqual(await engine.run('tasks.open', { dueBefore: '2002-01-01' }), [past]);
  await assert.rejects(engine.start({ due: '2001-02-31' }), /userTask "check".*gave "2001-02-31"/);
  await assert.rejects(engine.run('tasks', { dueAfter: 'soon' }), /"dueAfter"/);
});

test('a simple form', async () => {
  const engine = await engineWith(
    oneTask(
      '',
      `<camunda:formData>
      <camunda:formField id="n" label="Count" type="long" defaultValue="\${2 * 3}"><camunda:validation>
        <camunda:constraint name="required"/><camunda:constraint name="max" config="9"/>
      </camunda:validation></camunda:formField>
      <camunda:formField id="size" type="enum" defaultValue="\${unknown}"><camunda:value id="s" name="Small"/></camunda:formField>
    </camunda:formData>`,
    ),
  );
  await engine.start();
  assert.deepEqual((await engine.on('check', 'get')).formFields, [
    { id: 'n', type: 'long', label: 'Count', required: true, constraints: { max: 9 }, defaultValue: 6 },
    { id: 'size', type: 'enum', values: [{ id: 's', name: 'Small' }] },
  ]);
});

test('comments and their files last for the whole process', async () => {
  const engine = await engineWith(diagram(task('a') + task('b'), ['start>a', 'a>b']));
  const processInstanceId = await engine.start();
  const say = async (more) =>
    engine.as('di').run('comment.add', { taskId: (await engine.run('tasks'))[0].id, ...more });
  await say({
    message: 'First',
    attachments: [{ name: 'a.txt', contentEncoding: 'base64', content: btoa('hi') }],
  });
  await engine.on('a', 'complete');
  await say({ message: 'Second' });
  await assert.rejects(say({ message: ' ' }), /"message"/);
  const [first, second] = await engine.run('comment.list', { processInstanceId });
  assert.deepEqual([first.author, first.message, second.message], ['di', 'First', 'Second']);
  assert.equal(await engine.context.fetch(first.attachments[0].content, { as: 'text' }), 'hi');
});

test('listing reads no process', async (t) => {
  const engine = await engineWith(forBuyers);
  await engine.start();
  const reads = ['get', 'list'].map((method) => t.mock.method(engine.storage, method));
  assert.deepEqual(await engine.open({ filter: 'Started by Me', search: 'check' }), ['check']);
  const calls = reads.flatMap(({ mock }) => mock.calls.map((call) => call.arguments));
  const kinds = calls.filter(([table]) => table === 'workflow').map(([, key]) => key.split('/')[0]);
  assert.deepEqual(
    ['task', 'instance', 'variables', 'tokens'].filter((kind) => kinds.includes(kind)),
    ['task'],
  );
});
