import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readJson, writeJson } from '../../src/core/exact-number.js';
import {
  appFiles,
  diagram,
  eventually,
  line,
  serviceTask,
  team,
  userTask,
} from '../workflow-scenarios/stage.js';
import { realEngine } from './stage.js';

/** Options for a worker whose pipeline `measure` runs this function. */
const measuring = (run) => ({
  ...appFiles({ 'pipeline/measure.yaml': 'pipeline:\n  - probe.read' }),
  commands: { 'probe.read': { run } },
});
const measured = line(serviceTask('measure'), userTask('sign'));

function gate() {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open: () => open() };
}

describe('a stock engine', () => {
  const { rest, worker, withoutWorker } = realEngine();

  it('names the element that it refuses', async (t) => {
    const { ida } = await team(withoutWorker, t);
    const form = '<camunda:formData><camunda:formField id="ph" type="acidity"/></camunda:formData>';
    await assert.rejects(ida.deploy(line(userTask('test', '', form))), {
      status: 400,
      message: /sample: "ph": unknown type/,
    });
  });

  it('runs a diagram with other prefixes, and with elements that the embedded engine lacks', async (t) => {
    const timer =
      '<boundaryEvent id="late" attachedToRef="test"><timerEventDefinition><timeDuration>P9D</timeDuration></timerEventDefinition></boundaryEvent>';
    const delegate = '<serviceTask id="measure" camunda:delegateExpression="${pipelineDelegate}"/>';
    const xml = diagram(userTask('test', 'camunda:assignee="ida"') + timer + delegate, [
      'start>test',
      'late>end',
      'test>measure',
    ]);
    const { ida } = await team(withoutWorker, t, xml.replace(/camunda(?=[:=])/g, 'c7'));
    await ida.start();
    assert.equal((await ida.task('test')).assignee, 'ida');
    await ida.on('test', 'complete');
    assert.deepEqual(await rest('GET', 'external-task/topic-names'), ['global/app/lab/pipeline/measure']);
  });

  it('works on what other clients have made, and keeps the types of their variables', async (t) => {
    const { ida } = await team(
      withoutWorker,
      t,
      line(userTask('test', 'camunda:candidateGroups="night"'), userTask('sign')),
    );
    await rest('POST', 'user/create', {
      profile: { id: 'uma', firstName: 'Uma' },
      credentials: { password: 'only for a test' },
    });
    await rest('POST', 'group/create', { id: 'night' });
    await rest('PUT', 'group/night/members/uma');
    const { id } = await rest('POST', 'process-definition/key/lab_sample/start', {
      variables: {
        taken: { type: 'Date', value: '2027-03-02T09:15:00.000+0100' },
        spin: { type: 'Json', value: '{"a":1}' },
        count: { type: 'Long', value: 1 },
        scan: { type: 'File', value: btoa('ink'), valueInfo: { filename: 'scan.txt' } },
      },
    });
    const { id: taskId, variables } = await ida.on('test', 'get');
    assert.deepEqual([variables.taken, variables.spin], ['2027-03-02T08:15:00.000Z', { a: 1 }]);
    assert.deepEqual(await ida.on('test', 'candidates'), [{ username: 'uma', name: 'Uma' }]);
    await rest('POST', `task/${taskId}/comment/create`, { message: 'Plain', processInstanceId: id });
    assert.equal((await ida.run('comment.list', { processInstanceId: id }))[0].message, 'Plain');

    await rest('POST', `task/${taskId}/claim`, { userId: 'ida' });
    await ida.on('test', 'complete', {
      variables: { ...variables, taken: '2027-03-03T00:00:00Z', spin: [2], count: 2 },
    });
    const after = await rest('GET', `process-instance/${id}/variables?deserializeValues=false`);
    assert.deepEqual(
      ['taken', 'spin', 'count', 'scan'].map((name) => after[name].type),
      ['Date', 'Json', 'Long', 'File'],
    );
    assert.equal(await ida.text((await ida.variables(id)).scan), 'ink');
  });

  it('keeps the digits of numbers that a double would round', async (t) => {
    const { ida } = await team(withoutWorker, t, line(userTask('test'), userTask('sign')));
    const text =
      '{"id":9007199254740993,"huge":123456789012345678901234,"sum":12345678901234567.89,"order":{"id":9007199254740993}}';
    const given: any = readJson(text);
    const { processInstanceId } = await ida.run('start', { key: 'lab_sample', variables: given });
    await ida.on('test', 'complete');
    const variables = await ida.variables(processInstanceId);
    assert.equal(
      writeJson(Object.fromEntries(Object.keys(given).map((name) => [name, variables[name]]))),
      text,
    );
    const search = (search: string) => ida.run('tasks.count', { search, labels: { Id: 'id' } });
    assert.deepEqual([await search('9007199254740993'), await search('9007199254740992')], [1, 0]);
  });

  it('lists and completes a task that has no process', async (t) => {
    const { ida } = await team(withoutWorker, t);
    await rest('POST', 'task/create', { id: 'loose', name: 'Tidy up' });
    assert.deepEqual((await ida.on('Tidy up', 'get')).actions, ['claim', 'assign']);
    await ida.on('Tidy up', 'complete');
    assert.deepEqual(await ida.names(), []);
  });

  describe('its workers', () => {
    it('run each task once between them, and leave other topics alone', async (t) => {
      const other = '<serviceTask id="bill" camunda:type="external" camunda:topic="billing"/>';
      const { ida } = await team(withoutWorker, t, line(serviceTask('measure'), other));
      const numbers = Array.from({ length: 12 }, (_, number) => number);
      for (const number of numbers) await ida.start({ number });
      const runs: number[] = [];
      const options = { ...measuring(({ message }) => void runs.push(message.vars.number)), concurrency: 2 };
      const workers = await Promise.all([1, 2, 3].map(() => worker(t, options)));
      await eventually(async () =>
        assert.equal((await rest('GET', 'external-task?topicName=billing')).length, 12),
      );
      await Promise.all(workers.map(({ stop }) => stop()));
      assert.deepEqual(
        runs.sort((a, b) => a - b),
        numbers,
      );
      assert.deepEqual(
        workers.flatMap(({ errors }) => errors),
        [],
      );
    });

    it('extend the lock while a pipeline runs, and finish it before they stop', async (t) => {
      const { ida } = await team(withoutWorker, t, measured);
      const { opened, open } = gate();
      const { stop } = await worker(t, { ...measuring(() => opened), lockDuration: 9000 });
      await ida.start();
      const expiry = async () =>
        (await rest('GET', 'external-task'))[0].lockExpirationTime ?? assert.fail('not locked');
      const first = await eventually(expiry);
      const stopped = stop();
      await eventually(async () => assert.notEqual(await expiry(), first)).finally(open);
      await stopped;
      assert.deepEqual(await ida.names(), ['sign']);
    });

    it('make an incident of a task that a worker has lost, and do not run it again', async (t) => {
      const { ida } = await team(withoutWorker, t, measured);
      const [started, finished] = [gate(), gate()];
      const slow = await worker(t, { ...measuring(() => (started.open(), finished.opened)), concurrency: 1 });
      const id = await ida.start();
      await started.opened;
      const stopped = slow.stop();
      let runs = 0;
      try {
        await rest('POST', `external-task/${(await rest('GET', 'external-task'))[0].id}/unlock`);
        await worker(
          t,
          measuring(() => void runs++),
        );
        const { id: incidentId, message } = await ida.incident(id);
        assert.match(message, /A worker stopped before/);
        assert.equal(runs, 0);
        await ida.run('incident.retry', { incidentId });
        await eventually(() => ida.task('sign'));
      } finally {
        finished.open();
      }
      await stopped;
      assert.deepEqual([runs, slow.errors.length], [1, 1]);
    });

    it('give a pipeline up when its process is cancelled', async (t) => {
      const { ida } = await team(withoutWorker, t, measured);
      const started = gate();
      const run = ({ context }) =>
        new Promise((resolve) => (context.signal.addEventListener('abort', resolve), started.open()));
      const { errors } = await worker(t, { ...measuring(run), lockDuration: 9000 });
      const id = await ida.start();
      await started.opened;
      await rest('DELETE', `process-instance/${id}`);
      await eventually(() =>
        assert.match(errors[0].message, /"measure".*has lost this task.*does not exist/),
      );
    });
  });
});
