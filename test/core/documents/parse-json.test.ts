import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseJson } from '../../../src/core/documents/parse-json.js';

test('comments and trailing commas are accepted, and __proto__ stays a key', async () => {
  const text = '\uFEFF// note\n{ "__proto__": { "a": [1, 2,], }, /* more */ "url": "http://x/*y*/", }';
  assert.deepEqual(
    await parseJson(text, 'a.json'),
    JSON.parse('{"__proto__":{"a":[1,2]},"url":"http://x/*y*/"}'),
  );
});

test('a fault is named with its place', async () => {
  for (const [text, message] of [
    [
      '{\r\n  "a": 1\r\n  "b": 2\r\n}',
      /^a\.json is not valid JSON: a comma is missing at line 3, column 3\.$/,
    ],
    ['{"type": "object",\n  "properties": {', /closing } is missing at line 2, column 18/],
    ["{'a': 1}", /double quotes.*line 1, column 2/],
    ['// nothing else', /a value is missing/],
    [' \n', /a\.json is empty/],
    ['\n<!-- x --><!DOCTYPE html><title>Log in</title>', /HTML page.*sign-in/],
    ['['.repeat(100_000), /nested too deeply/],
  ]) {
    await assert.rejects(parseJson(text, 'a.json'), { name: 'OmniError', code: 'parse', message });
  }
});

test('any text gives a value or a parse error', async () => {
  const piece = fc.constantFrom(...'{}[],:"\\\n -.e0', '"a"', '1', 'null', '//', '/*', '*/');
  await fc.assert(
    fc.asyncProperty(fc.array(piece), (pieces) =>
      parseJson(pieces.join(''), 'a.json').then(
        (value) => value !== undefined,
        (error) => error.code === 'parse',
      ),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
