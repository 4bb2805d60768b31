import { Failure, toFailure } from './failure.js';
import { isRecord } from './values.js';

const MAX_STEPS = 5_000_000;
const MAX_CALL_DEPTH = 100;
const MAX_TEXT_LENGTH = 10_000_000;
const MAX_LIST_LENGTH = 1_000_000;

const CHARACTERS_PER_STEP = 64;
const PATTERN_STEPS_PER_STEP = 16;
const STEPS_TO_UNWIND = 50;

/** What one run may use. Once a limit is passed every later step fails too, so code cannot catch it. */
export class Budget {
  #steps = MAX_STEPS;
  #depth = 0;
  #stop?: Failure;

  spend(steps = 1): void {
    this.#steps -= steps;
    if (this.#stop) throw this.#stop;
    if (this.#steps < 0) this.#refuse('the code takes more than', MAX_STEPS, 'steps');
  }

  /** Pays for a quick native pass over so many characters. */
  scan(characters: number): void {
    this.spend(characters / CHARACTERS_PER_STEP);
  }

  /** Pays for the steps of a regular expression. */
  match(steps: number): void {
    this.spend(steps / PATTERN_STEPS_PER_STEP);
  }

  allowText(length: number): void {
    if (length > MAX_TEXT_LENGTH) this.#refuse('a text is longer than', MAX_TEXT_LENGTH, 'characters');
  }

  allowList(length: number): void {
    if (length > MAX_LIST_LENGTH) this.#refuse('a list is longer than', MAX_LIST_LENGTH, 'items');
  }

  nested<Result>(call: () => Result): Result {
    if (this.#depth >= MAX_CALL_DEPTH) this.#refuse('calls are nested more than', MAX_CALL_DEPTH, 'deep');
    this.#depth++;
    try {
      return call();
    } finally {
      this.#depth--;
    }
  }

  /**
   * Pays for all of a value that goes to the host. A list that holds another twice, forty times over, is
   * cheap to make, but would hang whoever copies it; so would one that holds itself.
   */
  weigh(value: unknown): void {
    const waiting = [value];
    while (waiting.length > 0) {
      const next = waiting.pop();
      if (typeof next === 'string') this.scan(next.length);
      if (!Array.isArray(next) && !isRecord(next)) continue;
      const children: unknown[] = Array.isArray(next) ? next : Object.values(next);
      this.spend(children.length);
      for (const child of children) waiting.push(child);
    }
  }

  /** Gives what was thrown its position, and pays for unwinding, which is slow. */
  failure(thrown: unknown, at: number): Failure {
    const failure = toFailure(thrown, at);
    if (failure.code === 'limit') this.stop(failure);
    this.#steps -= STEPS_TO_UNWIND;
    return failure;
  }

  /** Ends the run, with whatever still waits in the background. */
  stop(failure: Failure): Failure {
    return (this.#stop ??= failure);
  }

  #refuse(excess: string, limit: number, unit: string): never {
    throw this.stop(new Failure(`${excess} ${limit.toLocaleString('en')} ${unit}`, undefined, 'limit'));
  }
}
