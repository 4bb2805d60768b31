import type { Run } from '../run.js';

/** The fewest and the most arguments that a method takes, and what it does. */
export type Method<Self> = readonly [
  least: number,
  most: number,
  body: (self: Self, args: unknown[], run: Run) => unknown,
];

export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

export function checkCount(name: string, given: number, least: number, most: number): void {
  if (given >= least && given <= most) return;
  const range = least === most ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  throw new TypeError(`${name}() takes ${range} argument${range === 1 ? '' : 's'}, not ${given}`);
}
