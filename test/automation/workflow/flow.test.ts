import assert from 'node:assert/strict';
import { test } from 'node:test';
import { APP, diagram, engineWith, oneTask, task, until } from './engine.js';

const choice = (attributes = '') =>
  diagram(`${task('ask')}<exclusiveGateway id="g" ${attributes}/>${task('big')}${task('small')}`, [
    'start>ask',
    'ask>g',
    'g>small ${sum < 0}',
    'g>big ${sum > 100}',
  ]);
const compute = (id, expression, name) =>
  `<serviceTask id="${id}" camunda:expression="${expression}" camunda:resultVariable="${name}"/>`;

test('an exclusive gateway takes the flow that holds, or else its default', async () => {
  for (const [sum, expected] of [
    [500, 'big'],
    [5, 'small'],
  ]) {
    const engine = await engineWith(choice('default="g-small"'));
    await engine.start();
    await engine.on('ask', 'complete', { variables: { sum } });
    assert.deepEqual(await engine.open(), [expected]);
  }
});

test('a step that fails changes nothing and tells nobody', async () => {
  const engine = await engineWith(choice());
  await engine.start();
  const stored = () => Promise.all(['workflow', 'properties'].map((table) => engine.storage.list(table, '')));
  const [before, told] = [await stored(), engine.events.length];
  await assert.rejects(engine.on('ask', 'complete'), /sequenceFlow "g-small".*sum/s);
  await assert.rejects(
    engine.on('ask', 'complete', { variables: { sum: 5, scan: new Blob(['x']) } }),
    /exclusiveGateway "g": none of its conditions holds/,
  );
  assert.deepEqual([await stored(), engine.events.length], [before, told]);
});

test('a join waits for all branches, each time round a loop', async () => {
  const gateways =
    '<parallelGateway id="fork"/><parallelGateway id="join"/><exclusiveGateway id="g"/><exclusiveGateway id="h"/>';
  const engine = await engineWith(
    diagram(task('plan') + task('a') + task('b') + gateways, [
      ...['start>plan', 'plan>fork', 'fork>a', 'fork>b', 'a>h', 'h>a ${redo}', 'h>join ${!redo}', 'b>join'],
      ...['join>g', 'g>plan ${again}', 'g>end ${!again}'],
    ]),
  );
  await engine.start();
  for (const again of [true, true, false]) {
    await engine.on('plan', 'complete', { variables: { again } });
    await engine.on('a', 'complete', { variables: { redo: true } });
    assert.deepEqual(await engine.open(), ['a', 'b']);
    await engine.on('b', 'complete');
    assert.deepEqual(await engine.open(), ['a']);
    await engine.on('a', 'complete', { variables: { redo: false } });
    assert.deepEqual(await engine.open(), again ? ['plan'] : []);
  }
  assert.deepEqual(await engine.run('instances'), []);
});

test('two branches that are completed at once both count', async () => {
  const engine = await engineWith(
    diagram(
      `<parallelGateway id="fork"/><parallelGateway id="join"/>${task('a')}${task('b')}${task('last')}`,
      [...['start>fork', 'fork>a', 'fork>b', 'fork>join', 'a>join', 'b>join', 'join>last']],
    ),
  );
  const id = await engine.start();
  await Promise.all([
    engine.on('a', 'complete', { variables: { a: 1 } }),
    engine.as('bo').on('b', 'complete', { variables: { b: 2 } }),
  ]);
  const { a, b } = await engine.variables(id);
  assert.deepEqual([await engine.open(), a, b], [['last'], 1, 2]);
});

test('two tokens at one task give it twice, at once', async () => {
  const engine = await engineWith(
    diagram(`<parallelGateway id="fork"/><task id="a"/><manualTask id="b"/>${task('sign')}`, [
      ...['start>fork', 'fork>a', 'fork>b', 'a>sign', 'b>sign', 'sign>end'],
    ]),
  );
  await engine.start();
  assert.deepEqual(await engine.open(), ['sign', 'sign']);
  await engine.on('sign', 'complete');
  assert.deepEqual(await engine.open(), ['sign']);
  await engine.on('sign', 'complete');
  assert.deepEqual(await engine.run('instances'), []);
});

test('an end event ends its branch, and a terminating one the process', async () => {
  const stop = '<endEvent id="stop"><terminateEventDefinition/></endEvent><parallelGateway id="fork"/>';
  const engine = await engineWith(
    diagram(stop + task('a') + task('b') + task('c'), [
      'start>fork',
      'fork>a',
      'fork>b',
      'fork>c',
      'a>end',
      'b>stop',
    ]),
  );
  await engine.start();
  await engine.on('a', 'complete');
  assert.deepEqual(await engine.open(), ['b', 'c']);
  await engine.on('b', 'complete');
  assert.deepEqual([await engine.open(), await engine.run('instances')], [[], []]);
});

test('a loop runs without a wait, up to a limit', async () => {
  const engine = await engineWith(
    diagram(`${compute('add', '${n + 1}', 'n')}<exclusiveGateway id="g" default="g-end"/>`, [
      'start>add',
      'add>g',
      'g>add ${n != last}',
      'g>end',
    ]),
  );
  assert.equal((await engine.variables(await engine.start({ n: 0, last: 300 }))).n, 300);
  await assert.rejects(engine.start({ n: 0, last: -1 }), { code: 'limit', message: /5000 flows/ });
});

test('variables are data, whatever they hold or are called', async () => {
  const engine = await engineWith(
    oneTask('camunda:assignee="${who}"').replace('name="check"', 'name="For ${who}"'),
  );
  const given = JSON.parse(
    '{"who":"${secret}","secret":"x","__proto__":{"a":1},"constructor":"#{1+1}","piwf_index":9}',
  );
  const id = await engine.start(given);
  const [{ name, assignee }] = await engine.run('tasks');
  assert.deepEqual([name, assignee], ['For ${secret}', '${secret}']);
  const variables = await engine.variables(id);
  assert.deepEqual(Object.entries(variables).slice(0, 4), Object.entries(given).slice(0, 4));
  assert.equal(variables.piwf_index, 1);
});

test('pi reads the model and the data of the app', async () => {
  const pi = 'pi.on(execution)';
  const parts = [
    'model().item',
    'modelId()',
    'modelInstanceId()',
    'appName()',
    'appPath()',
    'assignee()',
    "data('order', '7').item",
    "property('data/order/7').item",
    "data('order', '8', false) == null",
  ];
  const engine = await engineWith(
    diagram(
      task('check') +
        compute('read', parts.map((part) => `\${${pi}.${part}}`).join(' '), 'seen') +
        compute('set', "${execution.setVariable('done', true)}", 'none'),
      ['start>check', 'check>read', 'read>set'],
    ),
  );
  await engine.put('data/order/7', { item: 'ink' });
  await engine.start({}, { workflowModelPath: 'data/order/7' });
  const { seen, done } = await engine.on('check', 'complete');
  assert.deepEqual([seen, done], [`ink order 7 shop ${APP} ada ink ink true`, true]);
});

test('input parameters belong to their task, and output parameters to the process', async () => {
  const engine = await engineWith(
    oneTask(
      '',
      `<camunda:inputOutput>
      <camunda:inputParameter name="own"><camunda:list><camunda:value>\${n}</camunda:value></camunda:list></camunda:inputParameter>
      <camunda:outputParameter name="first">\${own[0]}</camunda:outputParameter>
    </camunda:inputOutput>`,
    ),
  );
  await engine.start({ n: 1 });
  assert.deepEqual((await engine.on('check', 'get')).variables.own, [1]);
  const { own, first } = await engine.on('check', 'complete', { variables: { own: [2] } });
  assert.deepEqual([own, first], [undefined, 2]);
});

test('files are stored apart', async () => {
  const engine = await engineWith(oneTask());
  await engine.context.fetch('$uri:property:global/tmp/1', { method: 'put', body: new Blob(['three']) });
  const id = await engine.start({
    files: [
      new File(['one'], 'a.txt'),
      { name: 'b.txt', contentEncoding: 'base64', content: btoa('two') },
      { name: 'c.txt', contentEncoding: 'outbound-url', content: '$uri:property:global/tmp/1' },
    ],
  });
  const read = async ({ name, content }) => {
    assert.match(content, /^\$uri:property:global\/workflow\/files\//);
    return `${name} ${await (await engine.context.fetch(content, { as: 'blob' })).text()}`;
  };
  assert.deepEqual(await Promise.all((await engine.variables(id)).files.map(read)), [
    'a.txt one',
    'b.txt two',
    'c.txt three',
  ]);
  await assert.rejects(
    engine.start({ f: { name: 'd', contentEncoding: 'base64', content: '*' } }),
    /"d".*base64/,
  );
});

test('tells of each thing that happens, in order', async () => {
  const engine = await engineWith(oneTask('camunda:candidateGroups="buyers"'));
  const processInstanceId = await engine.start();
  await engine.as('bo').on('check', 'complete');
  assert.deepEqual(
    engine.events.map(({ key }) => key.replace('workflow.', '')),
    [
      'start',
      'transition',
      'task.create',
      'task.update',
      'task.assignment',
      'task.complete',
      'transition',
      'end',
    ],
  );
  const { task: told, ...payload } = engine.events[5].payload;
  assert.deepEqual([told.assignee, told.candidateGroups], ['bo', ['buyers']]);
  assert.deepEqual(payload, {
    ...{ appName: 'shop', workflowName: 'order', processDefinitionKey: 'shop_order', processInstanceId },
    ...{ businessKey: null, startedBy: 'ada', involvedUsers: ['ada', 'bo'], authenticatedUser: 'bo' },
  });
});

test('an event starts the process at the start event of its name', async () => {
  const engine = await engineWith(
    diagram(
      `<startEvent id="heard"><messageEventDefinition messageRef="m"/></startEvent>${task('manual')}${task('filed', 'camunda:assignee="${target.value.owner}"')}`,
      ['start>manual', 'heard>filed'],
      '<message id="m" name="property.updated"/>',
    ),
  );
  await engine.start();
  await engine.put('data/order/1', { owner: 'bo' });
  await engine.put('data/order/1', { owner: 'di' });
  await until(async () => (await engine.open({ assignee: 'di' })).length > 0);
  assert.deepEqual(await engine.open(), ['filed', 'manual']);
});
