import { OmniError } from '../errors.js';

const MOST_ROWS = 1_000_000;

/** For rows that are held all at once. Those that a server pages may be any number. */
export function assertRowCount(count: number, place: string): void {
  if (count <= MOST_ROWS) return;
  const [found, limit] = [count, MOST_ROWS].map((number) => number.toLocaleString('en'));
  throw new OmniError('limit', `${place} has ${found} rows, and the limit is ${limit}.`);
}
