import { isAnyExactNumber } from '../../core/exact-number.js';
import { isExact } from '../../core/json.js';
import { readNumber } from './arithmetic.js';
import { refuse } from './budget.js';
import type { OutputFormat } from './markup.js';
import { fail, Waiting } from './problem.js';
import { parseTemplate } from './syntax/parse.js';
import type { Template } from './syntax/tree.js';

const MAX_WAITS = 100;

type Outcomes<Value> = Map<string, PromiseSettledResult<Value>>;

/**
 * What a rendering has to wait for: other templates, and members of the model that are promises.
 * Rendering is synchronous and has no effects, so it just starts again when one of them has arrived.
 */
export class Resources {
  readonly now = Date.now();
  readonly #texts: Outcomes<string | undefined> = new Map();
  readonly #templates = new Map<string, Template>();
  readonly #members = new Map<object, Outcomes<unknown>>();
  readonly #lists = new WeakMap<unknown[], unknown[]>();
  #waits = 0;

  constructor(
    readonly format: OutputFormat,
    private readonly load?: (path: string) => Promise<string>,
  ) {}

  /** `undefined` if there is none at this path. */
  text(path: string): string | undefined {
    const outcome = this.#texts.get(path);
    return outcome ? unwrap(outcome) : this.#wait(this.#texts, path, this.#read(path));
  }

  template(path: string): Template {
    const template =
      this.#templates.get(path) ??
      parseTemplate(this.text(path) ?? fail(`there is no template "${path}"`), path, this.format);
    this.#templates.set(path, template);
    return template;
  }

  member(hash: Readonly<Record<string, unknown>>, key: string): unknown {
    const outcomes = this.#members.get(hash);
    const outcome = outcomes?.get(key);
    if (outcome) return this.#withDecimals(unwrap(outcome));
    const value = hash[key];
    if (!(value instanceof Promise)) return this.#withDecimals(value);
    const known: Outcomes<unknown> = outcomes ?? new Map<string, never>();
    this.#members.set(hash, known);
    return this.#wait(known, key, value);
  }

  /** A template has its own type for long numbers. Those in a hash come by here when they are read. */
  #withDecimals(value: unknown): unknown {
    if (isExact(value)) return readNumber(value.digits) ?? Number(value);
    if (!Array.isArray(value) || !isAnyExactNumber()) return value;
    const list = this.#lists.get(value) ?? value.map((item) => this.#withDecimals(item));
    this.#lists.set(value, list);
    return list;
  }

  async #read(path: string): Promise<string | undefined> {
    try {
      return await (this.load ?? fail('no other templates are at hand'))(path);
    } catch (thrown) {
      const { status, message } = Object(thrown) as { status?: number; message?: string };
      return status === 404 ? undefined : fail(`"${path}" cannot be loaded: ${message ?? String(thrown)}`);
    }
  }

  #wait<Value>(outcomes: Outcomes<Value>, key: string, promise: Promise<Value>): never {
    const arrival = Promise.allSettled([promise]).then(([outcome]) => outcomes.set(key, outcome));
    if (++this.#waits > MAX_WAITS)
      refuse('the template loads more than', MAX_WAITS, 'templates and lazy values');
    throw new Waiting(arrival);
  }
}

function unwrap<Value>(outcome: PromiseSettledResult<Value>): Value {
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}
