import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  appDefaults,
  isBackendUri,
  isPropertyRecord,
  resolveCommand,
  resolveMapping,
  resolveReference,
} from '../../../src/core/uri/reference.js';

const PATH = 'global/app/shop/schema/order';
const STORED = `$uri:property:${PATH}`;
const CONFIG = '$uri:property:global/app/shop/form/order';

test('every spelling of a stored document is one URI, whatever the base', () => {
  for (const base of [undefined, '/app/form.json', CONFIG]) {
    for (const spelling of [
      PATH,
      ` ${STORED}\n`,
      `uri:property:${PATH}`,
      `$uri:property-value:${PATH}`,
      `${STORED}@value`,
      `property.list?filter=${PATH}`,
      `property.list?pattern=${encodeURIComponent(PATH)}`,
      `$uri:command:property.list?includeTrashed=false&filter=${PATH}`,
      `pipeline:property.list?filter=${PATH}`,
    ]) {
      assert.equal(resolveReference(spelling, { base, role: 'document' }), STORED, spelling);
    }
  }
});

test('outside a document, property.list stays a command and expressions stay as written', () => {
  assert.equal(resolveReference('property.list?filter=a/*'), '$uri:command:property.list?filter=a/*');
  for (const uri of [
    `${STORED}@attachments.size()`,
    `${STORED}#title`,
    '$uri:command:a.b?x=#{@util.me()}|c',
  ]) {
    assert.equal(resolveReference(uri), uri);
  }
});

test('an output that ends in a uuid expression is its folder', () => {
  for (const uuid of [
    '%23%7Bvar.property.uuid%7D',
    '%23%7bvars.property.uuid%7d',
    '#{property.uuid}',
    '${ vars.property.uuid }',
    '',
  ]) {
    for (const prefix of ['', '$uri:property:', 'uri:property:']) {
      assert.equal(
        resolveReference(`${prefix}global/a/${uuid}`, { role: 'output' }),
        '$uri:property:global/a/',
      );
    }
  }
  assert.equal(resolveReference('user/a/#{property.uuid}', { role: 'output' }), '$uri:property:user/a/');
});

test('a dotted name is a command only in a stored document, and a file name never', () => {
  assert.equal(resolveReference('iam.user.list', { base: CONFIG }), '$uri:command:iam.user.list');
  assert.equal(resolveReference('iam.user.list', { base: '/app/form.json' }), '/app/iam.user.list');
  assert.equal(
    resolveReference('person.json', { base: CONFIG }),
    '$uri:property:global/app/shop/form/person.json',
  );
  assert.equal(resolveReference('property.schema.json?v=2'), 'property.schema.json?v=2');
});

test('commands and chains', () => {
  for (const [reference, uri] of [
    ['iam.user.list', '$uri:command:iam.user.list'],
    ['pipeline:iam.user.list?max=5', '$uri:command:iam.user.list?max=5'],
    ['pipeline:global/a/pipeline/b?x=1', '$uri:pipeline:global/a/pipeline/b?x=1'],
    ['a.b?where=x||y.z', '$uri:command:a.b?where=x||y.z'],
    ['a.b?x=1&y=p;q|log|c.d?z=3', '$uri:pipeline:?a.b="x:1;y:p%3Bq"&log=""&c.d="z:3"'],
    ['/api/users', '/api/users'],
    ['https://example.org/users', 'https://example.org/users'],
  ]) {
    assert.equal(resolveCommand(reference), uri);
  }
});

test('a URL stays as relative as its base', () => {
  for (const [reference, base, uri] of [
    ['b.json', undefined, 'b.json'],
    ['b.json', 'forms/a.json?v=a/b', 'forms/b.json'],
    ['../../../b.json', '../forms/a.json', '../../../b.json'],
    ['../../b.json', '/app/a.json', '/b.json'],
    ['./global/b', 'a.json', './global/b'],
    ['p/{{id}}', 'https://example.org', 'https://example.org/p/{{id}}'],
    ['../schema/order', CONFIG, STORED],
    ['/api/orders', CONFIG, '/api/orders'],
    ['b.json', 'data:application/json,{"a/b":1}', 'b.json'],
  ]) {
    assert.equal(resolveReference(reference, { base }), uri);
  }
});

test('resolving agrees with URL', () => {
  const path = fc
    .array(fc.constantFrom('a', 'b.json', '.', '..', ''), { minLength: 1, maxLength: 5 })
    .map((segments) => segments.join('/'))
    .filter((text) => text !== '' && !text.startsWith('/'));
  const url = (...roots) =>
    fc
      .tuple(fc.constantFrom(...roots), path, fc.constantFrom('', '?q=../1', '#/x'))
      .map((parts) => parts.join(''));
  const page = 'https://example.org/1/2/3/4/5/6/7/8/9/10/page';
  const roots = ['', '/', '//cdn.example/', 'http://api.example/'];
  fc.assert(
    fc.property(url(...roots), url(...roots), (reference, folder) => {
      const base = folder.replace(/[?#]|$/, '/doc$&');
      const expected = new URL(reference, new URL(base, page)).href;
      assert.equal(new URL(resolveReference(reference, { base }), page).href, expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a mapping id is a pipeline unless it is a URI', () => {
  assert.equal(resolveMapping('times'), '$uri:pipeline:times');
  assert.equal(resolveMapping('global/a/pipeline/b'), '$uri:pipeline:global/a/pipeline/b');
  assert.equal(resolveMapping('/times', CONFIG), '/times');
  assert.equal(resolveMapping('./times', '/app/a.json'), '/app/times');
  assert.equal(resolveMapping('uri:command:a.b'), '$uri:command:a.b');
});

test("an app's form has usual paths", () => {
  const app = '$uri:property:global/app/shop';
  assert.deepEqual(appDefaults(CONFIG), {
    schema: [STORED, `${app}/object/order/v1/schema`],
    output: [`${app}/data/order/`, `${app}/object/order/v1/instance/`],
  });
  assert.equal(appDefaults(STORED), undefined);
  assert.equal(appDefaults('/global/app/shop/form/order'), undefined);
});

test('records, folders and URLs are told apart', () => {
  const uris = [STORED, `${STORED}/`, '$uri:property:', '$uri:command:a.b', '/people/7'];
  assert.deepEqual(uris.map(isPropertyRecord), [true, false, false, false, false]);
  assert.deepEqual(uris.map(isBackendUri), [true, true, true, true, false]);
});
