import { allowText, Budget } from './budget.js';
import type { Resources } from './resources.js';
import type { Settings } from './settings.js';
import { keysIn, type Hash } from './values.js';

/** The state of one pass over a template. */
export class Rendering {
  readonly budget = new Budget();
  readonly globals = new Map<string, unknown>();
  readonly main = new Map<string, unknown>();
  /** The namespaces of imported templates, by path. */
  readonly libraries = new Map<string, Map<string, unknown>>();
  /** Why the innermost `<#attempt>` failed. */
  error?: string;
  #output = '';

  constructor(
    readonly model: Hash,
    readonly settings: Settings,
    readonly resources: Resources,
  ) {}

  get output(): string {
    return this.#output;
  }

  write(text: string): void {
    allowText(this.#output.length + text.length);
    this.#output += text;
  }

  /** Gives what `run` writes, which stays out of the output. */
  capture<Result>(run: () => Result): [text: string, result: Result] {
    const before = this.#output;
    this.#output = '';
    try {
      const result = run();
      return [this.#output, result];
    } finally {
      this.#output = before;
    }
  }

  /** Reads own members only. `null` counts as missing. */
  member(hash: Hash, key: string): unknown {
    if (hash instanceof Map) return hash.get(key) ?? undefined;
    return Object.hasOwn(hash, key) ? (this.resources.member(hash, key) ?? undefined) : undefined;
  }

  entries(hash: Hash): [string, unknown][] {
    const keys = keysIn(hash);
    this.budget.spend(keys.length * 4);
    return keys.map((key) => [key, this.member(hash, key)]);
  }
}
