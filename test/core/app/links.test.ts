import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { linkedInput, linkedOutput } from '../../../src/core/app/links.js';
import { hrefOf, readRoute } from '../../../src/core/app/routes.js';

const PATH = 'global/app/shop/data/order/1';
const URI = `$uri:property:${PATH}`;

test('a route gives back what was put into it', () => {
  const roundTrip = fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (key) => {
    const { hash } = new URL(hrefOf('form', { key }), 'http://localhost');
    assert.deepEqual(readRoute(hash), { page: 'form', parameters: { key } });
  });
  fc.assert(roundTrip, { seed: 7 });
});

test("an empty hash is the first page, and the host's own is no route", () => {
  assert.deepEqual(
    ['', '#', '#/', '#main'].map((hash) => readRoute(hash)?.page),
    ['', '', '', undefined],
  );
});

test('a link names a record in any spelling', () => {
  for (const written of [
    PATH,
    URI,
    `uri:property:${PATH}`,
    `property.list?filter=${PATH}`,
    `/pipeforce/acme/${PATH}`,
  ]) {
    assert.equal(linkedInput(written), URI);
  }
  assert.equal(linkedOutput(PATH, 'shop'), URI);
  assert.equal(linkedOutput('global/app/shop/data/order/#{var.property.uuid}', 'shop'), URI.slice(0, -1));
  assert.equal(
    linkedInput('global/app/shop/data/a@value.org'),
    '$uri:property:global/app/shop/data/a%40value.org',
  );
});

test('a link names nothing but a property', () => {
  for (const written of [
    'https://example.org/x',
    '//example.org/x',
    '/api/orders/1',
    '$uri:https://example.org/x',
    '$uri:command:http.post?url=https://example.org',
    'pipeline:http.get?url=https://example.org',
    `${URI}#@command.call('http.get')`,
    `${URI}%23x`,
    'global/app/shop/data/${1}',
    'global/app/shop/data/../../other/data/1',
    'global/app/shop/data/%2e%2e/form/x',
    'global/app/shop/data/*',
    '$uri:property://example.org/x',
  ]) {
    assert.throws(() => linkedInput(written), { code: 'uri' }, written);
    assert.throws(() => linkedOutput(written, 'shop'), { code: 'uri' }, written);
  }
});

test("a link saves to the app's data or to the form's own folder", () => {
  for (const path of [
    'shop/pipeline/p',
    'shop/config/app',
    'shop/object/order/v1/schema',
    'other/data/x/1',
  ]) {
    assert.throws(() => linkedOutput(`global/app/${path}`, 'shop'), /may only save/, path);
  }
  assert.equal(linkedOutput(PATH, 'other', '$uri:property:global/app/shop/data/order/'), URI);
});
