import { toText } from '../../core/expression/java/convert.js';
import { release } from '../../core/expression/java/values.js';
import { BareIndex } from '../../core/expression/pel/members.js';
import type { Observer, Run } from '../../core/expression/run.js';
import type { Item, Term, TermOf } from '../../core/expression/tree.js';
import { writerOfArgument } from '../escaping/arguments.js';
import { writePattern } from '../escaping/pel.js';
import type { Writer } from '../escaping/writer.js';
import {
  adoptOrigins,
  composed,
  own,
  piecesOf,
  setOrigin,
  tracedAt,
  tracedIn,
  type Part,
  type Traced,
} from './origin.js';
import { traceCall } from './traced-calls.js';

const JOINS = new Set(['+', 'addOrJoin', 'endLine']);

/** Gives the `${…}` that an offset of the evaluated text lies in. */
export type SourceAt = (offset: number) => string | undefined;

/** Follows one evaluation of PEL. It finds the origin of each text, and escapes the arguments of utils by it. */
export class Tracer implements Observer {
  /** The term that ended last, which in the end is the whole expression. */
  last: Traced = { value: null };
  /** Holds the origins of `#name`. */
  readonly variables = {};
  readonly #seen = new Map<Item, Traced>();
  #writers?: Map<Item, Writer>;
  /** By the body of a projection, what it has given so far. */
  #outcomes?: Map<Term, Traced[]>;

  constructor(private readonly sourceAt?: SourceAt) {}

  enter(term: Term): boolean {
    if (term.kind === 'binary' && term.operator === 'matches') this.#escape(term.right, writePattern);
    if (term.kind === 'collect' && term.operator.endsWith('!['))
      (this.#outcomes ??= new Map()).set(term.body, []);
    if (term.kind === 'call')
      for (const [index, arg] of term.args.entries())
        this.#escape(arg, writerOfArgument(calleeOf(term), index));
    return true;
  }

  leave(term: Term, value: unknown, run: Run): unknown {
    this.last = this.#trace(term, value, run);
    this.#seen.set(term, this.last);
    this.#outcomes?.get(term)?.push(this.last);
    const write = this.#writers?.get(term);
    return write ? escaped(this.last, write) : this.last.value;
  }

  #escape(term: Item, write: Writer | undefined): void {
    if (write) (this.#writers ??= new Map()).set(term, write);
  }

  #of(term: Item | undefined): Traced {
    return (term && this.#seen.get(term)) ?? { value: null };
  }

  #trace(term: Term, value: unknown, run: Run): Traced {
    switch (term.kind) {
      case 'literal':
        return own(value);
      case 'name':
        return tracedAt(this.variables, term.name, value ?? null);
      case 'member':
        return typeof value === 'string'
          ? tracedAt(this.#of(term.object).value, this.#keyOf(term.key), value)
          : { value };
      case 'list':
        for (const [index, item] of term.items.entries())
          setOrigin(value as object, index, this.#of(item).origin);
        return { value };
      case 'record':
        for (const entry of term.entries)
          if (entry.kind === 'entry')
            setOrigin(value as object, this.#keyOf(entry.key), this.#of(entry.value).origin);
        return { value };
      case 'assign': {
        const { target } = term;
        if (target.kind === 'name') setOrigin(this.variables, target.name, this.last.origin);
        if (target.kind === 'member')
          setOrigin(this.#of(target.object).value as object, this.#keyOf(target.key), this.last.origin);
        return this.last;
      }
      case 'collect':
        return this.#collected(term, value);
      case 'call': {
        const receiver = term.callee.kind === 'member' ? [term.callee.object] : [];
        const inputs = [...receiver, ...term.args].map((input) => this.#of(input));
        return traceCall(calleeOf(term), inputs, value);
      }
      default:
        return typeof value === 'string' ? this.#operated(term, value, run) : { value };
    }
  }

  #operated(term: Term, text: string, run: Run): Traced {
    if (term.kind === 'unary' && term.operand.kind === 'list') {
      const { items } = term.operand;
      if (term.operator === 'last') return this.#of(items.at(-1));
      return composed(
        items.map((item) => this.#partOf(item, (value) => toText(value ?? '', run), run)),
        text,
      );
    }
    if (term.kind === 'binary' && JOINS.has(term.operator)) {
      const asText = (value: unknown): string =>
        Array.isArray(value) ? value.map(asText).join(',') : toText(value, run);
      return composed(
        [term.left, term.right].map((side) => this.#partOf(side, asText, run)),
        text,
      );
    }
    // A choice, such as `a ?: b`, gives what it has evaluated last.
    return this.last.value === text ? this.last : { value: text };
  }

  #partOf(term: Item, asText: (value: unknown) => string, run: Run): Part {
    const { value, origin } = this.#of(term);
    if (term.kind === 'literal' && typeof value === 'string') return value;
    return origin ?? { value: asText(value), data: release(value, run), source: this.sourceAt?.(term.at) };
  }

  #collected({ body, source }: TermOf<'collect'>, value: unknown): Traced {
    const from = this.#of(source).value;
    const outcomes = this.#outcomes?.get(body);
    if (!Array.isArray(value)) return tracedIn(from, value);
    if (!outcomes) return { value: adoptOrigins(from, value) };
    for (const [index, { origin }] of outcomes.entries()) setOrigin(value, index, origin);
    return { value };
  }

  #keyOf(term: Term): string {
    const { value } = this.#of(term);
    return value instanceof BareIndex ? value.name : String(value);
  }
}

function calleeOf({ callee }: TermOf<'call'>): string {
  if (callee.kind === 'name') return callee.name;
  return callee.kind === 'member' && callee.key.kind === 'literal' ? String(callee.key.value) : '';
}

function escaped(traced: Traced, write: Writer): unknown {
  const { value, origin } = traced;
  if (Array.isArray(value)) return value.map((_, index) => escaped(tracedAt(value, index), write));
  return typeof value === 'string' && !origin?.isOwn ? write(piecesOf(traced)) : value;
}
