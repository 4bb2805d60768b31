import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createDateCodec } from '../../src/core/dates/date-codec.js';
import { OmniError } from '../../src/core/errors.js';
import { readAmount } from '../../src/core/numbers/amount.js';
import { readNumber, writeNumber } from '../../src/core/numbers/number-text.js';
import { fromPointer, toPointer, valueAt } from '../../src/core/pointer.js';
import { parseDataPath } from '../../src/core/schema/data-path.js';
import { isPassive } from '../../src/core/uri/passive.js';
import {
  isBackendUri,
  resolveCommand,
  resolveMapping,
  resolveReference,
} from '../../src/core/uri/reference.js';

const SEEDED = { seed: 11, numRuns: 1500 };
const locales = fc.constantFrom('en', 'en-GB', 'de', 'de-CH', 'fr', 'ar', 'ja', 'hi', 'no such');

/** Texts made of a grammar's own pieces, with now and then any character, or half of one. */
function textsOf(pieces: string, maxLength = 10) {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(' ', ...pieces.split(/\s+/)) },
    fc.constantFrom('\n', '\0', '\ud800', '\u202e', '\u00a0'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  return fc.array(piece, { maxLength }).map((all) => all.join(''));
}

async function unlessRefused(read) {
  try {
    return await read();
  } catch (thrown) {
    assert.ok(thrown instanceof OmniError, thrown);
    return undefined;
  }
}

test('any reference gives a URI, and one that counts as passive runs nothing', () => {
  const references =
    textsOf(`$uri: uri: property: property-value: command: pipeline: drive: global/ /pipeforce/
    property.list a.b ?filter= ? & = | || # @ @value / // . .. % %2 %23 #{var.property.uuid} https: javascript: " ;`);
  const roles = fc.constantFrom(undefined, 'document', 'output');
  const property = fc.property(references, references, roles, (reference, base, role) => {
    const uris = [
      resolveReference(reference, { base, role }),
      resolveCommand(reference),
      resolveMapping(reference, base),
    ];
    for (const uri of uris) {
      assert.equal(typeof uri, 'string');
      if (isPassive(uri))
        assert.doesNotMatch(uri, /^(\$uri:(command|pipeline):|\$uri:property:.*[#@]|javascript:)/s);
    }
    if (reference.startsWith('$uri:')) assert.ok(isBackendUri(resolveReference(reference, { base })));
  });
  fc.assert(property, SEEDED);
});

test('any data path gives keys that reach no prototype, or our error', async () => {
  const paths = textsOf(`$ @ . $. @. [ ] [0] [" "] [' '] \\ / ~ ~0 ~1 a 0 * __proto__ constructor length`);
  const property = fc.asyncProperty(paths, async (text) => {
    const path = await unlessRefused(() => parseDataPath(text, 'here'));
    if (!path) return;
    assert.deepEqual(fromPointer(toPointer(path.keys)), path.keys);
    const found = valueAt({ a: [] }, path.keys);
    assert.ok(['{"a":[]}', '[]'].includes(JSON.stringify(found)) || found === undefined);
  });
  await fc.assert(property, SEEDED);
});

test('any keys can be written as a data path', () => {
  const property = fc.property(fc.array(textsOf(`a . [ ] " ' \\ $ @`, 4)), (keys) => {
    const text = `$${keys.map((key) => `["${key.replace(/["\\]/g, '\\$&')}"]`).join('')}`;
    assert.deepEqual(parseDataPath(text, 'here').keys, keys);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('any text gives a finite number that reads back the same, or none', () => {
  const numbers = textsOf(
    `0 1 9 12 000 999 9007199254740993 . , ' - + e E e308 e-400 ٣ ٫ ３ − € 0x NaN Infinity`,
    6,
  );
  const property = fc.property(numbers, locales, (text, locale) => {
    const value = readNumber(text, locale);
    if (value !== undefined) assert.ok(Number.isFinite(value));
    if (value !== undefined) assert.equal(readNumber(writeNumber(value, locale), locale), value);
    const amount = readAmount(text, { locale, sign: '€', type: 'string' });
    if (!amount.fault) assert.match(amount.value, /^-?\d+(\.\d+)?$/);
  });
  fc.assert(property, SEEDED);
});

test('any text, format and mask give a date that can be shown, a fault, or our error', async () => {
  const dates = textsOf(
    `0 1 02 12 13 24 29 31 60 2027 0000 99999 2027-03-02 09:15 - . / : T Z +14:00 -99 PM März ٣`,
    7,
  );
  const patterns = fc.oneof(
    fc.constant(undefined),
    textsOf(
      `yyyy yy YYYY MM MMMM dd do DD EEE HH hh mm ss SSS a X xxx P PPPP p t T Q w ' '' [ ] ( \\ - . :`,
      6,
    ),
  );
  const kind = fc.constantFrom('date', 'time', 'date-time');
  const options = fc.record({ kind, locale: locales, displayFormat: patterns, mask: patterns });
  const property = fc.asyncProperty(options, fc.array(dates, { minLength: 5 }), async (given, texts) => {
    const codec = await unlessRefused(() => createDateCodec(given));
    if (!codec) return;
    const shown = codec.showParts({ year: 2027, month: 3, day: 2, hour: 9, minute: 15, second: 0 });
    for (const text of [shown, ...texts]) {
      assert.doesNotMatch(codec.show(text) ?? '', /NaN|undefined/);
      const result = codec.read(text);
      if ('value' in result) assert.doesNotMatch(codec.show(result.value), /NaN|undefined/);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 600 });
});
