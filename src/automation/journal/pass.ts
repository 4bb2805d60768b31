import { toOmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { causesOf, Interruption, isLoadFailure, type Reason } from './interruption.js';
import type { Journal } from './journal.js';
import { PropertyLocks } from './property-locks.js';
import { PropertyUpdates } from './property-updates.js';
import { isEffect, type CallRecord } from './records.js';

/** One way through a run from its start. A call that the journal has is answered from there, and is not made again. */
export class Pass {
  /** The keys of the calls so far, in the order in which they ended. */
  readonly trail: string[] = [];
  readonly updates: PropertyUpdates = new PropertyUpdates((since) => this.restartFrom(since));
  readonly locks: PropertyLocks;
  interruption?: Interruption;
  private staleSince = 0;
  private readonly running = new Set<Promise<unknown>>();
  /** How long the trail was when a step failed. */
  private readonly failures = new Map<Error, number>();

  constructor(
    readonly journal: Journal,
    private readonly context: Context,
    /** An earlier pass has gone by a value that turned out to be stale. */
    readonly isRestart: boolean,
  ) {
    this.locks = new PropertyLocks(context);
  }

  visit(key: string, record: CallRecord): void {
    this.updates.follow(record, this.trail.push(key) - 1);
    if (record.writes) this.locks.releaseUnless((path) => this.updates.isAwaitingWrite(path));
  }

  track<Result>(call: Promise<Result>): Promise<Result> {
    this.running.add(call);
    return call.finally(() => this.running.delete(call));
  }

  /** A script may have left calls under way. */
  async end(): Promise<void> {
    while (this.running.size) await Promise.allSettled(this.running);
    this.locks.release();
  }

  interrupt(reason: Reason, cause: unknown): Interruption {
    return (this.interruption ??= new Interruption(reason, cause));
  }

  throwIfInterrupted(): void {
    if (this.interruption) throw this.interruption;
  }

  /** Only a stored run can be left for later. Says whether it is. */
  postponeOn(thrown: unknown): boolean {
    const isLeft = Boolean(this.journal.address) && isLoadFailure(thrown, this.context.options);
    if (isLeft) this.interrupt('postponed', thrown);
    return isLeft;
  }

  /** A rollback undoes the steps before it too, so that a retry has them all to do. */
  noteFailure(error: Error, isRolledBack: boolean): void {
    this.failures.set(error, isRolledBack ? 0 : this.trail.length);
  }

  /** Whether the run ended in a call to the outside that may have taken effect. */
  endsUnknown(thrown: unknown): boolean {
    const { message } = toOmniError(thrown);
    const isLost = (record?: CallRecord): boolean =>
      record?.kind === 'outside' &&
      record.error?.outcome === 'unknown' &&
      message.includes(record.error.message);
    return this.interruption?.reason === 'unknown' || this.trail.some((key) => isLost(this.journal.get(key)));
  }

  /** Drops the stale read, and whatever was read or computed after it. Effects stay. */
  forgetStale(): void {
    // A request is made again only if its parameters turn out to differ.
    this.forget(
      this.trail.slice(this.staleSince),
      (record) => !record.parameters && this.canReadAgain(record),
    );
  }

  /** Drops what a retry is to do again: the call that failed, and all that was done about its failure. */
  forgetFailed(thrown: unknown): void {
    const { trail, journal, interruption } = this;
    let end = Math.min(trail.length, ...[...causesOf(thrown)].flatMap((one) => this.failures.get(one) ?? []));
    const { message } = toOmniError(thrown);
    const isDone = (record?: CallRecord): boolean =>
      isEffect(record) && !(record?.error && message.includes(record.error.message));
    while (end > 0 && !isDone(journal.get(trail[end - 1] ?? ''))) end--;
    this.forget(trail.slice(end), () => true);

    const reached = new Set(trail);
    for (const [key, record] of journal.all().records) {
      const isUnknown = record?.kind === 'outside' && record.isOpen;
      if (isUnknown || (interruption?.reason === 'diverged' && !reached.has(key))) journal.set(key, null);
    }
    if (interruption) return;
    // The cause may be mended in the pipeline, its variables or a property that it has read.
    this.forget(
      trail,
      (record) => record.kind === 'input' || (record.reads?.length === 1 && this.canReadAgain(record)),
    );
  }

  /** Not if the run has written the property since: it would take its own write for what it started from. */
  private canReadAgain({ kind, reads = [] }: CallRecord): boolean {
    return kind === 'read' && !reads.some((read) => this.updates.isOverwritten(read));
  }

  private forget(keys: readonly string[], isMeant: (record: CallRecord) => boolean): void {
    for (const key of keys) {
      const record = this.journal.get(key);
      if (record && isMeant(record)) this.journal.set(key, null);
    }
  }

  private restartFrom({ since, error }: { since: number; error: Error }): never {
    if (!this.interruption) this.staleSince = since;
    throw this.interrupt('stale', error);
  }
}
