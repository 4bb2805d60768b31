import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { safeImageUrl, safeUrl } from '../../../src/core/uri/safe-url.js';

test('web, mail, phone and relative addresses pass as they are', () => {
  for (const url of [
    'https://example.org/a?b=c:d',
    'HTTP://x',
    'mailto:a@b.c',
    'tel:+31',
    '/a',
    'a/b:c',
    '#top',
  ])
    assert.equal(safeUrl(url), url);
});

test('white space around an address goes, and www gets a scheme', () => {
  assert.equal(safeUrl(' https://example.org\n'), 'https://example.org');
  assert.equal(safeUrl('www.example.org/a'), 'https://www.example.org/a');
});

test('blank addresses and other schemes are refused', () => {
  const refused = [
    '',
    ' ',
    'javascript:1',
    '\0 Java\nScript:1',
    'data:text/html,x',
    'file:///a',
    '$uri:drive:a',
  ];
  for (const url of refused) assert.deepEqual([safeUrl(url), safeImageUrl(url)], [undefined, undefined], url);
});

test('only an image may hold its own data', () => {
  const picture = 'data:image/png;base64,AAAA';
  assert.deepEqual([safeImageUrl(picture), safeUrl(picture)], [picture, undefined]);
  assert.equal(safeImageUrl('mailto:a@b.c'), undefined);
});

test('whatever passes has a safe scheme for the URL parser too', () => {
  const piece = fc.constantFrom(
    'java',
    'script',
    'javascript',
    ':',
    'https',
    '/',
    ' ',
    '\t',
    '\n',
    '\0',
    '\x1f',
    '\xa0',
  );
  const base = 'https://example.org/';
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const url = safeUrl(pieces.join(''));
      if (url && URL.canParse(url, base)) assert.equal(new URL(url, base).protocol, 'https:');
    }),
    { seed: 1, numRuns: 5000 },
  );
});
