import { Decimal } from '../../formats/decimal.js';
import { simplify } from '../arithmetic.js';
import { displayBoolean, displayMoment, displayNumber } from '../display.js';
import { Markup } from '../markup.js';
import { fail } from '../problem.js';
import {
  asBoolean,
  asHash,
  asMoment,
  asSequence,
  asString,
  isNumeric,
  keysIn,
  kindOf,
  Match,
  Matches,
  mismatch,
  needHash,
  needNumber,
  needString,
} from '../values.js';
import { taking, type Table, type Use } from './builtin.js';
import { escapeJson } from './escapes.js';

function string(value: unknown, { args, rendering }: Use): unknown {
  const { settings } = rendering;
  const truth = asBoolean(value);
  if (truth !== undefined) {
    if (args.length === 1) fail('?string takes two arguments for a boolean');
    return args.length === 0 ? displayBoolean(truth, settings.boolean) : args.map(needString)[truth ? 0 : 1];
  }
  if (args.length > 1) mismatch('a boolean', value);
  if (isNumeric(value)) return displayNumber(value, needString(args[0] ?? settings.number), rendering);
  const moment = asMoment(value);
  if (moment) return displayMoment(moment, needString(args[0] ?? settings[moment.kind]), rendering);
  return args.length === 0 ? needString(value) : mismatch('a number or date', value);
}

export function computerText(value: unknown, { rendering }: Pick<Use, 'rendering'>): string {
  if (isNumeric(value)) return displayNumber(value, 'c', rendering);
  const text = asString(value);
  if (text !== undefined) return `"${escapeJson(text)}"`;
  return String(asBoolean(value) ?? mismatch('a number, boolean or string', value));
}

function keys(value: unknown, { rendering }: Use): string[] {
  const names = keysIn(needHash(value));
  rendering.budget.spend(names.length);
  return names;
}

const isSequence = (value: unknown): boolean => asSequence(value) !== undefined;
const isHash = (value: unknown): boolean => asHash(value) !== undefined;
const isMacro = (value: unknown): boolean => kindOf(value) === 'a macro';

/** Built-ins for hashes, and for more than one type. */
export const GENERAL: Table<unknown> = {
  string: { ...taking(0, 2, string), takesKey: true },
  c: computerText,
  long: (value) => asMoment(value)?.instant ?? simplify(Decimal.of(needNumber(value)).round(0, 'down')),
  size: (value, use) =>
    (asSequence(value) ?? (isHash(value) ? keys(value, use) : mismatch('a sequence or hash', value))).length,
  keys,
  values: (value, { rendering }) => rendering.entries(needHash(value)).map(([, member]) => member),
  groups(value) {
    if (value instanceof Matches) return value.whole?.groups ?? fail('the text does not match');
    return value instanceof Match ? value.groups : mismatch('a result of ?matches', value);
  },
  is_string: (value) => asString(value) !== undefined,
  is_number: isNumeric,
  is_boolean: (value) => asBoolean(value) !== undefined,
  is_date: (value) => asMoment(value) !== undefined,
  is_date_like: (value) => asMoment(value) !== undefined,
  is_date_only: (value) => asMoment(value)?.kind === 'date',
  is_time: (value) => asMoment(value)?.kind === 'time',
  is_datetime: (value) => asMoment(value)?.kind === 'datetime',
  is_sequence: isSequence,
  is_indexable: isSequence,
  is_enumerable: isSequence,
  is_hash: isHash,
  is_hash_ex: isHash,
  is_macro: isMacro,
  is_directive: isMacro,
  is_markup_output: (value) => value instanceof Markup,
};
