import type { Message } from '../i18n/messages.js';
import { isObject, member, sameJson, type Json } from '../json.js';
import { pointerStep } from '../pointer.js';
import type { Schema } from '../schema/schema.js';
import { branchesNamed } from '../schema/tags.js';
import { unionOf } from '../schema/unions.js';
import { guessBranch } from './best-branch.js';
import { alternativeKeys, listsConstants, onlyRequiredKeys, titleOfProperty } from './branch-shapes.js';
import type { BranchFault, Fault, ValueFault } from './fault.js';
import type { BranchChoice, Problem } from './problem.js';
import { describeKeyFault, describeValueFault } from './wording.js';

/** A value in the data, with the schema by which the walk came to it. */
interface Spot {
  readonly path: string;
  readonly value: Json | undefined;
  readonly schema: Schema;
}

/** Turns faults into problems: each once, on the value that can be mended. */
export function report(faults: readonly Fault[], root: Schema, data: Json, chosen?: BranchChoice): Problem[] {
  const collector = new Collector(chosen);
  collector.collect(faults, { path: '', value: data, schema: root });
  return [...collector.byPath.values()].flat();
}

class Collector {
  readonly byPath = new Map<string, Problem[]>();
  /** Two schemas may lead to the same remembered faults, at every level of the data. */
  private readonly lastPaths = new Map<readonly Fault[], string>();

  constructor(private readonly chosen?: BranchChoice) {}

  collect(faults: readonly Fault[], spot: Spot): void {
    if (this.lastPaths.get(faults) === spot.path) return;
    this.lastPaths.set(faults, spot.path);
    for (const fault of faults) {
      if (fault.kind === 'value') this.collectValue(fault, spot);
      else if (fault.kind === 'branches') this.collectBranches(fault, spot);
      else if (fault.kind === 'key')
        this.add(pathTo(fault.key, spot), fault.keyword, describeKeyFault(fault));
      else {
        const value = member(spot.value, String(fault.key));
        this.collect(fault.faults, { path: pathTo(fault.key, spot), value, schema: fault.schema });
      }
    }
  }

  private collectValue(fault: ValueFault, spot: Spot): void {
    const { keyword, schema } = fault;
    const forbidden = keyword === 'not' && schema.not && isObject(spot.value) && onlyRequiredKeys(schema.not);
    const key = forbidden ? forbidden.at(-1) : undefined;
    if (key !== undefined) this.add(pathTo(key, spot), keyword, { key: 'unexpected' });
    else this.add(spot.path, keyword === 'mask' ? 'format' : keyword, describeValueFault(fault, spot.value));
  }

  private collectBranches(fault: BranchFault, spot: Spot): void {
    const { keyword, branches, outcomes } = fault;
    const keys = isObject(spot.value) ? alternativeKeys(branches) : undefined;
    const meant = openDiscriminator(fault, spot.value) ?? this.chosen?.(spot.path, branches);
    if (keys) this.collectAlternatives(fault, keys, spot);
    else if (typeof meant === 'string') this.collectTag(meant, spot);
    else if (!outcomes) this.add(spot.path, keyword, { key: 'ambiguous' });
    else if (listsConstants(branches)) this.add(spot.path, 'enum', { key: 'enum' });
    else {
      const faults = meant && outcomes[branches.indexOf(meant)];
      const guess = faults ? { faults } : guessBranch(fault, spot.value);
      if ('faults' in guess) this.collect(guess.faults, spot);
      else this.collectTag(guess.unknownTag, spot);
    }
  }

  /** Until the tag names a branch, what the branches would find is beside the point. */
  private collectTag(key: string, spot: Spot): void {
    const keyword = member(spot.value, key) === undefined ? 'required' : 'enum';
    this.add(pathTo(key, spot), keyword, { key: keyword });
  }

  /** Branches that each require one key: none of the keys is there, or for `oneOf`, more than one. */
  private collectAlternatives({ keyword, schema, outcomes }: BranchFault, keys: string[], spot: Spot): void {
    const values = { names: keys.map((key) => titleOfProperty([schema, spot.schema], key)) };
    const key = outcomes ? keys[0] : keys.findLast((one) => member(spot.value, one) !== undefined);
    const path = key === undefined ? spot.path : pathTo(key, spot);
    this.add(path, keyword, { key: outcomes ? 'atLeastOneOf' : 'onlyOneOf', values });
  }

  private add(path: string, keyword: string, message: Message): void {
    const earlier = this.byPath.get(path);
    const problem = { path, message, keyword };
    if (earlier?.[0]?.keyword === 'type') return;
    if (!earlier || keyword === 'type') this.byPath.set(path, [problem]);
    else if (!earlier.some((other) => sameJson(other.message, message))) earlier.push(problem);
  }
}

/** The key of a discriminator that is absent from an object, or names no branch. */
function openDiscriminator({ schema, branches }: BranchFault, value: Json | undefined): string | undefined {
  const { tag } = unionOf(branches, schema);
  return tag?.declared && isObject(value) && !branchesNamed(tag, value).length ? tag.key : undefined;
}

function pathTo(key: string | number, { path }: Spot): string {
  return path + pointerStep(key);
}
