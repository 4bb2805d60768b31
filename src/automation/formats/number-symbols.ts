import { remember } from './remember.js';

export interface NumberSymbols {
  decimal: string;
  group: string;
  minus: string;
  currencyCode: string;
  currency: string;
  /** The locale's own patterns. */
  currencyPattern: string;
  percentPattern: string;
}

/** `Intl` does not say which currency a region has. */
const EURO_REGIONS = 'AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';
const CURRENCIES =
  'AED ARS AUD BRL CAD CHF CNY CZK DKK EGP GBP HKD HUF ILS INR JPY KRW MXN NOK NZD PLN RON RUB SAR SEK SGD TRY TWD UAH USD ZAR';
const NO_CURRENCY = 'XXX';

export const numberSymbols = remember((locale: string): NumberSymbols => {
  const currencyCode = currencyOf(new Intl.Locale(locale).region);
  const partsOf = (value: number, options?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options }).formatToParts(value);
  const money = partsOf(0, { style: 'currency', currency: currencyCode });
  const parts = [...partsOf(-1_000_000.5), ...money];
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return {
    decimal: symbol('decimal'),
    group: symbol('group'),
    minus: symbol('minusSign'),
    currencyCode,
    currency: currencyCode === NO_CURRENCY ? '¤' : symbol('currency'),
    currencyPattern: patternOf(money),
    percentPattern: patternOf(partsOf(0, { style: 'percent' })),
  };
});

function currencyOf(region: string | undefined): string {
  if (!region) return NO_CURRENCY;
  if (EURO_REGIONS.includes(region)) return 'EUR';
  return CURRENCIES.split(' ').find((code) => code.startsWith(region)) ?? NO_CURRENCY;
}

function patternOf(zero: Intl.NumberFormatPart[]): string {
  const signs: Partial<Record<string, string>> = {
    integer: '#,##0',
    decimal: '.',
    currency: '¤',
    percentSign: '%',
  };
  return zero.map(({ type, value }) => signs[type] ?? value).join('');
}
