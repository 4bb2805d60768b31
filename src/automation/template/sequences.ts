import { allowSequence, type Budget } from './budget.js';

/** An array, or something that stands for one without the cost of making it. */
export interface Sequence {
  readonly length: number;
  at(index: number): unknown;
}

/** `1..3`, `1..<4`, `1..*3` or `1..` */
export class Range implements Sequence {
  constructor(
    readonly first: number,
    readonly length: number,
    readonly step: 1 | -1,
    /** As a slice, it may reach past the end. */
    readonly isAdaptive = false,
  ) {}

  at(index: number): number {
    return this.first + index * this.step;
  }
}

/** The start of an array that may still grow, so that `list = list + [item]` in a loop takes linear time. */
class Joined implements Sequence {
  readonly length: number;

  constructor(readonly items: unknown[]) {
    this.length = items.length;
  }

  at(index: number): unknown {
    return this.items[index];
  }
}

export function isSequence(value: unknown): value is Sequence {
  return Array.isArray(value) || value instanceof Range || value instanceof Joined;
}

/** A copy of the items. */
export function itemsOf(sequence: Sequence, budget: Budget): unknown[] {
  allowSequence(sequence.length);
  budget.spend(sequence.length);
  const items: unknown[] = [];
  for (let index = 0; index < sequence.length; index++) items.push(sequence.at(index) ?? undefined);
  return items;
}

export function joinSequences(left: Sequence, right: Sequence, budget: Budget): Sequence {
  allowSequence(left.length + right.length);
  const items =
    left instanceof Joined && left.length === left.items.length ? left.items : itemsOf(left, budget);
  for (const item of itemsOf(right, budget)) items.push(item);
  return new Joined(items);
}
