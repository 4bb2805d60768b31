import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OmniError } from '../../../src/core/errors.js';
import { manualFetcher, object, openForm, settled, text } from './harness.js';

const schema = object({ a: text, b: object({ c: text }), password: { type: 'string', format: 'password' } });
const refusal = (status, body, code = 'status') =>
  new OmniError(code, `Refused: ${status}`, { status, body });

/** Submits, and stops where the write waits for its reply. */
async function send(options) {
  const { calls, fetcher } = manualFetcher();
  const form = await openForm(schema, { fetcher, output: '/record', ...options });
  const outcome = form.set('/a', 'x').submit();
  await settled();
  return { form, calls, outcome, submission: form.session.submission };
}

test('it puts to the loaded record or a property, and else posts', async () => {
  for (const [options, method] of [
    [{}, 'post'],
    [{ stored: {} }, 'put'],
    [{ stored: {}, output: '/other' }, 'post'],
    [{ output: '$uri:property:global/a' }, 'put'],
    [{ output: '$uri:property:global/a/' }, 'post'],
    [{ stored: {}, config: { method: 'POST' } }, 'post'],
  ]) {
    assert.equal((await send(options)).calls[0].method, method, JSON.stringify(options));
  }
});

test('nothing is written with no output, or when the host takes over', async () => {
  for (const options of [{ output: undefined }, { host: { submitting: () => false } }]) {
    const { calls, outcome } = await send(options);
    assert.deepEqual([await outcome, calls], [true, []]);
  }
});

test('a second submit sends nothing, and typing meanwhile is not called saved', async () => {
  const { form, calls, submission } = await send({});
  const second = form.set('/a', 'y').submit();
  await calls[0].answer({ id: 1 });
  assert.deepEqual([await second, calls.length, form.events.saved], [true, 1, [{ id: 1 }]]);
  assert.deepEqual([submission.status.value, form.session.dirty], ['idle', true]);
});

test('a put names its base; after a conflict, overwriting names none', async () => {
  const stored = { a: 'old' };
  const { form, calls, outcome, submission } = await send({ stored });
  assert.equal(calls[0].base, stored);
  await calls[0].fail(refusal(412, { errors: ['stale'] }, 'conflict'));
  assert.deepEqual(
    [await outcome, submission.failure.value.code, form.data],
    [false, 'conflict', { a: 'x' }],
  );

  void form.submit({ overwrite: true });
  await settled();
  await calls[1].answer();
  assert.deepEqual(['base' in calls[1], submission.status.value], [false, 'saved']);
  void form.set('/a', 'y').submit();
  await settled();
  assert.equal(calls[2].base, calls[1].body);
});

test('the errors in a 4xx reply land on their fields, and go when those change', async () => {
  const { form, calls } = await send({});
  const errors = [
    { path: '/a', message: 'Taken.' },
    { pointer: '#/b/c', detail: 'Odd.' },
    'Closed.',
    { path: '', message: 'Late.' },
  ];
  await calls[0].fail(refusal(422, { errors }));
  const shown = () =>
    form.state.problems.shown.map(
      ({ field, message, atField }) => `${atField ? field.path : '!'} ${message}`,
    );
  assert.deepEqual(shown(), ['/a Taken.', '/b/c Odd.', '! Closed.', '! Late.']);
  form.set('/a', 'y').holds({ a: 'y' });
  assert.deepEqual(shown(), ['/b/c Odd.']);
});

test('a 5xx reply is a failure of the form as a whole', async () => {
  const { form, calls, submission } = await send({});
  await calls[0].fail(refusal(500, { errors: [{ path: '/a', message: 'Trace' }] }));
  assert.deepEqual([submission.failure.value.status, form.state.problems.shown], [500, []]);
});

test('a reply that quotes a sensitive value is masked', async () => {
  const { form, calls } = await send({ data: { password: 'password' } });
  await calls[0].fail(refusal(400, { errors: [{ path: '/password', message: '"password" is weak.' }] }));
  assert.equal(form.state.problems.shownAt(form.field('/password'), false).message, '"•••" is weak.');
  assert.doesNotMatch(JSON.stringify(form.events.failed[0].body), /password/);
});
