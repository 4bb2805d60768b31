import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, test } from 'node:test';
import { globSync } from 'tinyglobby';
import { validate } from '../../src/core/form/validate.js';
import { readFormConfig } from '../../src/core/schema/config/form-config.js';
import { readListConfig } from '../../src/core/schema/config/list-config.js';

const KINDS = ['schema', 'form-config', 'list-config', 'task-view-config'];

const readText = (file) => readFileSync(file, 'utf8');
const readJson = (file) => JSON.parse(readText(file));
const editorSchema = (kind) => readJson(`src/editor-schemas/${kind}.json`);

async function faultsOf(kind, document) {
  const fetcher = async (uri) => editorSchema(basename(uri, '.json'));
  const errors = await validate(`https://example.org/${kind}.json`, document, { fetcher });
  return errors.map(({ path }) => path);
}

/** Every key that a schema names under `properties`, with its own schema. */
function keysIn(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties = {}, ...rest } = schema;
  const inner = [...Object.values(properties), ...Object.values(rest)];
  return [...Object.entries(properties), ...inner.flatMap(keysIn)];
}

for (const kind of KINDS) {
  test(`${kind}.json is valid draft 7, and describes each key`, async () => {
    const schema = editorSchema(kind);
    assert.deepEqual(await validate({ $ref: 'http://json-schema.org/draft-07/schema#' }, schema), []);
    const undescribed = keysIn(schema).filter(([, { description }]) => !description);
    assert.deepEqual(undescribed, []);
  });
}

test('schema.json refers to nothing outside itself', async () => {
  const fetcher = (uri) => assert.fail(`fetched ${uri}`);
  assert.deepEqual(await validate(editorSchema('schema'), { type: 'string' }, { fetcher }), []);
});

describe('the demo passes', () => {
  for (const file of globSync('demo/**/*.json')) {
    const document = readJson(file);
    if (/^demo\/gallery\/[^/]+$/.test(file)) {
      test(file, async () => {
        const properties = Object.fromEntries(document.map(({ name, schema }) => [name, schema]));
        assert.deepEqual(await faultsOf('schema', { properties }), []);
      });
    } else if (/[./](form|list)[./]/.test(file) || document.properties) {
      const kind = document.properties ? 'schema' : /[./]list[./]/.test(file) ? 'list-config' : 'form-config';
      test(`${file} as a ${kind}`, async () => assert.deepEqual(await faultsOf(kind, document), []));
    }
  }
});

describe('a mistake is marked where it is', () => {
  const condition = { path: '$.a', compare: 'eq', value: 1 };
  const ruled = (rule) => ({ metadata: { conditional_rendering: [{ action: 'show', condition, ...rule }] } });
  const RULE = '/metadata/conditional_rendering/0';
  const tooWide = { metadata: { grid: { columns: 13 } } };
  const COLUMNS = '/metadata/grid/columns';

  for (const [kind, document, path] of [
    ['schema', ruled({ action: 'reveal' }), `${RULE}/action`],
    ['schema', ruled({ condition: { ...condition, compare: 'equals' } }), `${RULE}/condition/compare`],
    [
      'schema',
      ruled({ condition: { or: [{ ...condition, compare: '>' }] } }),
      `${RULE}/condition/or/0/compare`,
    ],
    ['schema', ruled({ condition: { path: '$.a' } }), `${RULE}/condition`],
    ['schema', { type: 'text' }, '/type'],
    ['schema', { piStyle: { maxLength: 'short' } }, '/piStyle/maxLength'],
    ['schema', tooWide, COLUMNS],
    ['schema', { properties: { a: { items: tooWide } } }, `/properties/a/items${COLUMNS}`],
    ['schema', { $defs: { a: { oneOf: [{ then: tooWide }] } } }, `/$defs/a/oneOf/0/then${COLUMNS}`],
    ['form-config', { layout: { items: [{ field: 'a' }, { width: 200 }] } }, '/layout/items/1'],
    ['form-config', { layout: { orientation: 'row', items: [{ field: 'a' }] } }, '/layout/orientation'],
    ['form-config', { script: { path: 'form.js' } }, '/script'],
    ['form-config', { schema: tooWide }, `/schema${COLUMNS}`],
    ['task-view-config', { labels: { Days: 4 } }, '/labels/Days'],
    ['task-view-config', { pageSize: 0 }, '/pageSize'],
    ['list-config', { quicksearch: 'no' }, '/quicksearch'],
    ['list-config', { formConfig: { method: 'send' } }, '/formConfig/method'],
  ]) {
    test(`${kind} ${path}`, async () => {
      const faults = await faultsOf(kind, document);
      const isThere = faults.length > 0 && faults.every((fault) => `${fault}/`.startsWith(`${path}/`));
      assert.ok(isThere, JSON.stringify(faults));
    });
  }
});

test('unknown keys and sub types are allowed', async () => {
  const own = { sub_type: 'seat-map', metadata: { sub_type: 'seat-map', aisles: 2 } };
  for (const kind of KINDS) assert.deepEqual(await faultsOf(kind, { ...own, 'x-team': 'sales' }), []);
});

describe('each option in the tables of the manual is known', () => {
  const HEADING = /^\| (Key|Key of a field|Option|`metadata`|`piStyle` key) +\|/;
  const schema = editorSchema('schema');
  const { metadata, piStyle } = schema.definitions;
  const inMetadata = { ...metadata, properties: { ...metadata.properties, mask: schema.properties.mask } };

  for (const [pattern, holders] of [
    ['docs/{omnischema.md,widgets/*.md}', [inMetadata]],
    ['docs/form-config.md', [editorSchema('form-config')]],
    ['docs/list.md', [editorSchema('list-config'), piStyle]],
  ]) {
    test(pattern, () => {
      const blocks = globSync(pattern).flatMap((file) => readText(file).split('\n\n'));
      const rows = blocks
        .filter((block) => HEADING.test(block))
        .flatMap((table) => table.split('\n').slice(2));
      const named = rows.flatMap((row) => row.split('|')[1]?.match(/(?<=`(metadata\.)?)\w+(?=`)/g) ?? []);
      const known = new Set(holders.flatMap(keysIn).map(([key]) => key));
      assert.notEqual(named.length, 0);
      assert.deepEqual(
        named.filter((key) => !known.has(key)),
        [],
      );
    });
  }
});

describe('a $schema that names one of these files', () => {
  test('is not fetched, and leaves the spellings of every draft in force', async () => {
    const schema = {
      $schema: './node_modules/omni-elements/dist/schemas/schema.json',
      $defs: { number: { type: 'number' } },
      properties: { a: { $ref: '#/$defs/number', minimum: 1 }, b: { prefixItems: [{ maximum: 1 }] } },
    };
    const fetcher = (uri) => assert.fail(`fetched ${uri}`);
    const errors = await validate(schema, { a: 0, b: [2] }, { fetcher });
    assert.deepEqual(
      errors.map(({ path }) => path),
      ['/a', '/b/0'],
    );
  });

  test('changes nothing in a config', () => {
    const config = { title: 'People', schema: 'person.json' };
    const marked = { $schema: '../schemas/form-config.json', ...config };
    assert.deepEqual(readFormConfig(marked), { ...readFormConfig(config), source: marked });
    assert.deepEqual(
      readListConfig({ $schema: '../schemas/list-config.json', ...config }),
      readListConfig(config),
    );
  });
});
