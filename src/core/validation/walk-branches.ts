import type { Json } from '../json.js';
import type { Schema } from '../schema/schema.js';
import { branchesNamed } from '../schema/tags.js';
import { unionOf } from '../schema/unions.js';
import type { BranchFault } from './fault.js';
import { isSettled, type Visit } from './visit.js';

/** The keywords that depend on whether a subschema fits: `if`, `anyOf`, `oneOf` and `not`. */
export function walkBranches(schema: Schema, value: Json, visit: Visit): void {
  if (schema.if) {
    const consequence = fits(schema.if, value, visit) ? schema.then : schema.else;
    if (consequence) visit.walker.apply(consequence, value, visit);
  }
  if (schema.anyOf) choose('anyOf', schema, schema.anyOf, value, visit);
  if (schema.oneOf) choose('oneOf', schema, schema.oneOf, value, visit);
  if (schema.not && attempt(schema.not, value, visit, true).faults.length === 0) {
    visit.faults.push({ kind: 'value', keyword: 'not', schema });
  }
}

function choose(
  keyword: BranchFault['keyword'],
  schema: Schema,
  branches: readonly Schema[],
  value: Json,
  visit: Visit,
): void {
  if (isSettled(visit)) return;
  const named = discriminated(schema, branches, value);
  if (named) {
    visit.walker.apply(named, value, visit);
    return;
  }
  let fitting = 0;
  for (const branch of branches) {
    if (fits(branch, value, visit)) fitting++;
    if (fitting > 0 && keyword === 'anyOf' && !visit.seen) return;
  }
  if (fitting === 1 || (fitting > 1 && keyword === 'anyOf')) return;
  const fault = { kind: 'branches', keyword, schema, branches } as const;
  if (fitting > 1 || visit.quick) {
    visit.faults.push(fault);
    return;
  }
  const attempts = branches.map((branch) => attempt(branch, value, visit, false));
  // The value fails anyway; calling the members of its branch "unevaluated" too would only mislead.
  for (const failed of attempts) keepSeen(failed, visit);
  visit.faults.push({ ...fault, outcomes: attempts.map(({ faults }) => faults) });
}

/** The branch that an OpenAPI discriminator names is the only one that counts. */
function discriminated(schema: Schema, branches: readonly Schema[], value: Json): Schema | undefined {
  const tag = schema.source.discriminator ? unionOf(branches, schema).tag : undefined;
  const [named, other] = tag?.declared ? branchesNamed(tag, value) : [];
  return other ? undefined : named;
}

function fits(schema: Schema, value: Json, visit: Visit): boolean {
  const tried = attempt(schema, value, visit, true);
  if (tried.faults.length > 0) return false;
  keepSeen(tried, visit);
  return true;
}

/** Applies a schema on the side, leaving `visit` as it is. */
function attempt(schema: Schema, value: Json, { walker, scope, depth, seen }: Visit, quick: boolean): Visit {
  const tried: Visit = { walker, scope, depth, quick, faults: [], seen: seen && new Set() };
  walker.apply(schema, value, tried);
  return tried;
}

function keepSeen(from: Visit, into: Visit): void {
  for (const key of from.seen ?? []) into.seen?.add(key);
}
