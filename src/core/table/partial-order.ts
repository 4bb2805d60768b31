import { STRIDE, type Work } from './slices.js';

interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span this short is sorted at once. */
const SHORT = 512;
const SAMPLE = 127;

/**
 * Sorts only as much as is asked for: a quicksort that leaves alone the spans which nobody looks at. The first
 * page costs about one comparison a row, and later pages build on it.
 */
export class PartialOrder {
  /** Each holds the right items, in any order. */
  private unsorted: Span[];

  /** `compare` must never give 0 for two items. The array is rearranged in place. */
  constructor(
    readonly items: Uint32Array,
    private readonly compare: (a: number, b: number) => number,
  ) {
    this.unsorted = [{ from: 0, to: items.length }];
  }

  /** Puts the items of this span in their final places. Work that is dropped half-way does no harm. */
  *settle(wanted: Span): Work<void> {
    for (;;) {
      const span = this.unsorted.find(({ from, to }) => from < wanted.to && to > wanted.from);
      if (!span) return;
      const isShort = span.to - span.from <= SHORT;
      if (isShort) this.items.subarray(span.from, span.to).sort(this.compare);
      const parts = isShort ? [] : yield* this.split(span, this.pivotFor(span, wanted));
      this.unsorted = this.unsorted.flatMap((other) => (other === span ? parts : other));
      yield;
    }
  }

  /** A sample's item that should lie just past the wanted span, so that the larger part can be left. */
  private pivotFor({ from, to }: Span, wanted: Span): number {
    const step = (to - from) / SAMPLE;
    const sample = Array.from({ length: SAMPLE }, (_, i) => this.at(from + Math.floor((i + 0.5) * step)));
    const [start, end] = [(wanted.from - from) / step, (wanted.to - from) / step];
    const middle = SAMPLE / 2;
    const rank = end < middle ? end + 2 : start > middle ? start - 2 : middle;
    return sample.sort(this.compare)[Math.floor(rank)] ?? 0;
  }

  private *split({ from, to }: Span, pivot: number): Work<Span[]> {
    const last = to - 1;
    this.swap(this.items.indexOf(pivot, from), last);
    let boundary = from;
    for (let index = from; index < last; index++) {
      if (this.compare(this.at(index), pivot) < 0) this.swap(index, boundary++);
      if (index % STRIDE === 0) yield;
    }
    this.swap(boundary, last);
    return [
      { from, to: boundary },
      { from: boundary + 1, to },
    ];
  }

  private at(index: number): number {
    return this.items[index] ?? 0;
  }

  private swap(a: number, b: number): void {
    const item = this.at(a);
    this.items[a] = this.at(b);
    this.items[b] = item;
  }
}
