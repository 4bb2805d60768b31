import { Problem } from './problem.js';

const MAX_STEPS = 40_000_000;
const MAX_CALL_DEPTH = 200;
const MAX_TEXT_LENGTH = 50_000_000;
const MAX_SEQUENCE_LENGTH = 1_000_000;

const CHARACTERS_PER_STEP = 8;

/** In steps. Reading one value or running one instruction takes one. */
export const COST = { turn: 10, call: 20, decimal: 10, pattern: 20, date: 60, caught: 100 };

export function refuse(excess: string, limit: number, unit: string): never {
  throw new Problem(
    `${excess} ${limit.toLocaleString('en')} ${unit}, which is the limit`,
    undefined,
    'limit',
  );
}

export function allowText(length: number): void {
  if (length > MAX_TEXT_LENGTH) refuse('a text is longer than', MAX_TEXT_LENGTH, 'characters');
}

export function allowSequence(length: number): void {
  if (length > MAX_SEQUENCE_LENGTH) refuse('a sequence is longer than', MAX_SEQUENCE_LENGTH, 'items');
}

/** What one rendering may use. It is larger than a script's, since a table has many cells to a row. */
export class Budget {
  #steps = MAX_STEPS;
  #depth = 0;

  spend(steps = 1): void {
    this.#steps -= steps;
    if (this.#steps < 0) refuse('the template takes more than', MAX_STEPS, 'steps');
  }

  /** Pays for a native pass over so many characters. */
  scan(characters: number): void {
    this.spend(Math.floor(characters / CHARACTERS_PER_STEP));
  }

  nested<Result>(call: () => Result): Result {
    if (this.#depth >= MAX_CALL_DEPTH) refuse('calls are nested more than', MAX_CALL_DEPTH, 'deep');
    this.spend(COST.call);
    this.#depth++;
    try {
      return call();
    } finally {
      this.#depth--;
    }
  }
}
