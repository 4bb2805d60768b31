import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { Turns } from '../../../src/automation/turns.js';
import { APP, append, onOrder, openTab, web } from './tabs.js';

const read = (name: string) => ({
  'property.value.get': { path: `${APP}/${name}`, output: `\${vars.${name}}` },
});
const put = (name: string, value: unknown) => ({ 'property.put': { path: `${APP}/${name}`, value } });
const post = (body: unknown, output = '${vars.reply}') => ({ 'http.post': { url: '/hook', body, output } });
const times = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Two tabs run a pipeline 50 times each, all at once. */
async function race(one: unknown[], other = one) {
  const { posted, fallback } = web(() => turn());
  const locks = new Turns();
  const first = openTab(undefined, 'ada', { fallback }, locks);
  const second = openTab(first.shared, 'bo', { fallback }, locks);
  for (const name of ['a', 'b']) await first.put(name, 0);
  await first.put('pipeline/read', [{ 'property.value.get': `${APP}/a` }]);
  await Promise.all(times(50).flatMap(() => [first.pipeline(one), second.pipeline(other)]));
  return { ...first, posted };
}

const A = `'${APP}/a'`;
for (const [how, steps] of Object.entries({
  'in two steps': [read('a'), post('once'), put('a', '${vars.a + 1}')],
  'in one step': [post('once'), put('a', `\${@property.value(${A}) + 1}`)],
  'in an expression': [post('once'), { eval: `@property.updateValue(${A}, @property.value(${A}) + 1)` }],
  'through a called pipeline': [
    { 'pipeline.run': `${APP}/pipeline/read` },
    post('once'),
    put('a', '${body + 1}'),
  ],
  'from a list': [post('once'), { 'property.value.list': `${APP}/a*` }, put('a', '${body[0] + 1}')],
  'under onError': [
    read('a'),
    post('once'),
    { eval: { expr: `@property.updateValue(${A}, vars.a + 1)`, onError: 'IGNORE' } },
  ],
  'in a script that catches': [
    post('once'),
    {
      'script.run': `const path = ${A}; const at = Date.now();
        try { await pi.command('property.put', { path, value: (await pi.command('property.value.get', { path })) + 1 }); } catch {}`,
    },
  ],
})) {
  test(`100 runs that add 1 ${how} give 100, and repeat no effect`, async () => {
    const { get, posted } = await race(steps);
    assert.deepEqual([await get('a'), posted.length], [100, 100]);
  });
}

test('runs that draw a number and use it before they store it each get their own', async () => {
  const { values, posted } = await race([
    read('a'),
    append('ticket', '${vars.a}'),
    post('${vars.a}'),
    put('a', '${vars.a + 1}'),
  ]);
  assert.deepEqual([posted, await values('ticket')], [times(100), times(100)]);
});

test('runs that take two properties in opposite orders both finish', async () => {
  const steps = (x, y) => [
    read(x),
    read(y),
    post('${vars.a}'),
    put(x, `\${vars.${x} + 1}`),
    put(y, `\${vars.${y} + 1}`),
  ];
  const { get } = await race(steps('a', 'b'), steps('b', 'a'));
  assert.deepEqual([await get('a'), await get('b')], [100, 100]);
});

test('a counter that does not exist yet, and one in a loop, count right', async () => {
  const add = put('c', `\${(@property.value('${APP}/c') ?: 0) + 1}`);
  const { get } = await race([{ foreach: { in: [1, 2] } }, add, 'foreach.end']);
  assert.equal(await get('c'), 200);
});

/** Somebody saves `theirs` while the pipeline's first request is under way. */
async function overtaken(name: string, theirs: unknown, reply: (body) => unknown = () => null) {
  const { posted, asked, fallback } = web(async (body) => {
    if (posted.length === 1) await tab.put(name, theirs);
    return reply(body);
  });
  const tab = openTab(undefined, 'ada', { fallback });
  await tab.put('a', 1);
  return { ...tab, posted, asked };
}

test('a save between the read and the write is taken up', async () => {
  const tab = await overtaken('a', 10);
  const gets = [{ 'http.get': '/same' }, { 'http.get': '/for?a=${vars.a}' }];
  await tab.pipeline([read('a'), post('once'), ...gets, put('a', '${vars.a + 1}')]);
  assert.deepEqual([await tab.get('a'), tab.asked], [11, ['/hook', '/same', '/for?a=1', '/for?a=10']]);
});

test('an answer to a stale value is not stored, and not asked for again', async () => {
  const tab = await overtaken('a', 10, (n) => n + 1);
  const steps = [read('a'), post('${vars.a}'), put('a', '${vars.reply}')];
  await assert.rejects(tab.pipeline(steps), { code: 'conflict', message: /step 2 \(http\.post\)/ });
  assert.deepEqual([await tab.get('a'), tab.posted], [10, [1]]);
});

test('a queue that has grown is worked off, and one that has shifted is left', async () => {
  const steps = [
    read('queue'),
    { foreach: { in: '${vars.queue}' } },
    post('${vars.item}'),
    'foreach.end',
    put('queue', []),
  ];
  const grown = await overtaken('queue', ['x', 'y', 'z']);
  await grown.put('queue', ['x', 'y']);
  await grown.pipeline(steps);
  assert.deepEqual([grown.posted, await grown.get('queue')], [['x', 'y', 'z'], []]);

  const shifted = await overtaken('queue', ['y', 'z']);
  await shifted.put('queue', ['x', 'y']);
  await assert.rejects(shifted.pipeline(steps), { code: 'conflict' });
  assert.deepEqual(await shifted.get('queue'), ['y', 'z']);
});

test('a record of a list keeps the fields that another has changed meanwhile', async () => {
  const steps = [
    { 'property.value.list': `${APP}/row/*` },
    'foreach',
    post('${vars.item.id}'),
    { 'data.enrich': { input: '${vars.item}', do: "input.state = 'sent'" } },
    put('row/${body.id}', '${body}'),
  ];
  for (const theirs of [{ note: 'theirs' }, { state: 'withdrawn' }]) {
    const tab = await overtaken('row/2', { id: 2, state: 'new', ...theirs });
    for (const id of [1, 2]) await tab.put(`row/${id}`, { id, state: 'new' });
    await (theirs.state ? assert.rejects(tab.pipeline(steps), { code: 'conflict' }) : tab.pipeline(steps));
    assert.deepEqual(await tab.values('row'), [
      { id: 1, state: 'sent' },
      { id: 2, state: 'sent', ...theirs },
    ]);
  }
});

test('a listener that writes the record of its event back keeps a later edit', async () => {
  const tab = await overtaken('order/1', { item: 'coffee' });
  const stamp = { 'data.enrich': { input: '${body.target.value}', do: "input.state = 'open'" } };
  await tab.put('pipeline/stamp', onOrder(post('once'), stamp, put('order/1', '${body}')));
  await tab.put('order/1', { item: 'tea', note: 'soon' });
  await tab.settle();
  assert.deepEqual(await tab.get('order/1'), { item: 'coffee', state: 'open' });
});
