import { type ExactNumber, isAnyExactNumber, normalDigits, numberFrom } from './exact-number.js';
import { isExact, isList, isObject } from './json.js';
import { compareNumbers } from './validation/compare-numbers.js';

/** A quoted text, which is left alone, or a number that is not part of a name. */
const QUERY_TOKEN = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![\w.])-?\d[\d.]{15,}/g;

/**
 * Runs a JSONPath or JMESPath library, which knows only doubles. Each exact number, in the data and in the query,
 * is replaced by a double of its own next to its value, and put back in the result. So two ids never count as one.
 */
export function queryExactly(
  data: unknown,
  query: string,
  run: (data: unknown, query: string) => unknown,
): unknown {
  if (!isAnyExactNumber() && !/\d{16}/.test(query)) return run(data, query);
  const exact: ExactNumber[] = [];
  const taken = new Set<number>();
  const note = (value: unknown): unknown => {
    if (isExact(value)) exact.push(value);
    else if (typeof value === 'number') taken.add(value);
    return value;
  };
  const inQuery = (change: (value: unknown) => unknown): string =>
    query.replace(QUERY_TOKEN, (token) =>
      /^['"]/.test(token) ? token : spell(token, change(numberFrom(token))),
    );
  mapLeaves(data, note);
  inQuery(note);
  if (!exact.length) return run(data, query);

  const substitutes = new Map<string, number>();
  const originals = new Map<unknown, unknown>();
  let previous = -Number.MAX_VALUE;
  for (const number of exact.sort(compareNumbers)) {
    if (substitutes.has(normalDigits(number))) continue;
    let double = Math.min(Math.max(Number(number), previous), Number.MAX_VALUE / 2);
    while (taken.has(double)) double += Math.max(Math.abs(double) * Number.EPSILON, Number.MIN_VALUE);
    taken.add((previous = double));
    substitutes.set(normalDigits(number), double);
    originals.set(double, number);
    if (query.includes('to_string')) originals.set(String(double), number.digits);
  }
  const substitute = (value: unknown): unknown =>
    isExact(value) ? substitutes.get(normalDigits(value)) : value;
  const found = run(mapLeaves(data, substitute), inQuery(substitute));
  return mapLeaves(found, (value) => originals.get(value) ?? value);
}

/** With an exponent, since JSONPath refuses a whole number past 2^53. */
function spell(token: string, value: unknown): string {
  return typeof value === 'number' && Number.isFinite(value) ? value.toExponential() : token;
}

/** A part that occurs many times is visited once, as a query can make a result of exponential size cheaply. */
function mapLeaves(
  value: unknown,
  change: (leaf: unknown) => unknown,
  done = new Map<unknown, unknown>(),
): unknown {
  if (!isList(value) && !isObject(value)) return change(value);
  const map = (part: unknown): unknown => mapLeaves(part, change, done);
  const mapped =
    done.get(value) ??
    (isList(value)
      ? value.map(map)
      : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part)])));
  done.set(value, mapped);
  return mapped;
}
