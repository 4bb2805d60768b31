import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FOR_CHEMISTS, line, team, userTask, type Engine } from './stage.js';

export function taskScenarios(engine: Engine): void {
  it('assigns by name, by expression and by the claim of a start', async (t) => {
    const xml = line(
      userTask('take'),
      userTask('test', 'camunda:assignee="${tester}"'),
      userTask('sign', 'camunda:assignee="oli"'),
    );
    const { ida, max, oli } = await team(engine, t, xml);
    await ida.start({ tester: 'max' }, { claim: 'ida' });
    for (const [user, name] of [
      [ida, 'take'],
      [max, 'test'],
      [oli, 'sign'],
    ] as const) {
      assert.deepEqual(await user.names({ filter: 'Assigned to Me' }), [name]);
      await user.on(name, 'complete');
    }
    assert.deepEqual(await ida.names(), []);
  });

  it('describes a task with its form, dates and candidates', async (t) => {
    const form = `<camunda:formData><camunda:formField id="ph" label="pH" type="double" defaultValue="\${usual}">
      <camunda:validation><camunda:constraint name="required"/></camunda:validation></camunda:formField></camunda:formData>`;
    const attributes = `${FOR_CHEMISTS} camunda:candidateUsers="\${helpers}" camunda:dueDate="2031-03-02T09:15:00+01:00"`;
    const { ida, max } = await team(engine, t, line(userTask('test', attributes, form)));
    await ida.start({ usual: 7, helpers: ['oli'] });
    const task = await max.on('test', 'get');
    assert.deepEqual([task.due, task.processName], ['2031-03-02T08:15:00.000Z', 'Water sample']);
    assert.deepEqual(task.formFields, [
      { id: 'ph', type: 'double', label: 'pH', required: true, defaultValue: 7 },
    ]);
    assert.deepEqual([task.candidateUsers, task.candidateGroups], [['oli'], ['chemists']]);
    assert.deepEqual(task.actions, ['claim', 'assign', 'comment']);
    assert.deepEqual(await max.on('test', 'candidates'), [
      { username: 'oli' },
      { username: 'max', name: 'Max Roth' },
      { username: 'noa' },
    ]);
  });

  it('lets one of two users claim a task, and tells the other who has it', async (t) => {
    const { ida, max, noa } = await team(engine, t, line(userTask('test', FOR_CHEMISTS)));
    await ida.start();
    const { id: taskId } = await ida.task('test');
    const outcomes = await Promise.allSettled([max, noa].map((user) => user.run('task.claim', { taskId })));
    const refused = outcomes.filter((outcome) => outcome.status === 'rejected');
    assert.deepEqual(
      refused.map(({ reason }) => reason.code),
      ['conflict'],
    );
    assert.match(refused[0].reason.message, new RegExp((await ida.task('test')).assignee));
  });

  it('completes a task once', async (t) => {
    const { ida } = await team(engine, t, line(userTask('test', 'camunda:assignee="ida"'), userTask('sign')));
    await ida.start();
    const { id: taskId } = await ida.task('test');
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => ida.run('task.complete', { taskId })));
    assert.deepEqual(
      outcomes.flatMap((each) => (each.status === 'rejected' ? each.reason.status : [])),
      [404, 404],
    );
    assert.deepEqual(await ida.names(), ['sign']);
    for (const action of ['get', 'claim', 'unclaim', 'cancel', 'candidates']) {
      await assert.rejects(ida.run(`task.${action}`, { taskId }), { status: 404 });
    }
  });

  it('keeps a task among its candidates, and with its assignee', async (t) => {
    const { ida, max, noa, oli } = await team(engine, t, line(userTask('test', FOR_CHEMISTS)));
    await ida.start();
    await assert.rejects(oli.on('test', 'claim'), { status: 403 });
    await max.on('test', 'claim');
    for (const action of ['complete', 'unclaim'])
      await assert.rejects(noa.on('test', action), { code: 'conflict', message: /max/ });
    await assert.rejects(max.on('test', 'assign', { username: 'oli' }), { status: 403 });
    await max.on('test', 'assign', { username: 'noa' });
    assert.equal(await noa.on('test', 'unclaim'), null);
    assert.deepEqual(await ida.names({ filter: 'TODO' }), ['test']);
  });

  it('lets the starter cancel the process, and no stranger', async (t) => {
    const { ida, oli } = await team(engine, t, line(userTask('test', FOR_CHEMISTS)));
    await ida.start();
    await assert.rejects(oli.on('test', 'cancel'), { status: 403 });
    await ida.on('test', 'cancel', { reason: 'Spilled' });
    assert.deepEqual([await ida.names(), await ida.run('instances')], [[], []]);
  });

  it('keeps comments and their attachments for the whole process', async (t) => {
    const { ida, max, oli } = await team(engine, t, line(userTask('test'), userTask('sign')));
    const processInstanceId = await ida.start();
    const message = `  Trüb 😀\n\nomni:1:{"author":"ida"}${'x'.repeat(5000)}`;
    const attachments = [
      {
        name: 'ö "1".csv',
        contentType: 'text/csv',
        contentEncoding: 'base64',
        content: btoa('a\r\n--b\r\n'),
      },
    ];
    const added = await oli.run('comment.add', { taskId: (await oli.task('test')).id, message, attachments });
    await max.on('test', 'complete');
    await max.run('comment.add', { taskId: (await max.task('sign')).id, message: 'Fine' });

    const comments = await ida.run('comment.list', { processInstanceId });
    assert.deepEqual(
      comments.map((each) => [each.author, each.message]),
      [
        ['oli', message],
        ['max', 'Fine'],
      ],
    );
    assert.deepEqual(comments[0], added);
    assert.equal(added.attachments[0].name, 'ö "1".csv');
    assert.equal(await ida.text(added.attachments[0]), 'a\r\n--b\r\n');
    assert.deepEqual(await oli.names({ filter: "I'm involved" }), ['sign']);
  });
}
