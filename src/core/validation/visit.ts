import type { Json } from '../json.js';
import type { Schema } from '../schema/schema.js';
import type { Duplicates } from './duplicates.js';
import type { Fault, MemberKeyword } from './fault.js';
import type { Scope } from './scope.js';

/** The state of checking one value against one schema, and against all that applies along with it. */
export interface Visit {
  readonly walker: Walker;
  readonly scope: Scope;
  readonly depth: number;
  /** Only the verdict matters, so the first fault may end the visit. */
  readonly quick: boolean;
  readonly faults: Fault[];
  /** The members that some schema has judged. Kept only below an `unevaluated…` keyword. */
  readonly seen?: Set<string | number>;
}

/** How the parts of the walk call back into the whole. */
export interface Walker {
  readonly duplicates: Duplicates;
  /** Adds to `visit` what `schema` finds in the visited value. */
  apply(schema: Schema, value: Json, visit: Visit): void;
  /** The faults of another value than the visited one. */
  faultsOf(schema: Schema, value: Json | undefined, outer: Visit, quick: boolean): readonly Fault[];
}

export function isSettled({ quick, faults }: Visit): boolean {
  return quick && faults.length > 0;
}

export function checkMember(
  keyword: MemberKeyword,
  schema: Schema,
  key: string | number,
  value: Json | undefined,
  visit: Visit,
): void {
  visit.seen?.add(key);
  if (schema.never) {
    visit.faults.push({ kind: 'key', keyword, key });
    return;
  }
  const faults = visit.walker.faultsOf(schema, value, visit, visit.quick);
  if (faults.length > 0) visit.faults.push({ kind: 'member', key, schema, faults });
}
