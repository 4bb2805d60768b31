import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readShared } from '../../../src/core/uri/shared-reads.js';

function manualFetcher() {
  const calls = [];
  const fetcher = (_uri, { signal }) =>
    new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
  return { calls, fetcher };
}

test('readers share one read, whose result is kept for a while', async (t) => {
  let now = 0;
  t.mock.method(Date, 'now', () => now);
  const fetcher = t.mock.fn(async () => ({}));
  const [first, second] = await Promise.all([readShared(fetcher, 'a'), readShared(fetcher, 'a')]);
  assert.equal(first, second);
  now = 1000;
  assert.equal(await readShared(fetcher, 'a'), first);
  assert.notEqual(await readShared(fetcher, 'b'), first);
  assert.notEqual(await readShared(async () => ({}), 'a'), first);
  now = 10_000;
  assert.notEqual(await readShared(fetcher, 'a'), first);
  assert.equal(fetcher.mock.callCount(), 3);
});

test('a read is aborted only when all of its readers have left', async () => {
  const { calls, fetcher } = manualFetcher();
  const readers = [new AbortController(), new AbortController()];
  const reads = readers.map(({ signal }) => readShared(fetcher, 'a', { signal }));
  readers[0].abort();
  await assert.rejects(reads[0], { name: 'OmniError' });
  assert.equal(calls[0].signal.aborted, false);
  readers[1].abort();
  await assert.rejects(reads[1], { name: 'OmniError' });
  assert.equal(calls[0].signal.aborted, true);

  const again = readShared(fetcher, 'a');
  calls[0].reject(new Error('aborted'));
  calls[1].resolve('new');
  assert.equal(await again, 'new');
  const later = readShared(fetcher, 'a');
  assert.equal(calls.length, 2);
  assert.equal(await later, 'new');
});

test('a failure names the URI and is not kept', async () => {
  let attempts = 0;
  const fetcher = () => {
    if (attempts++ === 0) throw new Error('down');
    return Promise.resolve('up');
  };
  await assert.rejects(readShared(fetcher, '/a.json'), { name: 'OmniError', message: '/a.json: down' });
  assert.equal(await readShared(fetcher, '/a.json'), 'up');
});
