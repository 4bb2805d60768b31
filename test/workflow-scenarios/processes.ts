import assert from 'node:assert/strict';
import { it } from 'node:test';
import { APP, diagram, line, team, userTask, type Engine } from './stage.js';

export function processScenarios(engine: Engine): void {
  it('gives a diagram a new version only when it has changed', async (t) => {
    const { ida } = await team(engine, t);
    const first = await ida.deploy(line(userTask('test')));
    assert.equal(first.key, 'lab_sample');
    assert.deepEqual(await ida.deploy(line(userTask('test'))), first);
    await ida.start();
    assert.equal(
      (await ida.deploy(line(userTask('retest', 'camunda:formKey="für"')))).version,
      first.version + 1,
    );
    await ida.start();
    assert.deepEqual(await ida.names(), ['retest', 'test']);
    assert.equal((await ida.task('retest')).formKey, 'für');
    assert.match((await ida.run('definition.xml', { processDefinitionId: first.id })).xml, /id="test"/);
  });

  it('names the element of a diagram that is invalid, and a key that is not deployed', async (t) => {
    const { ida } = await team(engine, t);
    await assert.rejects(ida.deploy(diagram('', ['start>nowhere'])), {
      code: 'workflow',
      message: /start-nowhere/,
    });
    await assert.rejects(ida.deploy(line('<serviceTask id="idle"/>')), { code: 'workflow', message: /idle/ });
    await assert.rejects(ida.start(), { status: 404, message: /lab_sample/ });
  });

  it('keeps every kind of value, also after the end', async (t) => {
    const { ida, max } = await team(engine, t, line(userTask('test')));
    const values = {
      ...{ text: 'Grüße ${not} 😀', blank: '', digits: '007', day: '2027-03-02', long: 'é'.repeat(9000) },
      ...{ whole: -3, large: 2 ** 53 - 1, huge: 1e30, part: 0.1, no: false, nothing: null },
      ...{ list: [1, 'a', null, []], nested: { a: { b: [1.5] }, none: null }, empty: {} },
      ...JSON.parse('{ "__proto__": { "x": 1 }, "constructor": "c" }'),
    };
    const own = (all) =>
      Object.fromEntries(Object.entries(all).filter(([name]) => !name.startsWith('piwf_')));
    const id = await ida.start(values);
    assert.deepEqual(own((await max.on('test', 'get')).variables), values);
    assert.deepEqual(own(await max.on('test', 'complete', { variables: { whole: 'now text' } })), {
      ...values,
      whole: 'now text',
    });
    assert.deepEqual(own(await ida.variables(id)), { ...values, whole: 'now text' });
    assert.deepEqual(await ida.run('instances'), []);
    await assert.rejects(ida.variables('unknown'), { status: 404 });
  });

  it('sets the reserved variables before the first step, and lets nobody else', async (t) => {
    const first = '<userTask id="a" name="${piwf_processInstanceId}"/>';
    const { ida } = await team(engine, t, line(first, userTask('b')));
    const id = await ida.start(
      { piwf_appName: 'x' },
      { workflowModelPath: `${APP}/data/sample/7`, businessKey: 'S-7' },
    );
    await ida.on(id, 'complete', { variables: { piwf_startedByUsername: 'x' } });
    const all = await ida.variables(id);
    assert.deepEqual(
      [all.piwf_appName, all.piwf_appPath, all.piwf_startedByUsername, all.piwf_workflowModelInstanceId],
      ['lab', APP, 'ida', '7'],
    );
    assert.ok(all.piwf_index);
    const [{ businessKey, startedBy, started, activityIds, incidents }] = await ida.run('instances', {
      key: 'lab_sample',
    });
    assert.deepEqual([businessKey, startedBy, activityIds, incidents], ['S-7', 'ida', ['b'], []]);
    assert.equal(new Date(started).toISOString(), started);
    const history = await ida.run('history.tasks', { processInstanceId: id, assignee: 'ida' });
    assert.deepEqual(
      history.map((task) => [task.taskDefinitionKey, task.deleteReason]),
      [['a', 'completed']],
    );
  });

  const fork = diagram(
    `${userTask('test')}<exclusiveGateway id="x"/>${userTask('warn')}${userTask('file')}`,
    [
      'start>test',
      'test>x',
      'x>warn ${result.metals[0].ppm gt limit}',
      'x>file ${result.metals[0].ppm le limit}',
    ],
  );

  it('decides on what is inside an object', async (t) => {
    const { ida } = await team(engine, t, fork);
    for (const ppm of [0.5, 12]) {
      await ida.start({ limit: 10 });
      await ida.on('test', 'complete', { variables: { result: { metals: [{ ppm }] } } });
      assert.deepEqual(await ida.names(), ppm > 10 ? ['file', 'warn'] : ['file']);
    }
  });

  it('changes nothing when a gateway cannot decide', async (t) => {
    const { ida } = await team(engine, t, fork);
    const id = await ida.start({ limit: 10 });
    await assert.rejects(ida.on('test', 'complete', { variables: { note: 'x' } }), /result/);
    assert.equal((await ida.task('test')).assignee, null);
    assert.equal((await ida.variables(id)).note, undefined);
  });

  it('joins parallel branches that end at the same moment', async (t) => {
    const elements = `<parallelGateway id="split"/><parallelGateway id="join"/>${['a', 'b', 'sum'].map((id) => userTask(id)).join('')}`;
    const { ida, max, noa } = await team(
      engine,
      t,
      diagram(elements, ['start>split', 'split>a', 'split>b', 'a>join', 'b>join', 'join>sum']),
    );
    const id = await ida.start();
    assert.deepEqual((await ida.run('instances'))[0].activityIds.sort(), ['a', 'b']);
    await Promise.all([
      max.on('a', 'complete', { variables: { a: 1 } }),
      noa.on('b', 'complete', { variables: { b: 2 } }),
    ]);
    assert.deepEqual(await ida.names(), ['sum']);
    const { a, b } = await ida.variables(id);
    assert.deepEqual([a, b], [1, 2]);
  });

  it('starts at the event that is named', async (t) => {
    const event = '<startEvent id="rush"><messageEventDefinition messageRef="m"/></startEvent>';
    const xml = diagram(event + userTask('slow') + userTask('fast'), ['start>slow', 'rush>fast']);
    const { ida } = await team(
      engine,
      t,
      xml.replace('<process', '<message id="m" name="sample.urgent"/><process'),
    );
    const id = await ida.start({}, { event: 'sample.urgent' });
    assert.deepEqual(await ida.names(), ['fast']);
    assert.equal((await ida.variables(id)).piwf_processInstanceId, id);
    await assert.rejects(ida.start({}, { event: 'other' }), /"event"/);
  });

  it('stores files apart, where another user finds them, also after the end', async (t) => {
    const { ida, max } = await team(engine, t, line(userTask('test')));
    const report = {
      name: 'é.txt',
      contentType: 'text/plain',
      contentEncoding: 'base64',
      content: btoa('clear'),
    };
    await ida.context.fetch('$uri:property:global/tmp/1', { method: 'put', body: new Blob(['cloudy']) });
    const photo = { name: 'p.txt', contentEncoding: 'outbound-url', content: '$uri:property:global/tmp/1' };
    await ida.start({ report, more: [{ photo }] });
    const { variables } = await max.on('test', 'get');
    assert.deepEqual([variables.report.name, variables.report.contentEncoding], ['é.txt', 'outbound-url']);
    assert.equal(await max.text(variables.report), 'clear');
    await max.on('test', 'complete', { variables });
    assert.equal(await max.text(variables.more[0].photo), 'cloudy');
  });
}
