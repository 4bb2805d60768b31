import assert from 'node:assert/strict';
import { afterEach, beforeEach, mock, test } from 'node:test';
import { OmniError } from '../../../src/core/errors.js';
import { manualFetcher, object, openForm, settled, text } from './harness.js';

// A write that a test leaves unanswered would keep the process alive until its time limit.
beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
afterEach(() => mock.timers.reset());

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

test('a second submit of the same entries sends nothing', async () => {
  const { form, calls, submission } = await send({});
  const second = form.submit();
  await calls[0].answer({ id: 1 });
  assert.deepEqual([await second, calls.length, submission.status.value], [true, 1, 'saved']);
});

test('typing during a save is not called saved', async () => {
  for (const typed of [undefined, { text: '?', fault: 'Odd.' }]) {
    const { form, calls, submission } = await send({});
    form.set('/b/c', typed ? undefined : 'y', typed);
    await calls[0].answer({ id: 1 });
    assert.deepEqual(form.events.saved, [{ id: 1 }]);
    assert.deepEqual(
      [submission.status.value, submission.isOvertaken.value, form.session.hasUnsentEdits],
      ['idle', true, true],
    );
  }
});

test('a second submit with newer entries is sent once, after the first and on its base', async () => {
  const { form, calls, outcome, submission } = await send({ stored: {} });
  const later = [form.set('/a', 'y').submit(), form.submit()];
  await settled();
  assert.equal(calls.length, 1);
  await calls[0].answer('first');
  await outcome;
  await settled();
  assert.deepEqual([calls[1].body, calls[1].base === calls[0].body], [{ a: 'y' }, true]);
  await calls[1].answer('second');
  assert.deepEqual(
    [await Promise.all(later), calls.length, form.events.saved],
    [[true, true], 2, ['first', 'second']],
  );
  assert.deepEqual([submission.status.value, submission.isOvertaken.value], ['saved', false]);
});

test('a cleared value that the server has kept is said at its field', async () => {
  const stored = { id: 1, a: 'old', b: { c: 'kept' } };
  const merging = { id: 1, a: 'x', b: { c: 'kept' } };
  for (const [reply, reread, paths] of [
    [merging, undefined, ['/b/c']],
    [undefined, merging, ['/b/c']],
    [{ id: 1, a: 'x' }, undefined, []],
    [{ ok: true }, { id: 1, a: 'x' }, []],
    [undefined, stored, []],
  ]) {
    const fetcher = (_, init) => Promise.resolve(init ? reply : (reread ?? assert.fail('read again')));
    const form = await openForm(schema, { fetcher, output: '/record', stored });
    const isSaved = await form.set('/a', 'x').clear('/b/c').submit();
    assert.deepEqual(
      form.state.problems.shown.map(({ path }) => path),
      paths,
    );
    assert.deepEqual(
      [isSaved, form.session.submission.status.value],
      paths.length ? [false, 'idle'] : [true, 'saved'],
    );
  }
});

test('the field errors of a 409 are no conflict', async () => {
  const { form, calls, submission } = await send({ stored: {} });
  await calls[0].fail(refusal(409, { errors: [{ path: '/a', message: 'Taken.' }] }, 'conflict'));
  assert.deepEqual([submission.failure.value, form.state.problems.shown[0].message], [undefined, 'Taken.']);
});

test('a write that is never answered has an unknown outcome, also in a form with secrets', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { outcome, submission } = await send({ data: { password: 'secret' } });
  t.mock.timers.tick(120_000);
  assert.deepEqual([await outcome, submission.failure.value.outcome], [false, 'unknown']);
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

  const overwriting = form.submit({ overwrite: true });
  await settled();
  await calls[1].answer();
  await overwriting;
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
