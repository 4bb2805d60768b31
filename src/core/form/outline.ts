import { hasType, sameJson, type Json } from '../json.js';
import { expand, sameSchemas, type Circumstances, type Expansion } from '../schema/expansion.js';
import { asRawJson, fieldSpec, type FieldSpec, type Setting } from '../schema/field-spec.js';
import {
  arrayMembers,
  objectMembers,
  type ArrayMembers,
  type ObjectMembers,
  type Slot,
} from '../schema/members.js';

/** What the schemas make of a field for its present value. Rows that are alike share one. */
export interface Outline {
  readonly expansion: Expansion;
  readonly spec: FieldSpec;
  readonly object?: ObjectMembers;
  readonly array?: ArrayMembers;
  /** The outline that this one stands in for, while the value is of another type. */
  readonly insteadOf?: Outline;
}

/** The outlines that a slot has had. All the rows of a list have one slot, and so have their fields. */
const outlines = new WeakMap<Slot, Outline[]>();
const MOST_SHARED = 20;

/** `previous` is returned when nothing has changed, so that nothing is drawn again. */
export function outlineFor(slot: Slot, setting: Setting, at: Circumstances, previous?: Outline): Outline {
  const regular = previous?.insteadOf ?? previous;
  const shared = outlines.get(slot);
  const known = regular ?? shared?.[0];
  const expansion = known && !known.expansion.varies ? known.expansion : expand(slot.schemas, at);
  let outline = known && [known, ...(shared ?? [])].find((one) => sameExpansion(one.expansion, expansion));
  if (!outline) {
    outline = build(expansion, setting);
    outlines.set(slot, shared ? [outline, ...shared.slice(0, MOST_SHARED - 1)] : [outline]);
  }
  if (canShow(outline.spec, at.value)) return outline;
  return previous?.insteadOf === outline
    ? previous
    : { expansion, spec: asRawJson(outline.spec), insteadOf: outline };
}

function build(expansion: Expansion, setting: Setting): Outline {
  const spec = fieldSpec(expansion, setting);
  return {
    expansion,
    spec,
    object: spec.shape === 'object' ? objectMembers(expansion) : undefined,
    array: spec.shape === 'array' ? arrayMembers(expansion) : undefined,
  };
}

function sameExpansion(a: Expansion, b: Expansion): boolean {
  if (a === b) return true;
  return (
    sameSchemas(a.conditional, b.conditional) &&
    sameJson(a.awaited, b.awaited) &&
    a.branchings.length === b.branchings.length &&
    a.branchings.every(({ chosen }, index) => chosen === b.branchings[index]?.chosen)
  );
}

/** A text box or a select can show any value; a checkbox, a group or a list only its own type. */
function canShow({ type, choices, multiple }: FieldSpec, value: Json | undefined): boolean {
  if (value === undefined || value === null || (choices && !multiple)) return true;
  return (type !== 'object' && type !== 'array' && type !== 'boolean') || hasType(value, type);
}
