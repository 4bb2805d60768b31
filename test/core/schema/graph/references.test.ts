import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadSchema } from '../../../../src/core/schema/graph/load.js';
import { createMatcher } from '../../../../src/core/validation/matcher.js';

const text = { type: 'string' };

function serve(documents) {
  const asked = [];
  const fetcher = async (uri) => {
    asked.push(uri);
    if (!(uri in documents)) throw Object.assign(new Error('Not found'), { status: 404 });
    return documents[uri];
  };
  return { asked, fetcher };
}

test('pointers, anchors and ids find their target', async () => {
  const { root } = await loadSchema({
    anyOf: ['#/components/a~1b%20c', '#named', '#old', 'inner.json#/$defs/x'].map(($ref) => ({ $ref })),
    properties: { self: { $ref: '#' }, labelled: { id: 'label', items: { $ref: '#/$defs/a' } } },
    components: { 'a/b c': text },
    $defs: {
      a: { $anchor: 'named' },
      b: { id: '#old' },
      c: { $id: 'inner.json', $defs: { x: {} } },
      unused: { $ref: '#/nowhere' },
    },
  });
  const places = root.anyOf.map(({ ref }) => ref.place);
  assert.deepEqual(places, ['#/components/a~1b c', '#/$defs/a', '#/$defs/b', '#/$defs/c/$defs/x']);
  assert.equal(root.properties.get('self').ref, root);
  assert.equal(root.properties.get('labelled').items.ref.place, '#/$defs/a');
});

test('a relative reference is fetched from beside its document, once', async () => {
  const cases = [
    ['/s/order.json', '/s/parts'],
    ['../s/order.json', '../s/parts'],
    ['$uri:property:global/app/x/schema/a', '$uri:property:global/app/x/schema/parts'],
    [undefined, 'parts'],
  ];
  for (const [uri, expected] of cases) {
    const { asked, fetcher } = serve({ [expected]: { $defs: { text } } });
    const { root } = await loadSchema(
      { allOf: [{ $ref: 'parts#/$defs/text' }, { $ref: 'parts' }] },
      { uri, fetcher },
    );
    assert.deepEqual(asked, [expected]);
    assert.equal(root.allOf[0].ref.documentUri, expected);
  }
});

test('where a document came from is tried before its $id', async () => {
  const document = { $id: 'https://example.com/order.json', $ref: 'parts.json' };
  const near = serve({ '/s/parts.json': text });
  await loadSchema(document, { uri: '/s/order.json', fetcher: near.fetcher });
  assert.deepEqual(near.asked, ['/s/parts.json']);
  const far = serve({ 'https://example.com/parts.json': text });
  await loadSchema(document, { uri: '/s/order.json', fetcher: far.fetcher });
  assert.deepEqual(far.asked, ['/s/parts.json', 'https://example.com/parts.json']);
});

test('documents load side by side', async () => {
  const events = [];
  const fetcher = async (uri) => {
    events.push(`ask ${uri}`);
    await new Promise(setImmediate);
    events.push(`got ${uri}`);
    return {};
  };
  await loadSchema({ allOf: [{ $ref: 'a' }, { $ref: 'b' }] }, { fetcher });
  assert.deepEqual(events, ['ask a', 'ask b', 'got a', 'got b']);
});

test('a document that cannot be loaded is named, with the reference', async () => {
  await assert.rejects(loadSchema({ items: { $ref: 'gone.json' } }, { uri: '/s/a.json', ...serve({}) }), {
    code: 'schema',
    status: 404,
    message: /\/s\/a\.json#\/items.*\/s\/gone\.json: Not found/,
  });
});

test('an endless trail of documents meets a limit', async () => {
  const fetcher = async (uri) => ({ items: { $ref: `${uri}x` } });
  await assert.rejects(loadSchema({ $ref: 'x' }, { fetcher }), { code: 'limit', message: /200 documents/ });
});

test('a loop that consumes no data is refused', async () => {
  const $defs = { a: { allOf: [{ $ref: '#/$defs/b' }] }, b: { $ref: '#/$defs/a' } };
  await assert.rejects(loadSchema({ items: { $ref: '#/$defs/a' }, $defs }), {
    code: 'schema',
    message: /#\/\$defs\/a.*loop/,
  });
});

test('two schemas may share an $id', async () => {
  for (const type of ['string', 'number']) {
    const { root } = await loadSchema({
      $id: 'urn:x:same',
      $ref: 'urn:x:same#/$defs/a',
      $defs: { a: { type } },
    });
    assert.deepEqual(root.ref.assertions.type, [type]);
  }
});

test('the outermost dynamic anchor wins, also for an object met twice', async () => {
  const listOf = (key) => ({
    $id: key,
    $ref: 'list',
    $defs: { item: { $dynamicAnchor: 'item', required: [key] } },
  });
  const graph = await loadSchema({
    properties: { a: listOf('a'), b: listOf('b') },
    $defs: {
      list: { $id: 'list', items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } },
    },
  });
  const matches = createMatcher(graph);
  const rows = [{ a: 1 }];
  assert.deepEqual([matches(graph.root, { a: rows }), matches(graph.root, { b: rows })], [true, false]);
});

test('well-known documents need no fetcher', async () => {
  const cases = [
    [
      'https://resource.pipeforce.io/latest/schema/json/content-reference.json',
      { contentLength: null },
      { name: 1 },
    ],
    ['http://json-schema.org/draft-04/schema#', { exclusiveMinimum: true }, { exclusiveMinimum: 1 }],
    ['http://json-schema.org/draft-07/schema#', { items: text }, { items: { type: 1 } }],
    ['https://json-schema.org/draft/2019-09/schema', { items: text }, { items: { type: 1 } }],
    ['https://json-schema.org/draft/2020-12/schema', { items: text }, { items: { type: 1 } }],
  ];
  for (const [$ref, good, bad] of cases) {
    const graph = await loadSchema({ $ref });
    assert.deepEqual(
      [good, bad].map((value) => createMatcher(graph)(graph.root, value)),
      [true, false],
      $ref,
    );
  }
});
