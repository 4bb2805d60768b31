import { numberFrom, type ExactNumber } from '../exact-number.js';
import { knownNumber } from '../i18n/known-spellings.js';
import type { Translator } from '../i18n/translator.js';
import { asNumber, asText, isExact, isList, member, sameJson, textOf, type Json } from '../json.js';
import { separatorLocale, writeAmount } from '../numbers/amount.js';
import { plainDecimal } from '../numbers/plain-decimal.js';
import type { Choice } from '../schema/choices.js';
import type { ColumnSpec } from '../schema/row-schema.js';
import { linesOfHtml } from '../text/html-lines.js';
import type { CellType } from './cell-type.js';
import { dateCells } from './date-cells.js';

const TEXT: CellType = { kind: 'text', text: textOf };
const MASKED: CellType = { kind: 'masked', text: () => '••••••' };
const NUMERIC = { kind: 'number', rank: numberOf, plain: numberOf } as const;

/** Given as text, such a number loses no digit in `Intl`. */
const WHOLE_IN_INTL = /^-?\d{1,100}(\.\d{1,20})?$/;

/** The type of a column's values, or of their items if they are arrays. */
export function cellTypeOf(
  { spec, style, sensitive }: ColumnSpec,
  translator: Translator,
): CellType | Promise<CellType> {
  const { type, variant, options, limits, choices, fileNameKey } = spec;
  const { format, mask } = limits;
  const { locale } = translator;
  if (sensitive) return MASKED;
  if (style.labelKeys) return TEXT;
  if (fileNameKey) return { kind: 'file', text: (value) => textOf(member(value, fileNameKey)) };
  if (type === 'boolean' && !choices?.some(({ value, label }) => label !== textOf(value))) {
    return booleanCells(
      asText(options.trueLabel) ?? translator.say({ key: 'yes' }),
      asText(options.falseLabel) ?? translator.say({ key: 'no' }),
    );
  }
  if (choices?.length) return choiceCells(choices, type === 'number' || type === 'integer');
  if (variant === 'currency') return currencyCells(spec, locale);
  if (format === 'date' || format === 'time' || format === 'date-time') {
    return dateCells({ kind: format, locale, mask, displayFormat: asText(options.dateFormat) });
  }
  if (variant === 'datetimeperiod')
    return dateCells({ kind: 'date-time', locale, displayFormat: asText(options.dateFormat) });
  if (type === 'number' || type === 'integer' || variant === 'slider')
    return numberCells(locale, type !== 'integer');
  if (variant === 'texteditor')
    return { kind: 'text', text: (value) => linesOfHtml(textOf(value)).join(' ') };
  if (variant === 'instanceselect' || variant === 'sourceselect')
    return { kind: 'text', text: displayOfRecord };
  return TEXT;
}

function booleanCells(yes: string, no: string): CellType {
  const rank = (value: Json): number | undefined => (typeof value === 'boolean' ? Number(value) : undefined);
  return {
    kind: 'boolean',
    rank,
    text: (value) => (typeof value === 'boolean' ? (value ? yes : no) : textOf(value)),
  };
}

function choiceCells(choices: readonly Choice[], isNumeric: boolean): CellType {
  const labels = new Map(choices.map(({ value, label }) => [value, label]));
  const labelOf = (value: Json): string | undefined =>
    typeof value === 'object'
      ? choices.find((choice) => sameJson(choice.value, value))?.label
      : labels.get(value);
  return {
    kind: 'choice',
    rank: isNumeric ? numberOf : undefined,
    text: (value) => labelOf(value) ?? textOf(value),
  };
}

/** Integers are often years or ids, so they get no thousands separators. */
function numberCells(locale: string, grouped: boolean): CellType {
  let format: Intl.NumberFormat | undefined;
  const write = (number: number | ExactNumber): string => {
    if (isExact(number)) {
      if (!WHOLE_IN_INTL.test(number.digits)) return number.digits;
    } else {
      if (Number.isSafeInteger(number) && (!grouped || Math.abs(number) < 10_000)) return String(number);
      const known = grouped && knownNumber(number, locale);
      if (known) return known;
    }
    format ??= new Intl.NumberFormat(locale, {
      maximumFractionDigits: 20,
      useGrouping: grouped && 'min2',
      numberingSystem: 'latn',
    });
    return format.format(isExact(number) ? (number.digits as `${number}`) : number);
  };
  return {
    ...NUMERIC,
    text(value) {
      // So many digits in a text are a code, such as a card's number.
      const number = /^\s*-?\d{16}/.test(asText(value) ?? '') ? undefined : numberOf(value);
      return number === undefined ? textOf(value) : write(number);
    },
  };
}

function currencyCells({ options, type }: ColumnSpec['spec'], language: string): CellType {
  const locale = separatorLocale(asText(options.currencySeparator) ?? language) ?? language;
  const amount = { locale, sign: textOf(options.currencyType), type };
  return {
    ...NUMERIC,
    amount,
    text(value) {
      const decimal = plainDecimal(value);
      return decimal === undefined
        ? textOf(value)
        : `${amount.sign}\u00a0${writeAmount(decimal, amount)}`.trimStart();
    },
  };
}

/** A number with all its digits, also where a text holds it, as for money. */
function numberOf(value: Json): number | ExactNumber | undefined {
  if (isExact(value)) return value;
  const number = asNumber(value);
  const mayBeRounded = typeof value === 'string' && value.length > 15 && number !== undefined;
  return mayBeRounded ? numberFrom(value.trim().replace(/^(-?)0+(?=\d)/, '$1')) : number;
}

function displayOfRecord(value: Json): string {
  const display = member(value, 'display');
  return isList(display) ? display.map((entry) => textOf(member(entry, 'value'))).join(' · ') : textOf(value);
}
