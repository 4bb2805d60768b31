import { numberFrom } from '../../exact-number.js';
import type { Language } from '../run.js';
import { Scope } from '../scope.js';
import { joinTexts, needList, needMap, needNumber, toText } from './convert.js';
import { findMethod } from './methods.js';
import { decimal } from './values.js';

/** What PEL and JUEL have in common, since both work on Java's values. */
export const java = {
  globals: new Scope(),
  waitsInPlace: true,
  unary: {
    decimal: (value) => decimal(needNumber(value)),
    long: (digits, run) => numberFrom(toText(digits, run)),
    join: (parts, run) =>
      joinTexts(
        needList(parts).map((part) => part ?? ''),
        '',
        run,
      ),
  },
  shortCircuits: { '&&': (left) => left === false, '||': (left) => left === true },
  method: findMethod,
  toKey: toText,
  items: needList,
  entries: (value) => Object.entries(needMap(value)),
  remove() {
    throw new TypeError('nothing can be deleted here');
  },
} satisfies Partial<Language>;
