import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { ExactNumber } from '../../../src/core/exact-number.js';
import { APP, diagram, engineWith, service, task, until } from './engine.js';

const LINE = diagram(task('ask') + service('book') + task('after'), ['start>ask', 'ask>book', 'book>after']);
const withHook = (run, xml = LINE) =>
  engineWith(xml, { pipelines: { book: 'pipeline:\n  - host.book\n' }, commands: { 'host.book': { run } } });
const incidents = async (engine) => (await engine.run('instances')).flatMap((instance) => instance.incidents);

test('variables go in and out, and the reserved ones only in as request headers', async () => {
  const book = `
vars:
  n: 0
pipeline:
  - body.set:
      value:
        twice: \${vars.n * 2}
        echo: \${vars.text}
        asVariable: \${vars['piwf_appName']}
        asHeader: \${request.headers['piwf_appName']}
        piwf_appName: other
`;
  const engine = await engineWith(LINE, { pipelines: { book } });
  await engine.start({ n: 4, text: '${1 + 1}' });
  const { twice, echo, asVariable, asHeader, piwf_appName } = await engine.on('ask', 'complete');
  assert.deepEqual([twice, echo, asVariable, asHeader, piwf_appName], [8, '${1 + 1}', null, 'shop', 'shop']);
  assert.deepEqual(await engine.open(), ['after']);
});

test('a long number keeps its digits through a task, a pipeline and a gateway', async () => {
  const xml = diagram(
    task('ask') + service('book') + '<exclusiveGateway id="which"/>' + task('same') + task('next'),
    [
      'start>ask',
      'ask>book',
      'book>which',
      'which>next ${copy == 9007199254740992}',
      'which>same ${copy == 9007199254740993}',
    ],
  );
  const book = [{ 'body.set': { value: '{"copy": ${vars.id}}', format: 'none' } }];
  const engine = await engineWith(xml, { pipelines: { book } });
  const id = new ExactNumber('9007199254740993');
  await engine.start({}, { businessKey: id });
  const { copy } = await engine.on('ask', 'complete', { variables: { id } });
  const [{ businessKey }] = await engine.run('instances');
  assert.deepEqual([copy, businessKey, await engine.open()], [id, id.digits, ['same']]);
});

test('a delegate finds its pipeline inline or by convention', async () => {
  const delegate = (id, inner = '') =>
    `<serviceTask id="${id}" camunda:delegateExpression="\${pipelineDelegate}"><extensionElements>${inner}</extensionElements></serviceTask>`;
  const adds = (word) => `pipeline:\n  - body.set:\n      value: { "trail": "\${vars.trail} ${word}" }\n`;
  const inline = `<camunda:inputOutput><camunda:inputParameter name="pipeline">${adds('inline')}</camunda:inputParameter></camunda:inputOutput>`;
  const engine = await engineWith(
    diagram(delegate('a', inline) + delegate('b') + delegate('c'), ['start>a', 'a>b', 'b>c']),
    {
      pipelines: { c: adds('app') },
    },
  );
  await engine.context.fetch('$uri:property:global/app/shop_order/pipeline/b', {
    method: 'put',
    body: adds('key'),
  });
  assert.equal((await engine.variables(await engine.start({ trail: '>' }))).trail, '> inline key app');
});

test('a pipeline runs after the commit, and once, while another tab looks on', async () => {
  const seen = [];
  const engine = await withHook(async () => {
    const other = engine.as('bo');
    seen.push([await other.open(), await incidents(other)]);
  });
  await engine.start();
  await Promise.allSettled([engine.on('ask', 'complete'), engine.as('ada').on('ask', 'complete')]);
  assert.deepEqual([seen, await engine.open(), await incidents(engine)], [[[[], []]], ['after'], []]);
});

test('a failed pipeline is an incident, which is retried once', async () => {
  let runs = 0;
  const engine = await withHook(({ message }) => {
    runs++;
    if (!message.vars.mended) throw new Error('The ledger is closed');
  });
  await engine.start();
  await engine.on('ask', 'complete');
  const [{ id: incidentId, activityId, message }] = await incidents(engine);
  assert.equal(activityId, 'book');
  assert.match(message, /The ledger is closed/);
  const retry = () => engine.run('incident.retry', { incidentId, variables: { mended: true } });
  const results = await Promise.allSettled([retry(), retry()]);
  assert.deepEqual(results.map(({ status }) => status).sort(), ['fulfilled', 'rejected']);
  assert.deepEqual([runs, await engine.open(), await incidents(engine)], [2, ['after'], []]);
});

test('what a closed tab left unfinished becomes an incident', async () => {
  const storage = new MemoryStorage();
  // What is stored while the pipeline runs is all that a tab which is closed then leaves behind.
  const closing = await withHook(async () => {
    for (const table of ['workflow', 'properties']) {
      await storage.commit(
        (await closing.storage.list(table, '')).map(({ key, value }) => ({ table, key, value })),
      );
    }
  });
  await closing.start();
  await closing.on('ask', 'complete');

  let runs = 0;
  const later = await engineWith(undefined, {
    storage,
    commands: { 'host.book': { run: () => void runs++ } },
  });
  await until(async () => (await incidents(later)).length > 0);
  const [{ id: incidentId, message }] = await incidents(later);
  assert.match(message, /step 1 \(host.book\).*not known whether it took effect/);
  assert.equal(runs, 0);
  await later.run('incident.retry', { incidentId });
  assert.deepEqual([runs, await later.open()], [1, ['after']]);
});

test('a pipeline may act on its own process', async () => {
  const beside = diagram(service('book') + task('beside') + task('after'), [
    'start>book',
    'start>beside',
    'book>after',
  ]);
  const engine = await withHook(() => engine.on('beside', 'cancel'), beside);
  await engine.start();
  assert.deepEqual([await engine.open(), await engine.run('instances')], [[], []]);
});

test('an endless loop of pipelines stops as an incident', async () => {
  let runs = 0;
  const engine = await withHook(() => void runs++, diagram(service('book'), ['start>book', 'book>book']));
  await engine.start();
  assert.match((await incidents(engine))[0].message, /1000 pipelines/);
  assert.equal(runs, 1000);
});

test('a pipeline starts a process, also on an event', async () => {
  const file = `
pipeline:
  - event.listen:
      key: property.created
      filter: \${body.payload.target.path.contains('/data/')}
  - workflow.start:
      key: shop_order
      variables:
        item: \${body.payload.target.value.item}
`;
  const engine = await engineWith(LINE, { pipelines: { file } });
  await engine.put('data/order/1', { item: 'ink' });
  await until(async () => (await engine.open()).length > 0);
  const { item, piwf_startedByPipeline } = (await engine.on('ask', 'get')).variables;
  assert.deepEqual([item, piwf_startedByPipeline], ['ink', `${APP}/pipeline/file`]);
});
