import type { Rounding } from './decimal.js';
import type { NumberSymbols } from './number-symbols.js';

const EXTENDED = /^((?:'[^']*'|[^';])*;(?:'[^']*'|[^';])*);([^]*)$/;
const OPTION = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\w+))|[^\s,]+/g;

const ROUNDINGS = new Map<string, Rounding>([
  ['up', 'up'],
  ['down', 'down'],
  ['ceiling', 'ceiling'],
  ['floor', 'floor'],
  ['halfUp', 'half-up'],
  ['halfDown', 'half-down'],
  ['halfEven', 'half-even'],
]);

const SYMBOLS = new Map<string, keyof NumberSymbols>([
  ['decimalSeparator', 'decimal'],
  ['groupingSeparator', 'group'],
  ['minusSign', 'minus'],
  ['currencySymbol', 'currency'],
]);

/** Splits off the options that FreeMarker allows after a second semicolon: `0.00;; roundingMode=halfUp`. */
export function readOptions(
  written: string,
  usual: NumberSymbols,
): { pattern: string; rounding: Rounding; symbols: NumberSymbols } {
  const [, pattern = written, options = ''] = EXTENDED.exec(written) ?? [];
  const symbols = { ...usual };
  let rounding: Rounding = 'half-even';
  for (const [option, name = '', ...spellings] of options.matchAll(OPTION)) {
    const value = spellings.join('');
    const symbol = SYMBOLS.get(name);
    const mode = name === 'roundingMode' ? ROUNDINGS.get(value) : undefined;
    if (symbol) symbols[symbol] = value;
    else if (mode) rounding = mode;
    else throw new RangeError(`the number format option ${option} is not supported`);
  }
  return { pattern, rounding, symbols };
}
