import { parse, type Tree } from './parse.js';
import { compile, type Program } from './program.js';
import { Search, textOfGroup } from './search.js';
import { worstCase } from './worst-case.js';

/** What the browser's engine is trusted with, since nothing can stop it once it runs. */
const NATIVE_STEPS = 5000;
const NATIVE_STEPS_PER_CHARACTER = 50;

const KEPT_PATTERNS = 200;

interface Analysis {
  readonly tree: Tree;
  program?: Program;
  /** Whether the browser's engine may have a text, by its length. */
  readonly isSafe: Map<number, boolean>;
}

const analyses = new Map<string, Analysis>();

/**
 * For every pattern that comes from a schema, a script or a template. It finds what a `RegExp` finds, or throws a
 * `PatternLimit`. `test`, `match`, `replace` and `split` all go through `exec`.
 */
export class GuardedRegExp extends RegExp {
  /** Told the steps that each search took, so that a script can pay for them. */
  onSteps?: (steps: number) => void;
  #analysis?: Analysis;
  #search?: Search;
  #searchedFrom = 0;

  constructor(pattern: string | RegExp, flags?: string) {
    super(pattern, flags);
    if (/[dv]/.test(this.flags)) throw new SyntaxError('the flags "d" and "v" are not supported');
    if (pattern instanceof GuardedRegExp) this.onSteps = pattern.onSteps;
  }

  override exec(subject: unknown): RegExpExecArray | null {
    const text = String(subject);
    const analysis = (this.#analysis ??= analyse(this));
    return isSafe(analysis, text.length) ? super.exec(text) : this.#execBounded(analysis, text);
  }

  #execBounded(analysis: Analysis, text: string): RegExpExecArray | null {
    const moves = this.global || this.sticky;
    const from = moves ? this.lastIndex : 0;
    if (this.#search?.text !== text)
      this.#search = new Search((analysis.program ??= compile(analysis.tree)), text);
    const search = this.#search;
    // The searches of one pass through a text share one limit.
    if (from <= this.#searchedFrom) search.steps = 0;
    this.#searchedFrom = from;
    const stepsBefore = search.steps;
    const slots = search.find(from, this.sticky);
    this.onSteps?.(search.steps - stepsBefore);
    if (moves) this.lastIndex = slots?.[1] ?? 0;
    return slots ? toMatch(analysis.tree, text, slots) : null;
  }
}

function analyse({ source, flags }: RegExp): Analysis {
  const key = `${flags}/${source}`;
  if (analyses.size >= KEPT_PATTERNS) analyses.clear();
  const analysis = analyses.get(key) ?? { tree: parse(source, flags), isSafe: new Map() };
  analyses.set(key, analysis);
  return analysis;
}

function isSafe({ tree, isSafe: known }: Analysis, length: number): boolean {
  const verdict =
    known.get(length) ?? worstCase(tree, length) <= NATIVE_STEPS + NATIVE_STEPS_PER_CHARACTER * length;
  known.set(length, verdict);
  return verdict;
}

function toMatch({ names }: Tree, input: string, slots: readonly number[]): RegExpExecArray {
  const texts = names.map((_, group) => textOfGroup(input, slots, group));
  let groups: Record<string, string | undefined> | undefined;
  for (const [group, name] of names.entries()) {
    if (name) (groups ??= Object.create(null) as NonNullable<typeof groups>)[name] ??= texts[group];
  }
  return Object.assign(texts, { index: slots[0], input, groups }) as RegExpExecArray;
}
