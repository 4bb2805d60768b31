import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadSources } from '../../../src/core/form/sources.js';
import { manualFetcher } from './harness.js';

const APP = '$uri:property:global/app/shop';
const schema = { type: 'object' };

const load = (request, documents) =>
  loadSources(request, {
    fetcher: async (uri) => {
      if (uri in documents) return documents[uri];
      throw Object.assign(new Error('Not found'), { status: 404 });
    },
  });

test('schema, config and input load side by side', () => {
  const { calls, fetcher } = manualFetcher();
  void loadSources({ schema: '/s.json', config: '/c.json', input: '/i.json' }, { fetcher });
  assert.deepEqual(calls.map(({ uri }) => uri).sort(), ['/c.json', '/i.json', '/s.json']);
});

test("a config's references count from the config, and the element's own win", async () => {
  const documents = {
    '/f/c.json': { schema: 's.json', input: 'i.json' },
    '/f/s.json': schema,
    '/f/i.json': { a: 1 },
    '/mine': { a: 2 },
  };
  const named = await load({ config: '/f/c.json' }, documents);
  assert.deepEqual(named.schema, { uri: '/f/s.json', value: schema });
  assert.equal(named.record.base, documents['/f/i.json']);
  const own = await load({ config: '/f/c.json', schema: '{"type":"string"}', input: '/mine' }, documents);
  assert.deepEqual([own.schema.value, own.record.value], [{ type: 'string' }, { a: 2 }]);
});

test("an app's form finds its usual schema, and the output that goes with it", async () => {
  for (const [place, output] of [
    ['schema/order', 'data/order/'],
    ['object/order/v1/schema', 'object/order/v1/instance/'],
  ]) {
    const found = await load(
      { config: `${APP}/form/order` },
      { [`${APP}/form/order`]: {}, [`${APP}/${place}`]: schema },
    );
    assert.deepEqual([found.schema.uri, found.usualOutput], [`${APP}/${place}`, `${APP}/${output}`]);
  }
});

test('what is missing or malformed is named', async () => {
  await assert.rejects(
    load({ config: `${APP}/form/order` }, { [`${APP}/form/order`]: {} }),
    /schema\/order: Not found/,
  );
  await assert.rejects(load({ config: {} }, {}), /there is no "schema" here/);
  await assert.rejects(load({ schema: '/s' }, { '/s': '{\n"a" 1}' }), /\/s.*line 2/);
});
