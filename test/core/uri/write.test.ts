import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onWrite, write } from '../../../src/core/uri/write.js';

const POST = { method: 'post', body: { name: 'Ada' } } as const;

test("a host's fetcher that never answers ends with an unknown outcome", async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const writing = write(() => new Promise(() => {}), '/people', POST);
  t.mock.timers.tick(120_000);
  await assert.rejects(writing, { outcome: 'unknown', message: /\/people gave no answer for 120 seconds/ });
});

for (const [thrown, outcome] of [
  [new TypeError('Failed to fetch'), 'unknown'],
  [new DOMException('Too slow', 'TimeoutError'), 'unknown'],
  [{ status: 502 }, 'unknown'],
  [{ code: 'conflict' }, 'conflict'],
  [{ status: 412 }, 'conflict'],
  [{ status: 422 }, 'refused'],
  [new Error('Closed on Sundays'), 'refused'],
] as const) {
  test(`${thrown instanceof Error ? thrown : JSON.stringify(thrown)} from a host's fetcher is ${outcome}`, () =>
    assert.rejects(
      write(() => Promise.reject(thrown), '/people', POST),
      { name: 'OmniError', outcome },
    ));
}

test('listeners hear of each write that may have changed something, until they leave', async () => {
  const [heard, listening] = [[], new AbortController()];
  onWrite((uri) => heard.push(uri), listening.signal);
  await write(async () => 'OK', '/saved', POST);
  await assert.rejects(write(() => Promise.reject({ status: 400 }), '/refused', POST));
  await assert.rejects(write(() => Promise.reject({ status: 504 }), '/unknown', POST));
  listening.abort();
  await write(async () => 'OK', '/later', POST);
  assert.deepEqual(heard, ['/saved', '/unknown']);
});

test('a record whose own field is named like a verdict is saved', async () => {
  const body = { status: 'failed', success: false };
  assert.deepEqual(await write(async () => ({ ...body, at: 1 }), '/tests', { method: 'post', body }), {
    ...body,
    at: 1,
  });
});
