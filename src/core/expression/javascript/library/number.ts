import type { ExactNumber } from '../../../exact-number.js';
import { isExact } from '../../../json.js';
import { Builtin, each, localized, native, simple, type Methods } from '../builtin.js';
import { toNumber, toText } from '../convert.js';

export const numberMethods: Methods<number> = {
  ...each('toExponential toFixed toPrecision toString valueOf', (name) => simple(name, 'number')),
  toLocaleString: localized('toLocaleString'),
};

/** As text it keeps its digits. Whatever calculates takes the nearest double. */
export const exactNumberMethods: Methods<ExactNumber> = each(
  Object.keys(numberMethods).join(' '),
  (name) => (self, args, run) =>
    name === 'toString' && !args.length ? self.digits : numberMethods[name]?.(Number(self), args, run),
);

export const parsers = {
  parseFloat: new Builtin(([text], run) => parseFloat(toText(text, run))),
  parseInt: new Builtin(([text, radix], run) => parseInt(toText(text, run), toNumber(radix, run))),
};

export const numberType = new Builtin((args, run) => (args.length > 0 ? toNumber(args[0], run) : 0), {
  isInstance: () => false,
  statics: {
    ...parsers,
    ...each(
      'isFinite isInteger isNaN isSafeInteger',
      (name) => new Builtin(([value]) => native(Number, name, [isExact(value) ? Number(value) : value])),
    ),
    ...each(
      'EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY',
      (name): unknown => Reflect.get(Number, name),
    ),
  },
});

export const math = Object.freeze({
  ...each('E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2', (name): unknown => Reflect.get(Math, name)),
  ...each(
    'abs acos asin atan atan2 cbrt ceil cos exp floor hypot log log10 log2 pow random round sign sin sqrt tan trunc',
    (name) => new Builtin((args, run) => simple(name, 'number')(Math, args, run)),
  ),
  max: extreme(Math.max),
  min: extreme(Math.min),
});

/** Pair by pair, since a long spread list would overflow the engine's stack. */
function extreme(pick: (...numbers: number[]) => number): Builtin {
  return new Builtin((args, run) =>
    args.reduce<number>((best, arg) => pick(best, toNumber(arg, run)), pick()),
  );
}
