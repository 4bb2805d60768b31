import { needInteger, needNumber, toText } from '../../../core/expression/java/convert.js';
import type { Run } from '../../../core/expression/run.js';
import { groupDigits } from './decimal-pattern.js';
import { needDigits, roundDigits } from './rounding.js';

const SPECIFIER = /%(?:(\d+)\$)?([-+ ,0]*)([1-9]\d*)?(?:\.(\d+))?([^]?)/g;

/** Java's `String.format`, with a decimal point whatever the locale. */
export function printf(pattern: string, args: readonly unknown[], run: Run): string {
  let next = 0;
  let result = '';
  let end = 0;
  for (const match of pattern.matchAll(SPECIFIER)) {
    const [specifier, position, flags = '', width = '0', precision, letter = ''] = match;
    result += pattern.slice(end, match.index);
    end = match.index + specifier.length;
    if (letter === '%' || letter === 'n') {
      result += letter === 'n' ? '\n' : '%';
      continue;
    }
    const value = args[position ? Number(position) - 1 : next++];
    if (value === undefined) throw new TypeError(`there is no value for ${specifier}`);
    const text = convert(
      value,
      letter.toLowerCase(),
      precision === undefined ? undefined : Number(precision),
      run,
    );
    if (text === undefined) throw new SyntaxError(`the format ${specifier} is not supported`);
    run.budget.allowText(result.length + text.length + Number(width));
    const cased = /[A-Z]/.test(letter) ? text.toUpperCase() : text;
    result += pad(
      /[dfe]/i.test(letter) && value !== null ? signed(cased, flags) : cased,
      flags,
      Number(width),
    );
  }
  return result + pattern.slice(end);
}

function convert(
  value: unknown,
  letter: string,
  precision: number | undefined,
  run: Run,
): string | undefined {
  if (letter === 'b') return String(value !== null && value !== false);
  if (letter === 's' || (value === null && 'dfexoc'.includes(letter)))
    return toText(value, run).slice(0, precision);
  switch (letter) {
    case 'd':
      return roundDigits(needDigits(value), 0, 'DOWN');
    case 'f':
      return roundDigits(needDigits(value), precision ?? 6, 'HALF_UP');
    case 'e':
      return needNumber(value)
        .toExponential(precision ?? 6)
        .replace(/(?<=e[+-])\d$/, '0$&');
    case 'x':
    case 'o': {
      const number = needInteger(value);
      return (number < 0 ? number >>> 0 : number).toString(letter === 'x' ? 16 : 8);
    }
    case 'c':
      return typeof value === 'number' ? String.fromCodePoint(value) : toText(value, run);
    default:
      return undefined;
  }
}

function signed(number: string, flags: string): string {
  const grouped = flags.includes(',')
    ? number.replace(/\d+/, (digits) => groupDigits(digits, 3, ','))
    : number;
  return number.startsWith('-') ? grouped : (/[+ ]/.exec(flags)?.[0] ?? '') + grouped;
}

function pad(text: string, flags: string, width: number): string {
  if (flags.includes('-')) return text.padEnd(width);
  if (!flags.includes('0')) return text.padStart(width);
  const sign = /^[-+ ]?/.exec(text)?.[0] ?? '';
  return sign + text.slice(sign.length).padStart(width - sign.length, '0');
}
