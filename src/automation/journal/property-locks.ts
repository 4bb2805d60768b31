import { asText } from '../../core/json.js';
import { plainPath } from '../../core/uri/property-path.js';
import type { Context } from '../context.js';
import type { Block } from '../pipeline/blocks.js';
import type { Pipeline } from '../pipeline/definition.js';
import type { Step } from '../pipeline/step.js';

/** After this, the others go ahead, and whoever writes later is caught by its stale read. */
const MAX_HOLD_MS = 5000;

const PUT = /^property\.(schema\.|value\.)?put$/;
const EXPRESSION = /[$#]\{/;

/**
 * Makes runs take turns between reading a property and writing it, so that none acts on a value that another is about
 * to change. A run takes all its locks at once and in order, and so cannot be part of a deadlock.
 */
export class PropertyLocks {
  private held: readonly string[] = [];
  private letGo?: () => void;

  constructor(private readonly context: Context) {}

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  /** Says whether it has taken them, which it does not while this run, or one that waits for it, holds any. */
  async take(paths: readonly string[]): Promise<boolean> {
    const { storage, isUnderLock } = this.context;
    if (!paths.length || this.isHolding || isUnderLock) return false;
    this.held = [...new Set(paths)].sort();
    const released = new Promise<void>((resolve) => (this.letGo = resolve));
    for (const path of this.held) {
      await new Promise<void>((taken, failed) => {
        storage.lock(`property:${path}`, () => (taken(), released)).catch(failed);
      });
    }
    const timer = setTimeout(() => this.release(), MAX_HOLD_MS);
    void released.then(() => clearTimeout(timer));
    return true;
  }

  releaseUnless(isNeeded: (path: string) => boolean): void {
    if (!this.held.some(isNeeded)) this.release();
  }

  release(): void {
    this.letGo?.();
    this.held = [];
  }
}

const writtenPaths = new WeakMap<Pipeline, string[]>();

/**
 * What to lock when `step` has read `path`: nothing, unless the pipeline's text shows that it writes there too. Then
 * also the other paths that it spells out, since no lock can be added later.
 */
export function pathsToLock(path: string, pipeline: Pipeline, step: Step | undefined): string[] {
  const written =
    writtenPaths.get(pipeline) ?? pathsIn([...pipeline.main, ...(pipeline.ending?.blocks ?? [])]);
  writtenPaths.set(pipeline, written);
  const spelled = written.filter((one) => !EXPRESSION.test(one)).map(plainPath);
  const isInStep = (one: string): boolean =>
    EXPRESSION.test(one) &&
    JSON.stringify([step?.written, step?.unnamed]).includes(one.replace(/^[$#]\{([^{}]*)\}$/, '$1'));
  return spelled.includes(path) || written.some(isInStep) ? [path, ...spelled] : [];
}

function pathsIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap(({ step: { name, written, unnamed }, inner, otherwise }) => {
    const path = PUT.test(name) ? asText(unnamed ?? written.path ?? written.key) : undefined;
    return [
      ...(path && !path.endsWith('/') ? [path] : []),
      ...pathsIn([...inner, ...(otherwise?.inner ?? [])]),
    ];
  });
}
