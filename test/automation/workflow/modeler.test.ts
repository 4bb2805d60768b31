import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagram, engineWith, oneTask, service, task } from './engine.js';

const HOUR = 3_600_000;

test('a start event notes its initiator', async () => {
  const xml = oneTask('camunda:assignee="${asker}"').replace('id="start"', '$& camunda:initiator="asker"');
  const engine = await engineWith(xml);
  await engine.as('bo').start({ asker: 'cy' });
  assert.equal((await engine.run('tasks'))[0].assignee, 'bo');
});

test("expressions have Camunda's functions", async () => {
  const engine = await engineWith(
    oneTask(`camunda:assignee="\${currentUser()}" camunda:candidateGroups="\${currentUserGroups()}"
      camunda:dueDate="\${dateTime().plusHours(hours).minusMinutes(60).toDate()}" camunda:followUpDate="\${now()}"`),
  );
  const before = Date.now();
  await engine.as('bo').start({ hours: 49 });
  const { assignee, candidateGroups, due, followUp } = await engine.on('check', 'get');
  assert.deepEqual([assignee, candidateGroups], ['bo', ['buyers']]);
  for (const time of [Date.parse(followUp), Date.parse(due) - 48 * HOUR]) {
    assert.ok(time >= before && time <= Date.now());
  }
  await assert.rejects(engine.start({ hours: 'many' }), { message: /"many" is not a number of hours/ });
});

test('a variable may have the name of a function', async () => {
  const engine = await engineWith(oneTask('camunda:assignee="${currentUser}"'));
  await engine.start({ currentUser: 'di' });
  assert.equal((await engine.run('tasks'))[0].assignee, 'di');
});

test("a date field's default is read by its pattern", async () => {
  const fields = [
    'defaultValue="2/03/2027"',
    'defaultValue="03.02.2027" datePattern="MM.dd.yyyy"',
    'defaultValue="2027-03-02"',
    'defaultValue="${day}"',
  ].map((settings, at) => `<camunda:formField id="f${at}" type="date" ${settings}/>`);
  const engine = await engineWith(oneTask('', `<camunda:formData>${fields.join('')}</camunda:formData>`));
  await engine.start({ day: '2027-03-02' });
  const { formFields } = await engine.on('check', 'get');
  assert.deepEqual(
    formFields.map(({ defaultValue }) => defaultValue),
    Array(4).fill('2027-03-02'),
  );
});

test('an incident at a service task does not hold up a second token there', async () => {
  let calls = 0;
  const book = () => {
    if (++calls === 1) throw new Error('Busy');
    return null;
  };
  const engine = await engineWith(
    diagram(`<parallelGateway id="fork"/><task id="a"/>${service('book')}${task('file')}`, [
      ...['start>fork', 'fork>a', 'fork>book', 'a>book', 'book>file', 'file>end'],
    ]),
    { pipelines: { book: 'pipeline:\n  - host.book\n' }, commands: { 'host.book': { run: book } } },
  );
  await engine.start();
  assert.deepEqual(await engine.open(), ['file']);
  const [{ incidents }] = await engine.run('instances');
  await engine.run('incident.retry', { incidentId: incidents[0].id });
  assert.deepEqual(await engine.open(), ['file', 'file']);
});
