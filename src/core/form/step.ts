import { pointerStep } from '../pointer.js';
import type { Field } from './field.js';

/** `load` is data from the host or a store; `reply` is what a mapping or a script made of the data. */
export type Cause = 'load' | 'reply' | 'edit';

/** One change and all that follows from it, which takes several passes over the fields. */
export class Step {
  isFirstPass = true;
  /** By path, since a field that leaves and returns is a new one. */
  private readonly rewrites = new Map<string, number>();

  constructor(
    readonly cause: Cause,
    private readonly mostRewrites: number,
    /** The field that the user is working in. */
    readonly edited?: Field,
  ) {}

  /** The values met in this pass are not the user's doing. */
  get isFromOutside(): boolean {
    return this.isFirstPass && this.cause !== 'edit';
  }

  /** The paths that were rewritten over and over. */
  get cycle(): string[] {
    const paths: string[] = [];
    this.rewrites.forEach((count, path) => count > this.mostRewrites && paths.push(path));
    return paths;
  }

  /** Loaded values stay whatever the branches say; only the defaults that we added may go again. */
  keeps(field: Field): boolean {
    return this.cause === 'load' && field.origin !== 'default';
  }

  /** Counts a write to a field, or to one of its members, and refuses it once that looks like a cycle. */
  admits(field: Field, key?: string): boolean {
    const path = key === undefined ? field.path : field.path + pointerStep(key);
    const count = (this.rewrites.get(path) ?? 0) + 1;
    this.rewrites.set(path, count);
    return count <= this.mostRewrites;
  }

  rewritesOf(field: Field): number {
    return this.rewrites.get(field.path) ?? 0;
  }
}
