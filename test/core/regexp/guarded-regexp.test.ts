import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { GuardedRegExp } from '../../../src/core/regexp/guarded-regexp.js';

/** Changes no match, but has so many ways to fail that the browser's engine is never trusted with it. */
const bounded = (source, flags) => new GuardedRegExp(`(?:(?!)(?:x|x){99}|)(?:${source})`, flags);

const ATOMS =
  String.raw`a b A . \d \w \W \s [ab] [^a] [] [^] [\]a] 😀 \ud83d\ude00 \u0061 \x62 \u{61} \p{L} ſ \n
  ^ $ \b \B \1 \2 \k<n> \0 \8 \141 \c \cJ \- { } ] a{,2}`.split(/\s+/);
const QUANTIFIERS = ['', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0,2}', '{1,2}?', '{2,}', '{0}'];
const OPENINGS = ['(', '(', '(?:', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?<n>'];

const { choice: patterns } = fc.letrec((tie) => ({
  choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((options) => options.join('|')),
  sequence: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
  term: fc.tuple(tie('atom'), fc.constantFrom(...QUANTIFIERS)).map((parts) => parts.join('')),
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.'),
    fc.constantFrom(...ATOMS),
    fc.tuple(fc.constantFrom(...OPENINGS), tie('choice')).map(([opening, body]) => `${opening}${body})`),
  ),
}));
const texts = fc.string({ unit: fc.constantFrom(...'aaabbA1 \nS😀'), maxLength: 7 });

function nativeOrNothing(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test('finds the same matches and groups as the engine', () => {
  const flagSets = fc.subarray([...'imsuy']).map((flags) => flags.join(''));
  const property = fc.property(
    patterns,
    flagSets,
    fc.array(texts, { minLength: 4 }),
    (source, flags, all) => {
      const native = nativeOrNothing(source, `${flags}g`);
      fc.pre(native !== undefined);
      const guarded = bounded(source, `${flags}g`);
      for (const text of all) {
        const expected = [...text.matchAll(native)];
        // Against the standard, V8 finds empty matches between the halves of a character.
        if (native.unicode && expected.some(({ index }) => text.codePointAt(index - 1) > 0xffff)) continue;
        assert.deepEqual([...text.matchAll(guarded)], expected);
      }
    },
  );
  fc.assert(property, { seed: 11, numRuns: 3000 });
});

test('serves replace, split and search', () => {
  assert.equal('a1b22'.replace(bounded('(?<n>\\d)+', 'g'), '[$<n>]'), 'a[1]b[2]');
  assert.deepEqual('a, b ,c'.split(bounded('\\s*(,)\\s*')), ['a', ',', 'b', ',', 'c']);
  assert.equal('abc'.search(bounded('c')), 2);
});

for (const source of [
  '^(a+)+$',
  '(a|a)*$b',
  '^(a|aa)+$',
  '^(a*)*$',
  '^(\\w+\\s?)*$',
  '^(.*a){20}$',
  'a*a*a*a*a*a*b',
  '^(?=(a+)+$)',
  '!(?<=^b(a+)+!)',
  '^(a?){40}a{40}$',
  `^${'(?:a|a)'.repeat(60)}$`,
]) {
  test(`gives a verdict where /${source.slice(0, 30)}/ would backtrack without end`, () => {
    assert.equal(new GuardedRegExp(source, 'u').test(`${'a'.repeat(5000)}!`), false);
  });
}

test('keeps the verdicts of everyday patterns, on long texts too', () => {
  const cases = [
    [/^([\w-]+\.?)*\w@([a-z\d]+(-[a-z\d]+)*\.)+[a-z]{2,}$/i, 'first.last@mail.example.org'],
    [/^(?=.{1,253}$)(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)*[a-z]{2,63}$/, 'eu-1.files.example.org'],
    [/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\w-]+(\.[\w-]+)*)?(\+[\w.-]+)?$/, '10.2.33-beta.4+build.77'],
    [/^(?=.*\d)(?=.*[A-Z])(?!.*(.)\1\1).{8,}$/, 'Correct7horse-battery'],
    [/^data:[\w/]+;base64,[A-Za-z\d+/]+=*$/, `data:image/png;base64,${'QUJD'.repeat(250_000)}==`],
  ];
  for (const [pattern, text] of cases) {
    const guarded = new GuardedRegExp(pattern);
    assert.deepEqual([guarded.test(text), guarded.test(`${text}\n`)], [true, false], pattern.source);
  }
});

test('names its limits', () => {
  const text = `${'a'.repeat(100)}!`;
  assert.throws(() => new GuardedRegExp('^(a+)+\\1$').test(text), {
    code: 'limit',
    message: /\/\^\(a\+\)\+\\1\$\/ takes more than its limit of 10,001,010 steps/,
  });
  assert.throws(() => new GuardedRegExp('((a?){999}){999}').test(text), /more than 200,000 parts/);
});
