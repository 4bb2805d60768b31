import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDefinition } from '../../../src/core/form/definition.js';
import { FormState } from '../../../src/core/form/form-state.js';
import { setAndPopulate } from '../../../src/core/records/populate.js';
import { readRecordOptions } from '../../../src/core/records/record-options.js';
import { RecordSource } from '../../../src/core/records/record-source.js';
import { labelOf, valueOf } from '../../../src/core/records/record-value.js';

const { signal } = new AbortController();

async function setUp(metadata: object, { data = {}, reply, others }: any = {}) {
  const properties = {
    ...others,
    x: { type: 'object', metadata: { custom_type: 'omniselect2', ...metadata } },
  };
  const definition = await loadDefinition({ schema: { type: 'object', properties }, uri: '/forms/a.json' });
  const edits: unknown[] = [];
  const form = new FormState(definition, { data, onEdit: () => edits.push(form.data.peek()) });
  const field = form.root.child('x')!;
  const options = readRecordOptions(field.spec.options, '/x');
  const source = new RecordSource(field, options, () => async () => reply);
  return { field, options, source, edits, list: () => source.list(source.listRequest(''), signal) };
}

const variables = (...names: string[]) => names.map((name) => ({ name, path: `$.${name}` }));

test('a variable is encoded in a URL, which is relative to the schema', async () => {
  const metadata = { omniselect_url: 'shelves/{{a}}?q={{search}}', omniselect_variables: variables('a') };
  const { source } = await setUp(metadata, { data: { a: '../b?c#d' } });
  assert.deepEqual(source.listRequest('x&y'), { uri: '/forms/shelves/..%2Fb%3Fc%23d?q=x%26y' });
  const { source: climbing } = await setUp(metadata, { data: { a: '..' } });
  assert.throws(() => climbing.listRequest(''), /cannot be "." or ".."/);
});

test('only a fixed variable can be the start of an address', async () => {
  const uriWith = async (variable: object) => {
    const metadata = { omniselect_url: '{{api}}/x', omniselect_variables: [{ name: 'api', ...variable }] };
    return (await setUp(metadata, { data: { api: 'https://b.test' } })).source.listRequest('').uri;
  };
  assert.equal(await uriWith({ value: 'https://a.test' }), 'https://a.test/x');
  assert.equal(await uriWith({ path: 'api' }), '/forms/https%3A%2F%2Fb.test/x');
});

test('a variable keeps its type in a query, and 0 and false are not empty', async () => {
  const metadata = {
    omniselect_query: { and: [{ n: '{{n}}' }, { ok: '{{ ok }}' }], text: 'is {{s}}' },
    omniselect_variables: variables('n', 'ok', 's'),
    context_definition_identification: 'shelf',
  };
  const { source } = await setUp(metadata, { data: { n: 0, ok: false, s: '"{{n}}"' } });
  assert.equal(source.lacking(), undefined);
  assert.deepEqual(source.listRequest('t'), {
    uri: '/search',
    body: {
      query: { and: [{ n: 0 }, { ok: false }], text: 'is "{{n}}"' },
      search: 't',
      includes: ['CONTENT', 'PROPERTIES'],
      definition: 'shelf',
    },
  });
  assert.deepEqual((await setUp(metadata, { data: { n: 0, s: '' } })).source.lacking()?.keys, ['ok']);
});

test('the filter finds the list, by a plain path or by JSONPath', async () => {
  const hits = [1, 2].map((id) => ({ id }));
  const found = async (filter: string, reply: unknown) =>
    (await setUp({ omniselect_url: '/a', omniselect_filter: filter }, { reply })).list();
  for (const filter of ['', 'hits', '$.hits', '$.hits[*]', '$.hits.*', '$..hits']) {
    assert.deepEqual(await found(filter, { total: 2, hits }), hits, filter);
  }
  assert.deepEqual(await found('$.hits[?@.id > 1]', { hits }), [{ id: 2 }]);
  await assert.rejects(found('$.rows', { hits }), /\/a has no list at \$\.rows/);
  await assert.rejects(found('', { hits, more: [] }), /is no list/);
  await assert.rejects(found('$.hits[?', { hits }), /\/x: omniselect_filter: cannot read the path/);
});

test('options that cannot be read are named', async () => {
  await assert.rejects(setUp({ omniselect_type: 'put' }), /omniselect_type is "put"/);
  await assert.rejects(setUp({ omniselect_type: 'get' }), /omniselect_url is needed/);
  await assert.rejects(setUp({ omniselect_image_aspect_ratio: '1/0' }), /like 16\/9/);
  const { source } = await setUp({ omniselect_url: '/{{typo}}' });
  assert.throws(() => source.lacking(), /has no "typo"/);
});

test('a value holds the display and storage paths', async () => {
  const { options } = await setUp({
    omniselect_display: ['$.name', '$.gone', 'n'],
    omniselect_storage: ['$.a.b'],
  });
  const value = valueOf({ id: 7, name: 'Top', n: 0, a: { b: [1] } }, options);
  assert.deepEqual(value, {
    identification: 7,
    display: [
      { path: '$.name', value: 'Top' },
      { path: '$.gone', value: null },
      { path: 'n', value: 0 },
    ],
    storage: [{ path: '$.a.b', value: [1] }],
  });
  assert.equal(labelOf(value), 'Top · 0');
});

test('populate is one edit: it fits types, clears what the record lacks, and reaches places without a field', async () => {
  const copies = { zip: 'zip', kg: 'kg', note: 'gone', 'extra.a': 'kg', 'extra.b': 'zip' };
  const fields = Object.entries(copies).map(([field, property]) => ({ field, property }));
  const others = { zip: { type: 'string' }, kg: { type: 'number' }, note: { type: 'string' } };
  const { field, options, edits } = await setUp(
    { omniselect_populate: true, omniselect_populate_fields: fields },
    { others, data: { note: 'old' } },
  );
  setAndPopulate(field, { identification: 1 }, { zip: 1234, kg: '2.5' }, options.copies);
  assert.deepEqual(edits, [{ x: { identification: 1 }, zip: '1234', kg: 2.5, extra: { a: '2.5', b: 1234 } }]);
  const off = await setUp({ omniselect_populate: false, omniselect_populate_fields: fields });
  assert.deepEqual(off.options.copies, []);
});

test('a new record is of the definition that the query returns', async () => {
  const { source } = await setUp(
    { omniselect_query: {} },
    { reply: [{ definition: { identification: 'a b' } }] },
  );
  assert.deepEqual(await source.creation(signal), {
    schema: '/definitions/a%20b/schema',
    output: '/definitions/a%20b/instances',
  });
  await assert.rejects((await setUp({}, { reply: [] })).source.creation(signal), /what kind of record/);
});
