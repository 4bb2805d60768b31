import { isList, isObject, type Json } from '../json.js';
import type { Schema } from '../schema/schema.js';
import { Duplicates } from './duplicates.js';
import type { Fault } from './fault.js';
import type { AssertionName, Engine } from './interpreter.js';
import { assertDepth, explainOverflow } from './limits.js';
import { Scope } from './scope.js';
import { isSettled, type Visit, type Walker } from './visit.js';
import { walkArray, walkUnevaluatedItems } from './walk-array.js';
import { walkBranches } from './walk-branches.js';
import { walkObject, walkUnevaluatedProperties } from './walk-object.js';

const VALID: readonly Fault[] = [];

/** Walks data along a schema and asks an engine about each value. Objects must not change once walked. */
export class Walk implements Walker {
  readonly duplicates = new Duplicates();
  private readonly start: Visit;
  /** Remembered faults of quick visits, which may be only the first of many. */
  private readonly partial = new WeakSet<readonly Fault[]>();

  constructor(
    root: Schema,
    private readonly engine: Engine,
  ) {
    this.start = { walker: this, scope: new Scope().enter(root), depth: 0, quick: false, faults: [] };
  }

  fits(schema: Schema, value: Json): boolean {
    // Not remembered: the value is as a rule the newest edit, and a thousand conditions may ask about it.
    return this.visit(schema, value, this.start, true).length === 0;
  }

  faultsOf(schema: Schema, given: Json | undefined, outer = this.start, quick = false): readonly Fault[] {
    if (typeof given !== 'object' || given === null)
      return this.visit(schema, asWritten(given), outer, quick);
    const verdicts = outer.scope.verdictsOf(schema);
    const known = verdicts.get(given);
    if (known && (known === VALID || quick || !this.partial.has(known))) return known;
    const faults = this.visit(schema, given, outer, quick);
    if (quick && faults !== VALID) this.partial.add(faults);
    verdicts.set(given, faults);
    return faults;
  }

  apply(schema: Schema, value: Json, outer: Visit): void {
    if (isSettled(outer) || (value === null && schema.nullable)) return;
    const { faults, quick } = outer;
    const broken = schema.never ? (['false'] as const) : this.judge(schema, value);
    for (const keyword of broken) faults.push({ kind: 'value', keyword, schema });
    if (broken.length > 0 && (quick || broken[0] === 'type')) return;

    assertDepth(outer.depth);
    const asksWhatIsLeft = schema.unevaluatedProperties ?? schema.unevaluatedItems;
    const seen = asksWhatIsLeft ? new Set<string | number>() : outer.seen;
    const visit = {
      walker: this,
      scope: outer.scope.enter(schema),
      depth: outer.depth + 1,
      quick,
      faults,
      seen,
    };
    if (schema.ref) this.apply(targetOf(schema, visit.scope) ?? schema.ref, value, visit);
    if (schema.allOf) for (const part of schema.allOf) this.apply(part, value, visit);
    if (isList(value)) walkArray(schema, value, visit);
    else if (isObject(value)) walkObject(schema, value, visit);
    walkBranches(schema, value, visit);
    if (!asksWhatIsLeft || isSettled(visit)) return;

    if (schema.unevaluatedItems && isList(value)) walkUnevaluatedItems(schema.unevaluatedItems, value, visit);
    if (schema.unevaluatedProperties && isObject(value)) {
      walkUnevaluatedProperties(schema.unevaluatedProperties, value, visit);
    }
    for (const key of seen ?? []) outer.seen?.add(key);
  }

  private judge({ assertions, place }: Schema, value: Json): readonly AssertionName[] {
    try {
      return this.engine(assertions, value);
    } catch (thrown) {
      throw explainOverflow(thrown, place);
    }
  }

  private visit(schema: Schema, value: Json, { scope, depth }: Visit, quick: boolean): readonly Fault[] {
    const faults: Fault[] = [];
    this.apply(schema, value, { walker: this, scope, depth, quick, faults, seen: undefined });
    return faults.length > 0 ? faults : VALID;
  }
}

function targetOf({ dynamicRef }: Schema, scope: Scope): Schema | undefined {
  return dynamicRef === undefined ? undefined : scope.anchors.get(dynamicRef);
}

/** JSON writes `null` for a hole in an array, for NaN and for infinity. */
function asWritten(value: Json | undefined): Json {
  return value === undefined || (typeof value === 'number' && !Number.isFinite(value)) ? null : value;
}
