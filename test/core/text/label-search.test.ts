import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelSearch } from '../../../src/core/text/label-search.js';

const LABELS = ['Papua New Guinea', 'Guinea-Bissau', 'Equatorial Guinea', 'Guinea', 'São Tomé (island)'];
const search = labelSearch(LABELS.map((label) => ({ label })));
const found = (query: string) => search(query).map(({ label }) => label);

test('a blank query finds everything, in order', () => assert.deepEqual(found('  '), LABELS));

test('the label itself comes first, then those that begin with it', () => {
  assert.deepEqual(found('guinea'), ['Guinea', 'Guinea-Bissau', 'Papua New Guinea', 'Equatorial Guinea']);
});

test('every word must be there, in any order, as plain text', () => {
  assert.deepEqual(found('TOME  sao ('), ['São Tomé (island)']);
  assert.deepEqual(found('new bissau'), []);
  assert.deepEqual(found('.*'), []);
});
