import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { OmniError, serverWords } from '../../../src/core/errors.js';
import { readJson } from '../../../src/core/exact-number.js';
import { diagram, service, task } from '../workflow/engine.js';
import { APP, append, journalKeys, onOrder, openTab, web } from './tabs.js';

const post = (body: unknown, more = {}) => ({ 'http.post': { url: '/hook', body, ...more } });
const refuse = () => Promise.reject(new OmniError('status', 'Closed', { status: 403 }));

/** A listener with these steps has failed at posting "b". */
async function failedAtB(...steps: unknown[]) {
  let isMended = false;
  const { posted, fallback } = web((body) => (body === 'b' && !isMended ? refuse() : null));
  const tab = openTab(undefined, 'ada', { fallback });
  await tab.put('pipeline/undo', [post('undo')]);
  await tab.put('config', { word: 'b' });
  await tab.put('pipeline/work', onOrder(...steps));
  await tab.put('order/1', {});
  await tab.settle();
  const [entry] = await tab.run('log.list');
  const other = openTab(tab.shared, 'bo', { fallback });
  const retry = (more = {}) => other.run('log.retry', { id: entry.id, ...more });
  return { tab, posted, entry, retry, mend: () => (isMended = true) };
}

test('a failed listener goes on from its step, once, for the user who set it off', async () => {
  const { tab, posted, entry, retry, mend } = await failedAtB(
    post('a'),
    post('b'),
    append('by', '${@user.username()}'),
  );
  assert.deepEqual([entry.canRetry, entry.outcome, entry.retry], [true, undefined, undefined]);
  mend();
  const results = await Promise.allSettled([retry(), retry()]);
  assert.deepEqual(results.map(({ status }) => status).sort(), ['fulfilled', 'rejected']);
  assert.deepEqual(
    [posted, await tab.values('by'), await tab.run('log.list')],
    [['a', 'b', 'b'], ['ada'], []],
  );
  assert.deepEqual(await journalKeys(tab.shared), []);
});

test('a write that gets no answer has an unknown outcome in the log, and a read has not', async () => {
  const tab = openTab(undefined, 'ada', {
    fallback: () => Promise.reject(new OmniError('network', 'Offline')),
  });
  await tab.put('pipeline/read', onOrder({ 'http.get': '/rates' }));
  await tab.put('pipeline/write', onOrder(post('a')));
  await tab.put('order/1', {});
  await tab.settle();
  const outcomes = (await tab.run('log.list')).map(({ listener, outcome }) => [
    listener.split('/').at(-1),
    outcome,
  ]);
  assert.deepEqual(Object.fromEntries(outcomes), { read: undefined, write: 'unknown' });
});

test('a retry takes the mended pipeline and the mended data', async () => {
  const read = { 'property.value.get': { path: `${APP}/config`, output: '${vars.config}' } };
  const { tab, posted, retry } = await failedAtB(read, post('a'), post('${vars.config.word}'));
  await tab.put('config', { word: 'c' });
  await tab.put('pipeline/work', onOrder(read, post('new'), post('a'), post('${vars.config.word}')));
  await retry();
  assert.deepEqual(posted, ['a', 'b', 'new', 'c']);
});

for (const [how, steps, more, expected] of [
  ['with fromStart', [post('a'), post('b')], { fromStart: true }, 'a b a b'],
  [
    'after a rollback',
    [post('a'), post('b', { onError: { action: 'ROLLBACK', pipeline: 'undo' } })],
    {},
    'a b undo a b',
  ],
  ['with a finally', [post('a'), post('b'), 'finally', post('end')], {}, 'a b end b end'],
  ['after its own retries', [post('a'), post('b', { onError: { action: 'RETRY', wait: 0 } })], {}, 'a b b b'],
] as const) {
  test(`a retry ${how}`, async () => {
    const { posted, retry, mend } = await failedAtB(...steps);
    mend();
    await retry(more);
    assert.equal(posted.join(' '), expected);
  });
}

test('a run that was cut off keeps the text that it began with, and is logged if its listener is gone', async () => {
  for (const isRemoved of [false, true]) {
    const first = openTab(undefined, 'ada', { fallback: () => Promise.resolve(first.close()) });
    await first.put(
      'pipeline/work',
      onOrder(append('line', 'a'), { 'http.get': '/rates' }, append('line', 'b')),
    );
    await first.settle();
    await Promise.all([first.closeAt(Infinity), first.put('order/1', {})]);
    const next = openTab(first.shared, 'bo', web());
    assert.deepEqual(await next.values('line'), ['a']);
    await next.put('pipeline/work', isRemoved ? [] : onOrder(append('line', 'edited')));
    await next.settle();
    const logged = (await next.run('log.list')).map(({ canRetry }) => canRetry);
    assert.deepEqual([await next.values('line'), logged], isRemoved ? [['a'], [true]] : [['a', 'b'], []]);
  }
});

test('a static file that does not arrive postpones the run, whatever its onError says', async () => {
  let isOnline = false;
  const fallback = (uri: string) => {
    if (uri.endsWith('index.json')) return Promise.resolve([`${APP}/text.txt`]);
    return isOnline ? Promise.resolve(new Blob(['b'])) : Promise.reject(new OmniError('network', 'Offline'));
  };
  const tab = openTab(undefined, 'ada', { files: '/files/', fallback });
  const read = { 'property.value.get': { path: `${APP}/text`, onError: 'IGNORE' } };
  await tab.put('pipeline/work', onOrder(append('line', 'a'), read, append('line', '${body}')));
  await tab.put('order/1', {});
  for (let round = 0; round < 3; round++) await tab.keepUp();
  assert.deepEqual([await tab.values('line'), (await tab.run('log.list')).length], [['a'], 1]);
  isOnline = true;
  await tab.settle();
  assert.deepEqual(await tab.values('line'), ['a', 'b']);
});

test('a tab whose lock has lapsed stops once another has taken its run over', async () => {
  const first = openTab();
  const next = openTab(first.shared, 'bo', { fallback: () => Promise.resolve(null) });
  const slow = openTab(first.shared, 'ada', { fallback: () => next.settle() });
  await first.put(
    'pipeline/work',
    onOrder(append('line', 'a'), { 'http.get': '/slow' }, append('line', 'b')),
  );
  await first.settle();
  await slow.put('order/1', {});
  await slow.settle();
  assert.deepEqual([await first.values('line'), await first.run('log.list')], [['a', 'b'], []]);
});

test('an incident goes on from its step, and its journal goes with a cancelled process', async () => {
  const { posted, fallback } = web((body) => (body === 'b' ? refuse() : null));
  const tab = openTab(undefined, 'ada', { fallback });
  await tab.put('pipeline/work', [post('a'), post('${vars.word}')]);
  await tab.put('workflow/order', diagram(service('work') + task('beside'), ['start>work', 'start>beside']));
  await tab.run('workflow.deploy', { propertyPath: `${APP}/workflow/order` });
  const retry = async (more = {}) => {
    const [{ incidents }] = await tab.run('workflow.instances');
    await tab.run('workflow.incident.retry', { incidentId: incidents[0].id, ...more });
  };
  await tab.run('workflow.start', { key: 'shop_order', variables: { word: 'b' } });
  await retry({ fromStart: true });
  await retry({ variables: { word: 'c' } });
  assert.equal(posted.join(' '), 'a b a b c');

  await tab.run('workflow.start', { key: 'shop_order', variables: { word: 'b' } });
  assert.notDeepEqual(await journalKeys(tab.shared), []);
  await tab.run('workflow.task.cancel', { taskId: (await tab.run('workflow.tasks'))[0].id });
  assert.deepEqual(await journalKeys(tab.shared), []);
});

test('a host that never answers ends the step with an unknown outcome', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const hang = () => new Promise(() => t.mock.timers.tick(120_000));
  const tab = openTab(undefined, 'ada', {
    fallback: hang,
    commands: { 'host.hang': { run: hang, timeLimit: 5 } },
  });
  for (const [step, seconds] of [
    [post('a'), 120],
    [{ 'pdf.make': {} }, 120],
    ['host.hang', 5],
  ] as const) {
    const message = new RegExp(`step 1 .* gave no answer for ${seconds} seconds`);
    await assert.rejects(tab.pipeline([step]), { outcome: 'unknown', message });
  }
});

test('the words of an author reach the visitor through called pipelines, and the steps do not', async () => {
  const tab = openTab();
  await tab.put('pipeline/check', [{ assert: { true: false, message: 'We are out of tea.' } }]);
  const error = await tab.pipeline([{ 'pipeline.run': `${APP}/pipeline/check` }]).catch((thrown) => thrown);
  assert.equal(serverWords(error.body), 'We are out of tea.');
  assert.match(error.message, /step 1 \(pipeline\.run\).*step 1 \(assert\)/);
});

async function openSample(name: string, change = (value) => value) {
  const storage = new MemoryStorage();
  const entries = readJson(readFileSync(new URL(name, import.meta.url), 'utf8')) as any[];
  await storage.commit(entries.map((entry) => ({ ...entry, value: change(entry.value) })));
  const { posted, fallback } = web();
  return { ...openTab(storage, 'bo', { fallback }), posted };
}

test('what a closed tab left without a journal is reported, and can be run again for its user', async () => {
  const tab = await openSample('left-without-journal.json');
  await tab.settle();
  const [[entry], [{ incidents }]] = [await tab.run('log.list'), await tab.run('workflow.instances')];
  assert.deepEqual([entry.outcome, entry.path, tab.posted], ['unknown', `${APP}/order/1`, ['order 2']]);
  await tab.run('log.retry', { id: entry.id });
  await tab.run('workflow.incident.retry', { incidentId: incidents[0].id });
  assert.deepEqual(
    [tab.posted, await tab.values('by')],
    [
      ['order 2', 'order 1', 'job'],
      ['ada', 'ada', 'ada'],
    ],
  );
});

test('journals of format 1 go on, and a newer one is left as it is', async () => {
  const tab = await openSample('journal-format-1.json');
  await tab.settle();
  await tab.run('log.retry', { id: (await tab.run('log.list'))[0].id });
  assert.deepEqual([tab.posted, await tab.values('by')], [[], ['ada', 'ada', 'ada']]);

  const newer = await openSample('journal-format-1.json', (value) =>
    value.records ? { ...value, version: 2 } : value,
  );
  const before = await journalKeys(newer.shared);
  await newer.keepUp();
  assert.deepEqual([await journalKeys(newer.shared), await newer.values('by')], [before, []]);
  assert.match((await newer.run('log.list'))[0].message, /format 2/);
});

test('a run that was waiting for the listeners of its event still does so after a reload', async () => {
  const first = openTab(undefined, 'ada', { fallback: () => Promise.resolve(first.close()) });
  await first.put('pipeline/inner', [
    { 'event.listen': 'packed' },
    { 'http.get': '/rates' },
    { wait: 20 },
    append('line', 'inner'),
  ]);
  await first.put(
    'pipeline/outer',
    onOrder({ 'event.send': { key: 'packed', async: false } }, append('line', 'outer')),
  );
  await first.settle();
  await Promise.all([first.closeAt(Infinity), first.put('order/1', {})]);
  const next = openTab(first.shared, 'bo', web());
  await next.settle();
  assert.deepEqual(await next.values('line'), ['inner', 'outer']);
});

test('a template’s result is still mailed with its values escaped when its run goes on', async () => {
  const sent = [];
  let isMended = false;
  const tab = openTab(undefined, 'ada', {
    fallback: web(() => (isMended ? null : refuse())).fallback,
    channels: { email: ({ content }) => void sent.push(content) },
  });
  const letter = { template: '<p>${body.target.value.name}</p>', output: '${vars.letter}' };
  const mail = { to: 'a@example.org', message: '${vars.letter}' };
  await tab.put('pipeline/work', onOrder({ 'transform.ftl': letter }, post('a'), { mail }));
  await tab.put('order/1', { name: '<b>' });
  await tab.settle();
  isMended = true;
  await tab.run('log.retry', { id: (await tab.run('log.list'))[0].id });
  assert.deepEqual(sent, ['<p>&lt;b&gt;</p>']);
});
