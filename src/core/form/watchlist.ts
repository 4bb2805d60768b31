import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import type { Field } from './field.js';

const BLOCK_SIZE = 100;

/** A result that has changed since it was last asked for. */
export interface Change<Result> {
  readonly field: Field;
  readonly result: Result;
  readonly last?: Result;
}

/**
 * Works out a result for each of many fields, and tells which have changed. An effect could not, as it
 * runs only after the batch. The fields are kept in blocks, so that asking skips most of them unseen.
 */
export class Watchlist<Result> {
  private readonly blocks = new Set<Block<Result>>();
  private readonly blockOf = new Map<Field, Block<Result>>();
  private newest?: Block<Result>;

  constructor(private readonly judge: (field: Field) => Result) {}

  add(field: Field): void {
    if (this.blockOf.has(field)) return;
    if (!this.newest || this.newest.size >= BLOCK_SIZE) this.newest = new Block();
    this.newest.add(
      field,
      computed(() => this.judge(field)),
    );
    this.blocks.add(this.newest);
    this.blockOf.set(field, this.newest);
  }

  delete(field: Field): void {
    const block = this.blockOf.get(field);
    this.blockOf.delete(field);
    block?.delete(field);
    if (block?.size === 0) this.blocks.delete(block);
  }

  changes(): Change<Result>[] {
    return [...this.blocks].flatMap((block) => block.changes());
  }
}

class Block<Result> {
  private readonly watches = new Map<Field, { readonly result: ReadonlySignal<Result>; last?: Result }>();
  private readonly revision = signal(0);
  private readonly results = computed(() => [
    this.revision.value,
    [...this.watches.values()].map(({ result }) => result.value),
  ]);
  private told?: unknown;

  get size(): number {
    return this.watches.size;
  }

  add(field: Field, result: ReadonlySignal<Result>): void {
    this.watches.set(field, { result });
    this.revision.value++;
  }

  delete(field: Field): void {
    this.watches.delete(field);
    this.revision.value++;
  }

  changes(): Change<Result>[] {
    // A computed signal with a subscriber knows that it is current without asking each of its sources.
    if (!this.told) this.results.subscribe(() => undefined);
    if (this.told === this.results.value) return [];
    this.told = this.results.value;
    const changes: Change<Result>[] = [];
    this.watches.forEach((watch, field) => {
      const { last } = watch;
      const result = (watch.last = watch.result.value);
      if (result !== last) changes.push({ field, result, last });
    });
    return changes;
  }
}
