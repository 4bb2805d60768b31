import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { isFound, searchWords } from '../../../src/core/table/search.js';
import { fold } from '../../../src/core/text/fold.js';

const finds = (query: string, ...texts: string[]) => isFound(searchWords(query), texts);

test('a search ignores case and accents, however they are encoded', () => {
  for (const [query, text] of [
    ['emile', 'Émile'],
    ['ÉMILE', 'emile'],
    ['troms', 'Tromsø'],
    ['strasse', 'Straße'],
    ['zoe', 'Zoe\u0308'],
    ['αθηνα', 'Αθήνα'],
    ['京', '東京'],
  ]) {
    assert.ok(finds(query, text), `${query} in ${text}`);
  }
});

test('every word must be there, in any cell; signs are only signs', () => {
  assert.deepEqual(
    [finds('ada london', 'London', 'Ada'), finds('ada paris', 'London', 'Ada')],
    [true, false],
  );
  assert.deepEqual([finds('a.c', 'abc'), finds('[a]^\\', 'x[a]^\\'), finds('  ', 'x')], [false, true, true]);
});

test('matching in place agrees with folding the text', () => {
  const letters = fc.constantFrom(...'aAsSeEiIßæÆøØéÉİıǆσςΣ-.\u0301\u00ad😀ﬁ½');
  const texts = (maxLength: number) => fc.string({ unit: letters, minLength: 1, maxLength });
  const agrees = (query: string, text: string) => finds(query, text) === fold(text).includes(fold(query));
  fc.assert(fc.property(texts(3), texts(8), agrees), { seed: 1, numRuns: 3000 });
});
