import assert from 'node:assert/strict';
import { test } from 'node:test';
import { automationBackend } from '../../src/automation.js';
import { validate } from '../../src/core/form/validate.js';
import { list, object, openForm, text } from '../core/form/harness.js';

const BAIT = `${'a'.repeat(200)}!`;
const ENDLESS = '^(a+)+$';
/** A backreference keeps the guard from remembering dead ends. */
const BEYOND_THE_GUARD = '^(a+)+\\1$';
const LIMIT = { code: 'limit', message: /regular expression .* limit of 10,002,010 steps/ };

const run = (step, pattern) =>
  automationBackend()('$uri:pipeline:', {
    method: 'post',
    body: { vars: { bait: BAIT, pattern }, pipeline: [step] },
  });

test('a schema gives its verdict on values, numbers and keys', async () => {
  const schema = object(
    {
      a: { type: 'string', pattern: ENDLESS },
      n: { type: 'number', pattern: '^(\\d*|\\d*|\\d*|\\d*|\\d*)*x' },
    },
    { patternProperties: { [ENDLESS]: { type: 'number' } } },
  );
  for (const mayEval of [true, false]) {
    const data = { a: BAIT, n: 123456789012345, [BAIT]: 'free', aa: 'no number' };
    const errors = await validate(schema, data, { eval: mayEval });
    assert.deepEqual(errors.map(({ path }) => path).sort(), ['/a', '/aa', '/n']);
  }
  const refused = validate(list({ pattern: BEYOND_THE_GUARD }), [BAIT]);
  await assert.rejects(refused, { code: 'limit', message: /#\/items: The regular expression/ });
});

test('a script gets its answer, also where a method takes a text for a pattern', async () => {
  const onload = `data.b = [/${ENDLESS}/.test(data.a), data.a.search('${ENDLESS}'), data.a.match('${ENDLESS}'),
    data.a.matchAll('${ENDLESS}').length, data.a.split(/(?:a+)+$/).length, data.a.replace(/(a+)+$|!/g, '').length].join()`;
  const form = await openForm(object({ a: text, b: text }), {
    data: { a: BAIT },
    config: { script: { onload } },
  });
  await form.session.scripts.run('onload');
  assert.deepEqual([await form.failures(), form.data.b], [[], 'false,-1,,0,1,200']);
});

test('a script can neither catch the limit nor spend without end below it', async () => {
  for (const [onload, message] of [
    [`try { /${BEYOND_THE_GUARD}/.test(data.a) } catch {}`, LIMIT.message],
    [`for (;;) /${BEYOND_THE_GUARD}/.test(data.a.slice(-15))`, /5,000,000 steps/],
  ]) {
    const form = await openForm(object({ a: text }), { data: { a: BAIT }, config: { script: { onload } } });
    await form.session.scripts.run('onload');
    assert.match((await form.failures())[0], message);
  }
});

test('PEL and templates give a verdict, or name the limit', async () => {
  const pel = { 'body.set': '${vars.bait matches vars.pattern}' };
  const template = '<#attempt>${vars.bait?matches(vars.pattern)?c}<#recover></#attempt>';
  assert.equal(await run(pel, ENDLESS), false);
  assert.equal(await run({ 'transform.ftl': { template } }, ENDLESS), 'false');
  await assert.rejects(run(pel, BEYOND_THE_GUARD), LIMIT);
  await assert.rejects(run({ 'transform.ftl': { template } }, BEYOND_THE_GUARD), LIMIT);
});
