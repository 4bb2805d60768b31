import { isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { forbids } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { allowsOnlyNull } from '../schema/unions.js';
import { constantsOfProperty } from './branch-shapes.js';
import type { BranchFault, Fault } from './fault.js';

interface Candidate {
  readonly branch: Schema;
  readonly faults: readonly Fault[];
}

/** The faults of the branch that was most likely meant, or the tag whose value names no branch at all. */
export type Guess = { readonly faults: readonly Fault[] } | { readonly unknownTag: string };

const TAG_COSTS = { matched: 0, unlisted: 1, refused: 2 };

const counts = new WeakMap<readonly Fault[], number>();

export function guessBranch({ branches, outcomes = [] }: BranchFault, value: Json | undefined): Guess {
  const all = branches.map((branch, index) => ({ branch, faults: outcomes[index] ?? [] }));
  let left = keepBest(all, ({ faults }) => Number(hasWrongType(faults)));
  left = keepBest(left, ({ branch }) => Number(allowsOnlyNull(branch) || forbids(branch)));
  for (const key of isObject(value) && left.length > 1 ? keysOf(value) : []) {
    const tags = left.map(({ branch }) => constantsOfProperty(branch, key));
    if (!tellsApart(tags)) continue;
    const costs = tags.map((allowed) => tagCost(allowed, member(value, key)));
    if (costs.every((cost) => cost === TAG_COSTS.refused)) return { unknownTag: key };
    left = keepBest(left, (_, at) => costs[at] ?? 0);
    if (left.length === 1) break;
  }
  left = keepBest(left, ({ faults }) => Number(faults.some(isWrongConstant)));
  return keepBest(left, ({ faults }) => countProblems(faults))[0] ?? { faults: [] };
}

function keepBest(candidates: Candidate[], cost: (candidate: Candidate, at: number) => number): Candidate[] {
  const costs = candidates.map(cost);
  const lowest = costs.reduce((a, b) => Math.min(a, b), Infinity);
  return candidates.filter((_, at) => costs[at] === lowest);
}

/** A property is a tag when branches list different values for it, or one pins it to a single value. */
function tellsApart(tags: readonly (readonly Json[] | undefined)[]): boolean {
  const listed = tags.filter((allowed) => allowed !== undefined);
  const differ = listed.some((allowed) => !sameJson(allowed, listed[0]));
  return differ || (listed[0]?.length === 1 && listed.length < tags.length);
}

function tagCost(allowed: readonly Json[] | undefined, tag: Json | undefined): number {
  if (!allowed) return TAG_COSTS.unlisted;
  return allowed.some((constant) => sameJson(constant, tag)) ? TAG_COSTS.matched : TAG_COSTS.refused;
}

function hasWrongType(faults: readonly Fault[]): boolean {
  return faults.some((fault) =>
    fault.kind === 'branches'
      ? fault.outcomes?.every(hasWrongType)
      : fault.kind === 'value' && (fault.keyword === 'type' || fault.keyword === 'false'),
  );
}

function isWrongConstant(fault: Fault): boolean {
  return fault.kind === 'value' && (fault.keyword === 'const' || fault.keyword === 'enum');
}

function countProblems(faults: readonly Fault[]): number {
  let count = counts.get(faults);
  if (count === undefined) counts.set(faults, (count = faults.reduce((sum, fault) => sum + weigh(fault), 0)));
  return count;
}

function weigh(fault: Fault): number {
  if (fault.kind === 'member') return countProblems(fault.faults);
  if (fault.kind !== 'branches' || !fault.outcomes?.length) return 1;
  return fault.outcomes.reduce((fewest, faults) => Math.min(fewest, countProblems(faults)), Infinity);
}
