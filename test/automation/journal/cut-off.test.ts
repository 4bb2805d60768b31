import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ExactNumber } from '../../../src/core/exact-number.js';
import { Turns } from '../../../src/automation/turns.js';
import { diagram, service, task } from '../workflow/engine.js';
import { APP, append, journalKeys, openTab, web } from './tabs.js';

const ID = new ExactNumber('9007199254740993');

/** Every kind of effect, also in a loop, a branch, a called pipeline, a script and an expression. */
const STEPS = [
  { 'var.set': { key: 'token', value: '${@text.uuid()}' } },
  append('token', '${vars.token}'),
  { 'http.post': { url: '/hook', body: 'first' } },
  { foreach: { in: [1, 2, 3], as: 'n' } },
  { if: { true: '${vars.n != 2}' } },
  { 'pipeline.run': { path: 'note', vars: { n: '${vars.n}' } } },
  'if.else',
  { 'host.stamp': {} },
  'if.end',
  'foreach.end',
  {
    'script.run': `vars.lot = Math.random();
      await pi.command('property.put', { path: '${APP}/line/', value: 'script' });`,
  },
  append('lot', '${vars.lot}'),
  { 'property.put': { path: `${APP}/count`, value: `\${@property.value('${APP}/count') + 1}` } },
  { 'mail.send': { to: 'bo@example.org', subject: 'Thanks', message: 'For the order' } },
  { 'workflow.start': { key: 'shop_side', output: '${vars.started}' } },
  { error: { message: 'Minor', onError: 'LOG' } },
  append('lot', '${vars.lot}'),
  append('token', '${vars.token}'),
  append('done', {
    by: '${@user.username()}',
    stamp: '${vars.stamp}',
    id: '${vars.id}',
    process: '${vars.started.processInstanceId}',
  }),
];
const NOTE = [append('line', '${vars.n}'), { 'http.post': { url: '/hook', body: '${vars.n}' } }];
const SIDE = diagram(task('pack'), ['start>pack']).replace('shop_order', 'shop_side');

const CASES = {
  'a listener': {
    async prepare(tab) {
      const listen = {
        'event.listen': { key: 'property.created', filter: "${body.target.path.contains('/order/')}" },
      };
      await tab.put('pipeline/work', [
        listen,
        { 'var.set': { key: 'id', value: '${body.target.value.id}' } },
        ...STEPS,
      ]);
    },
    setOff: (tab) => tab.put('order/1', { id: ID }),
    unknown: async (tab) => (await tab.run('log.list')).filter(({ outcome }) => outcome === 'unknown'),
    retry: (tab, { id }) => tab.run('log.retry', { id }),
  },
  'a service task': {
    async prepare(tab) {
      await tab.put('pipeline/work', STEPS);
      await tab.put(
        'workflow/order',
        diagram(task('ask') + service('work'), ['start>ask', 'ask>work', 'work>end']),
      );
      await tab.run('workflow.deploy', { propertyPath: `${APP}/workflow/order` });
      await tab.run('workflow.start', { key: 'shop_order', workflowStartedBy: 'bo' });
    },
    async setOff(tab) {
      const [{ id: taskId }] = await tab.run('workflow.tasks');
      await tab.run('workflow.task.complete', { taskId, variables: { id: ID } });
    },
    unknown: async (tab) => (await tab.run('workflow.instances')).flatMap(({ incidents }) => incidents),
    retry: (tab, { id }) => tab.run('workflow.incident.retry', { incidentId: id }),
  },
};

for (const [name, { prepare, setOff, unknown, retry }] of Object.entries(CASES)) {
  test(`${name} that is cut off before or after any commit has each effect once, or says that it is unknown`, async () => {
    const unknownSteps = new Set<string>();
    // The first stage is before the write that sets the work off.
    for (let stage = 2; ; stage++) {
      const { posted, fallback } = web();
      const mails = [];
      const stamp = ({ message }) => void (posted.push('stamp'), (message.vars.stamp = 'stamped'));
      const options = {
        fallback,
        commands: { 'host.stamp': { run: stamp } },
        channels: { email: (mail) => mails.push(mail) },
      };
      const first = openTab(undefined, 'ada', options);
      await first.put('count', 0);
      await first.put('pipeline/note', NOTE);
      await first.put('workflow/side', SIDE);
      await first.run('workflow.deploy', { propertyPath: `${APP}/workflow/side` });
      await prepare(first);
      await first.settle();
      await Promise.race([first.closeAt(stage), setOff(first).then(() => first.settle())]);

      const locks = new Turns();
      const [next, beside] = [1, 2].map(() => openTab(first.shared, 'bo', options, locks));
      await Promise.all([next.settle(), beside.settle()]);
      const effects = ['first', 1, 'stamp', 3];
      const [open, ...more] = await unknown(next);
      assert.deepEqual([posted, more], [effects.slice(0, open ? posted.length : 4), []], `stage ${stage}`);
      if (open) {
        assert.match(open.message, /\((http\.post|host\.stamp)\).*not known whether it took effect/);
        unknownSteps.add(open.message);
        const before = posted.splice(0);
        await retry(next, open);
        await next.settle();
        // Only the step that was named is run again, if it had gone out at all.
        assert.deepEqual([...before, ...posted.slice(before.at(-1) === posted[0] ? 1 : 0)], effects);
      }

      const [process, ...others] = await next.run('workflow.instances');
      const [tokens, lots] = [await next.values('token'), await next.values('lot')];
      const logged = (await next.run('log.list')).filter(({ listener }) => listener !== 'notifications');
      const [mail, ...moreMails] = await next.run('notification.list');
      assert.deepEqual(
        [await next.values('line'), await next.get('count'), await next.values('done'), tokens, lots],
        [
          [1, 3, 'script'],
          1,
          [{ by: 'ada', stamp: 'stamped', id: ID, process: process.id }],
          [tokens[0], tokens[0]],
          [lots[0], lots[0]],
        ],
        `stage ${stage}`,
      );
      assert.deepEqual([process.startedBy, others, logged.length, moreMails], ['ada', [], 1, []]);
      assert.ok(mail.outcome === 'unknown' ? mails.length < 2 : mails.length === 1, `stage ${stage}`);
      assert.deepEqual(await journalKeys(first.shared), []);
      if (!first.isClosed()) break;
    }
    assert.equal(unknownSteps.size, 3);
  });
}
