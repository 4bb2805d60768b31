import type { Budget } from './budget.js';
import type { Promises } from './promises.js';
import type { Scope } from './scope.js';
import type { Steps } from './steps.js';
import type { Statement, Term } from './tree.js';

export type UnaryOperator = (operand: unknown, run: Run) => unknown;
export type BinaryOperator = (left: unknown, right: unknown, run: Run) => unknown;

/** Makes one value out of what a body gives for each of the items. */
export interface Collector {
  items: readonly unknown[];
  /** Answers true when no more items are needed. */
  add(item: unknown, outcome: unknown): boolean | undefined;
  result(): unknown;
}

/** What the tree leaves open. Each of these pays the run's budget for work that grows with its input. */
export interface Language {
  globals: Scope;
  unary: Readonly<Record<string, UnaryOperator>>;
  binary: Readonly<Record<string, BinaryOperator>>;
  /** For the binary operators that may skip their right side: whether the left one is the answer. */
  shortCircuits: Readonly<Record<string, (left: unknown) => boolean>>;
  collectors?: Readonly<Record<string, (source: unknown, run: Run) => Collector>>;
  /** For a language without `await`: a promise is waited for where it turns up. */
  waitsInPlace?: boolean;
  isTrue(value: unknown): boolean;
  /** For a language whose methods are no members. Gives the method, bound to `target`. */
  method?(target: unknown, name: string): unknown;
  /** Reads a member, or finds a method and binds it to `target`. */
  read(target: unknown, key: unknown, run: Run): unknown;
  write(target: unknown, key: unknown, value: unknown, run: Run): void;
  remove(target: unknown, key: unknown, run: Run): void;
  toKey(value: unknown, run: Run): string;
  items(value: unknown): Iterable<unknown>;
  entries(value: unknown, run: Run): [string, unknown][];
}

/** How a statement left, unless it ran to its end. */
export type Exit = { kind: 'break' | 'continue' } | { kind: 'return'; value: unknown } | undefined;

/** Follows an evaluation from term to term. */
export interface Observer {
  /** Says whether it wants to see this term's value. */
  enter(term: Term): boolean;
  /** The evaluation goes on with the value that this gives. */
  leave(term: Term, value: unknown, run: Run): unknown;
}

/** One evaluation of an expression or script, as its parts see it. */
export interface Run {
  readonly language: Language;
  readonly budget: Budget;
  readonly promises: Promises;
  /** Where an assignment puts a variable that nothing declared. */
  readonly variables: Scope;
  observer?: Observer;
  evaluate(term: Term, scope: Scope): Steps;
  execute(statement: Statement, scope: Scope): Steps<Exit>;
  /** Checks the size of a new value, pays for it, and notes that it is the code's own. */
  made<Value>(value: Value): Value;
  /** Whether the value was `made` in this run. A script does not keep track. */
  owns(value: object): boolean;
  /** False for what an expression was handed, which is the host's live data. */
  mayChange(value: object): boolean;
}
