import { OmniError, toOmniError } from '../errors.js';
import type { Json } from '../json.js';
import { valueAt } from '../pointer.js';
import { queryExactly } from '../query-numbers.js';
import { parseDataPath } from '../schema/data-path.js';

type Engine = (root: unknown, path: string) => unknown;

let engine: Engine | undefined;

/** A place in a record or a reply: a plain path, or any JSONPath (RFC 9535). */
export class RecordPath {
  private readonly keys?: readonly string[];

  constructor(
    readonly text: string,
    private readonly place: string,
  ) {
    this.keys = plainKeys(text);
  }

  /** It names one place, where a JSONPath may match many. */
  get isPlain(): boolean {
    return this.keys !== undefined;
  }

  /** Await this before reading. Only a path that is not plain has anything to load. */
  async prepare(): Promise<void> {
    if (this.isPlain) return;
    engine ??= (await import('jsonpath-rfc9535')).query as Engine;
    // A mistake is told now, and not when a record is chosen.
    this.matches(null);
  }

  matches(root: Json): Json[] {
    if (this.keys) return [valueAt(root, this.keys)].filter((found) => found !== undefined);
    try {
      if (!engine) throw new Error('JSONPath is not loaded.');
      return queryExactly(root, this.text.trim(), engine) as Json[];
    } catch (cause) {
      const fault = `cannot read the path ${JSON.stringify(this.text)}. ${toOmniError(cause).message}`;
      throw new OmniError('schema', `${this.place}: ${fault}`, { cause });
    }
  }

  /** The one match, or a list of several. */
  read(root: Json): Json | undefined {
    const found = this.matches(root);
    return found.length > 1 ? found : found[0];
  }
}

function plainKeys(text: string): readonly string[] | undefined {
  try {
    const { keys } = parseDataPath(text, '');
    return keys.includes('*') ? undefined : keys;
  } catch {
    return undefined;
  }
}
