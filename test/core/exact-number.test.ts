import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseJson } from '../../src/core/documents/parse-json.js';
import { ExactNumber, normalDigits, readJson, writeJson } from '../../src/core/exact-number.js';
import { copyJson, isObject, sameJson, typeOf } from '../../src/core/json.js';

const digits = fc.stringMatching(/^-?(0|[1-9][0-9]{0,30})(\.[0-9]{1,30})?([eE][+-]?[0-9]{1,3})?$/, {
  size: 'medium',
});
const settings = { seed: 14, numRuns: 500 };

test('a number that a double holds stays a plain one', () => {
  const text = '[0,-1,1.50,1e3,0.1,0.30000000000000004,9007199254740992,1e21,5e-324,1.0000000000000000000]';
  assert.deepEqual(readJson(text), JSON.parse(text));
  fc.assert(
    fc.property(fc.json(), (json) => assert.deepEqual(readJson(json), JSON.parse(json))),
    settings,
  );
});

test('any other keeps its spelling', () => {
  const text =
    '[9007199254740993,-12345678901234567.89,0.10000000000000001,1E400,1e-400,1000000000000000000000]';
  assert.ok((readJson(text) as unknown[]).every((number) => number instanceof ExactNumber));
  assert.equal(writeJson(copyJson(readJson(text))), text);
});

test('any number survives reading and writing, beside any text', async () => {
  await fc.assert(
    fc.asyncProperty(
      digits,
      fc.string({ unit: fc.constantFrom('"', '\\', ' ', ':', '9007199254740993') }),
      async (number, words) => {
        const quoted = JSON.stringify(words);
        for (const ending of ['', ', // lenient\n']) {
          const written = writeJson(await parseJson(`{${quoted}:[${quoted},${number}${ending}]}`, 'It'));
          const start = `{${quoted}:[${quoted},`;
          assert.ok(written.startsWith(start));
          assert.equal(normalDigits(written.slice(start.length, -2)), normalDigits(number));
        }
      },
    ),
    settings,
  );
});

test('it is a number to the JSON functions, and its digits to a host', () => {
  const id = new ExactNumber('9007199254740993');
  assert.deepEqual(
    [isObject(id), typeOf(id), typeOf(new ExactNumber('1.00000000000000000001'))],
    [false, 'integer', 'number'],
  );
  assert.ok(sameJson(id, new ExactNumber('9007199254740993.0')) && !sameJson(id, 9007199254740992));
  assert.deepEqual([`${id}`, '/r/' + id, Number(id)], ['9007199254740993', '/r/9007199254740993', 2 ** 53]);
  assert.match(JSON.stringify([id]), /^\["?9007199254740993"?\]$/);
  assert.throws(() => new ExactNumber('1,"admin":true'), SyntaxError);
});
