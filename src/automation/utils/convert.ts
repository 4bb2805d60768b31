import { decodeText } from '../../core/documents/decode.js';
import { numberFrom, writeJson, type ExactNumber } from '../../core/exact-number.js';
import { needMap, needText, parseNumber, toText } from '../../core/expression/java/convert.js';
import { decimal, describe } from '../../core/expression/java/values.js';
import type { Run } from '../../core/expression/run.js';
import { isRecord } from '../../core/expression/values.js';
import { fromBase64, toBase64 } from '../../core/files/base64.js';
import { isExact, isNumber } from '../../core/json.js';
import { withJson } from './arguments.js';
import { readDecimal, separatorsOf, writeDecimal, type Separators } from './formats/decimal-pattern.js';
import { needDigits, roundDigits } from './formats/rounding.js';
import type { Caller, Util } from './util.js';

export const util: Util = {
  toBase64: [1, 1, (_, [value], run) => withBytes(value, run, toBase64)],
  toByteArray: [1, 1, (_, [value], run) => withBytes(value, run, (bytes) => bytes)],
  fromBase64: [1, 1, (_, [text], run) => (text === null ? null : decodeText(decode(text, run)))],
  fromBase64ToBytes: [1, 1, (_, [text], run) => (text === null ? null : decode(text, run))],
  toJson: [1, 1, (_, [value]) => withJson(value)],
  toMap: [1, 1, (_, [value]) => withJson(value, (json) => (json === null ? null : needMap(json)))],
  toMapOrList: [
    1,
    1,
    (_, [value]) => withJson(value, (json) => (json === null || Array.isArray(json) ? json : needMap(json))),
  ],
  toXMLString: [1, 1, ({ context }, [input]) => context.run('transform.json.xml', { input })],
  lazy: [1, 1, ({ context }, [uri], run) => context.fetch(needText(uri, run))],
  toInteger: [1, 1, (_, [value]) => toInteger(value)],
  toLong: [1, 1, (_, [value]) => toInteger(value)],
  toBoolean: [1, 1, (_, [value]) => toBoolean(value)],
  toDecimal: [
    1,
    3,
    (caller, [value, ...rest], run) => {
      if (value === null || value === '') return null;
      const number = toNumber(value, separators(caller, rest.at(-1), run));
      return isExact(number) ? number : decimal(number);
    },
  ],
  toDecimalString: [
    1,
    3,
    (caller, [value, ...rest], run) => {
      if (value === null || value === '') return null;
      const symbols = separators(caller, rest.at(-1), run);
      const isPlain = typeof value === 'string' && parseNumber(value) !== undefined;
      const number = needDigits(isPlain ? value : toNumber(value, symbols));
      return writeDecimal(number, rest.length > 1 ? needText(rest[0], run) : '#.##', symbols);
    },
  ],
};

function withBytes(value: unknown, run: Run, use: (bytes: Uint8Array) => unknown): unknown {
  if (value === null) return null;
  if (value instanceof Blob) return value.arrayBuffer().then((buffer) => use(new Uint8Array(buffer)));
  if (value instanceof Uint8Array) return use(value);
  const text = Array.isArray(value) || isRecord(value) ? writeJson(value) : toText(value, run);
  return use(new TextEncoder().encode(run.made(text)));
}

function decode(text: unknown, run: Run): Uint8Array {
  const bytes = fromBase64(needText(text, run));
  if (!bytes) throw new TypeError(`${describe(text)} is no Base64`);
  return bytes;
}

function toInteger(value: unknown): number | ExactNumber | null {
  const spelt = typeof value === 'string' ? value.trim().toLowerCase() : value;
  if (spelt === true || spelt === 'true') return 1;
  if (spelt === false || spelt === 'false' || spelt === '') return 0;
  return value === null ? null : numberFrom(roundDigits(needDigits(value), 0, 'DOWN'));
}

function toBoolean(value: unknown): boolean {
  if (isNumber(value)) return Number(value) > 0;
  if (typeof value !== 'string') return value !== null && value !== false;
  return !/^(?:false)?$/i.test(value.trim()) && (parseNumber(value) ?? 1) > 0;
}

function toNumber(value: unknown, symbols: Separators): number | ExactNumber {
  if (isNumber(value)) return value;
  if (typeof value !== 'string') throw new TypeError(`a number is needed, not ${describe(value)}`);
  return readDecimal(value, symbols);
}

function separators({ context }: Caller, symbol: unknown, run: Run): Separators {
  return separatorsOf(needText(symbol ?? context.user?.locale ?? 'de', run));
}
