import { Callable } from '../call.js';
import type { Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';
import { listMethods, mapMethods } from './collection-methods.js';
import { needInteger, needNumber, toText } from './convert.js';
import { checkCount, type Method, type Methods } from './method.js';
import { textMethods } from './text-methods.js';
import {
  calculateLong,
  compareNumeric,
  decimal,
  describe,
  equal,
  isNumeric,
  numberOf,
  type Numeric,
} from './values.js';

const objectMethods: Methods<unknown> = {
  toString: [0, 0, (self: unknown, _: unknown[], run: Run) => toText(self, run)] as const,
  equals: [1, 1, (self, [other], run) => equal(self, other, run)],
};

const numberMethods: Methods<Numeric> = {
  intValue: [0, 0, needInteger],
  longValue: [0, 0, (self) => calculateLong('+', self, 0) ?? needInteger(self)],
  doubleValue: [0, 0, (self) => decimal(numberOf(self))],
  floatValue: [0, 0, (self) => decimal(numberOf(self))],
  isNaN: [0, 0, (self) => Number.isNaN(self)],
  compareTo: [
    1,
    1,
    (self, [other]) => Math.sign(compareNumeric(self, isNumeric(other) ? other : needNumber(other))),
  ],
};

const booleanMethods: Methods<boolean> = { booleanValue: [0, 0, (self) => self] };

class BoundMethod extends Callable {
  constructor(
    private readonly self: unknown,
    private readonly name: string,
    private readonly method: Method<never>,
  ) {
    super();
  }

  call(args: unknown[], run: Run): unknown {
    const [least, most, body] = this.method;
    checkCount(this.name, args.length, least, most);
    if (typeof this.self === 'string') run.budget.scan(this.self.length);
    const result = body(this.self as never, args, run) ?? null;
    return typeof this.self === 'string' ? run.made(result) : result;
  }
}

/** The Java method of that name, bound to `target`. */
export function findMethod(target: unknown, name: string): Callable {
  if (isNothing(target)) throw new TypeError(`cannot call ${name}() on null`);
  const table = [methodsOf(target), objectMethods].find((methods) => Object.hasOwn(methods, name));
  const method = table?.[name];
  if (!method) throw new TypeError(`the method ${name}() is not supported on ${describe(target)}`);
  return new BoundMethod(target, name, method);
}

function methodsOf(target: unknown): Methods<never> {
  if (typeof target === 'string') return textMethods;
  if (typeof target === 'boolean') return booleanMethods;
  if (Array.isArray(target)) return listMethods;
  if (isNumeric(target)) return numberMethods;
  return isRecord(target) ? mapMethods : {};
}
