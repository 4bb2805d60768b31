import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAttribution } from '../../../src/core/geo/attribution.js';
import { readMapDefinition, tileAddress } from '../../../src/core/geo/map-definition.js';

test('tiles are relative to the definition, and may count rows from the south', () => {
  const tiles = '{s}/{z}/{x}/{y}.png';
  assert.equal(tileAddress(readMapDefinition({ tiles }, '/maps/a.json'), 1, 2, 3), '/maps/a/3/1/2.png');
  assert.equal(tileAddress(readMapDefinition({ tiles: [tiles], scheme: 'tms' }), 1, 2, 3), 'a/3/1/5.png');
});

test('the start view takes its zoom from the centre, or from beside it', () => {
  for (const source of [{ center: [5, 52, 9] }, { center: [5, 52], zoom: 9 }])
    assert.deepEqual(readMapDefinition(source).start, { centre: [5, 52], zoom: 9 });
});

test('a definition that cannot be used is refused by name', () => {
  for (const source of [
    [],
    {},
    { tiles: ['javascript:x'] },
    { tiles: [7] },
    { center: [5, 152] },
    { center: 'here' },
  ])
    assert.throws(() => readMapDefinition(source, 'a.json'), { name: 'OmniError', message: /^a\.json: / });
});

test('an attribution keeps its words and its web links only', () => {
  const markup = `&copy; <a target="_top" href="https://example.org/?a&amp;b"><b>Maps</b></a><img src=x> &#x26; <a href='javascript:x'>more</a>`;
  assert.deepEqual(readAttribution(markup), [
    { text: '© ' },
    { text: 'Maps', href: 'https://example.org/?a&b' },
    { text: ' & ' },
    { text: 'more' },
  ]);
});
