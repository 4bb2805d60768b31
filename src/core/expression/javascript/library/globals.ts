import { Scope } from '../../scope.js';
import { Builtin, each, type Body } from '../builtin.js';
import { toNumber, toText } from '../convert.js';
import { arrayType } from './array.js';
import { dateType } from './date.js';
import { json } from './json.js';
import { math, numberType, parsers } from './number.js';
import { objectType } from './object.js';
import { promiseType } from './promise.js';
import { regExpType } from './regexp.js';
import { setType } from './set.js';
import { stringType } from './string.js';

/** An error records the engine's stack, which is slow. */
const STEPS_PER_ERROR = 100;

/** Every run shares these, so each is a constant that is frozen or has no members to write. */
const GLOBALS = {
  undefined,
  NaN,
  Infinity,
  Array: arrayType,
  Boolean: new Builtin(([value]) => Boolean(value)),
  Date: dateType,
  JSON: json,
  Math: math,
  Number: numberType,
  Object: objectType,
  Promise: promiseType,
  RegExp: regExpType,
  Set: setType,
  String: stringType,
  Error: errorType(Error),
  RangeError: errorType(RangeError),
  TypeError: errorType(TypeError),
  ...parsers,
  isFinite: new Builtin(([value], run) => Number.isFinite(toNumber(value, run))),
  isNaN: new Builtin(([value], run) => Number.isNaN(toNumber(value, run))),
  decodeURI: textFunction(decodeURI),
  decodeURIComponent: textFunction(decodeURIComponent),
  encodeURI: textFunction(encodeURI),
  encodeURIComponent: textFunction(encodeURIComponent),
  console: Object.freeze(each('debug error info log warn', () => new Builtin(() => undefined))),
};

export const globals = new Scope();
for (const [name, value] of Object.entries(GLOBALS)) globals.define(name, value, true);

function textFunction(convert: (text: string) => string): Builtin {
  return new Builtin(([text], run) => run.made(convert(toText(text, run))));
}

function errorType(type: new (message: string) => Error): Builtin {
  const construct: Body = ([message = ''], run) => {
    run.budget.spend(STEPS_PER_ERROR);
    return new type(toText(message, run));
  };
  return new Builtin(construct, { construct, isInstance: (value) => value instanceof type });
}
