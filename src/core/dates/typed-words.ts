import { wellFormed } from './locale-formats.js';
import { DAY } from './wall-clock.js';

/** Each spelling with its number: a month from 1, or a weekday as the days from 1970 to its first. */
export type Names = readonly (readonly [name: string, number: number])[];

export interface DayNames {
  readonly months: Names;
  readonly weekdays: Names;
}

const SHORTEST_ABBREVIATION = 3;

const namesByLocale = new Map<string, DayNames>();

/** In lower case and without accents, which people leave out. */
export function simplified(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i').normalize();
}

/** The names in a language, and the English ones. */
export function dayNames(locale: string): DayNames {
  const known = namesByLocale.get(locale);
  if (known) return known;
  const learn = (type: 'month' | 'weekday', numbers: number[], wallOf: (number: number) => number): Names =>
    [wellFormed(locale), 'en'].flatMap((tag) =>
      // Beside a day, a month has another ending in many languages.
      (['long', 'short'] as const)
        .flatMap((width) => [{ [type]: width }, { [type]: width, day: 'numeric' as const }])
        .flatMap((options) => {
          const format = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory' });
          return numbers.map((number) => {
            const name = format.formatToParts(wallOf(number)).find((part) => part.type === type)?.value;
            return [simplified(name ?? '').replaceAll('.', ''), number] as const;
          });
        })
        .filter(([name]) => /^\P{N}+$/u.test(name)),
    );
  const count = (length: number, first: number): number[] => Array.from({ length }, (_, at) => first + at);
  const names = {
    months: learn('month', count(12, 1), (month) => Date.UTC(1970, month - 1)),
    weekdays: learn('weekday', count(7, 0), (weekday) => weekday * DAY),
  };
  namesByLocale.set(locale, names);
  return names;
}

/** The number that a word is the name of, or the start of one name only. */
export function numberNamed(word: string, names: Names): number | undefined {
  const whole = names.find(([name]) => joined(name) === word);
  if (whole ?? word.length < SHORTEST_ABBREVIATION) return whole?.[1];
  const [only, another] = new Set(
    names.filter(([name]) => name.startsWith(word)).map(([, number]) => number),
  );
  return another === undefined ? only : undefined;
}

/** A name such as `quinta-feira` as one word. */
export function joined(name: string): string {
  return name.replace(/\P{L}/gu, '');
}
