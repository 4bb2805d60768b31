import { isList, sameJson, textOf, type Json } from '../json.js';
import { sameSchemas, schemasOf, type Expansion } from './expansion.js';
import { mergedMetadata } from './metadata.js';
import { forbids, partsOf } from './parts.js';
import type { Schema } from './schema.js';

/** What a container says about one of its members. */
export interface Slot {
  /** `property` and `position` are named by the schema; the user adds a `row` or an `entry`. */
  readonly role: 'root' | 'property' | 'position' | 'row' | 'entry';
  readonly schemas: readonly Schema[];
  readonly required: boolean;
  /** The siblings whose presence makes it required. */
  readonly requiredWith?: readonly string[];
  /** The value by which this property marks the picked branch. The picker stands in for its field. */
  readonly tag?: Json;
}

export interface ObjectMembers {
  /** In drawing order. */
  readonly properties: ReadonlyMap<string, Slot>;
  /** The slot for a key that the schema does not name, if such keys are drawn. */
  readonly entry?: (key: string) => Slot;
}

export interface ArrayMembers {
  readonly positions: readonly Slot[];
  /** Absent when nothing may follow the positions. */
  readonly row?: Slot;
}

export function sameSlot(a: Slot, b: Slot): boolean {
  const alike = a.role === b.role && a.required === b.required && sameJson(a.tag, b.tag);
  return alike && sameSchemas(a.schemas, b.schemas) && sameJson(a.requiredWith, b.requiredWith);
}

export function objectMembers(expansion: Expansion): ObjectMembers {
  const schemas = schemasOf(expansion);
  const required = new Set([
    ...schemas.flatMap((schema) => schema.required ?? []),
    ...requiredLeaders(expansion),
  ]);
  const { declared, questions } = declaredProperties(expansion);
  for (const [key = '', inner] of expansion.awaited) if (!inner && declared.has(key)) required.add(key);
  const patterned = schemas.filter(({ patternProperties }) => patternProperties);
  const properties = new Map<string, Slot>();
  for (const key of inRenderOrder([...declared.keys()], questions, schemas)) {
    const own = declared.get(key) ?? [];
    if (own.some(forbids)) continue;
    const all = patterned.length ? [...own, ...patterned.flatMap((schema) => patternsFor(schema, key))] : own;
    properties.set(key, { role: 'property', schemas: all, required: required.has(key) });
  }
  for (const [key, tag] of pickedTags(expansion)) {
    properties.set(key, {
      role: 'property',
      schemas: properties.get(key)?.schemas ?? [],
      required: required.has(key),
      tag,
    });
  }
  const entry = entrySlots(schemas);
  // A key that is required and never described would otherwise have no field to mend it in.
  for (const key of required) {
    if (!declared.has(key) && !properties.has(key)) {
      properties.set(key, { role: 'property', schemas: entry?.(key).schemas ?? [], required: true });
    }
  }
  for (const [trigger, keys] of schemas.flatMap(({ dependentRequired = [] }) => [...dependentRequired])) {
    for (const key of keys) {
      const slot = properties.get(key);
      if (slot) properties.set(key, { ...slot, requiredWith: [...(slot.requiredWith ?? []), trigger] });
    }
  }
  return { properties, entry };
}

export function arrayMembers(expansion: Expansion): ArrayMembers {
  const schemas = schemasOf(expansion);
  const minItems = Math.max(0, ...schemas.map(({ assertions }) => assertions.minItems ?? 0));
  const length = Math.max(0, ...schemas.map(({ prefixItems }) => prefixItems?.length ?? 0));
  const at = (index: number): Schema[] =>
    schemas.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? items ?? []);
  const rest = at(length);
  // A tuple that says nothing of further items is meant to end there.
  const ends = rest.some(forbids) || (length > 0 && rest.length === 0);
  return {
    positions: Array.from({ length }, (_, i) => ({
      role: 'position',
      schemas: at(i),
      required: i < minItems,
    })),
    row: ends ? undefined : { role: 'row', schemas: rest, required: true },
  };
}

/** For each follow-up field, the fields whose answers have brought it. */
type Questions = Map<string, readonly string[]>;

/** A branch's word on a property comes before the general one, so that its title or default wins. */
function declaredProperties({ holders, conditional, branchings, askedBy }: Expansion): {
  declared: Map<string, Schema[]>;
  questions: Questions;
} {
  const inBranch = new Set(conditional);
  // The field that a union follows keeps all its options, whichever branch it has led to.
  const leaders = new Set(branchings.map(({ follows }) => follows));
  const declared = new Map<string, Schema[]>();
  const questions: Questions = new Map();
  for (const holder of holders) {
    const asking = askedBy?.get(holder)?.filter((key) => declared.has(key));
    for (const [key, schema] of holder.properties ?? []) {
      const earlier = declared.get(key);
      if (!earlier && asking?.length) questions.set(key, asking);
      if (!earlier) declared.set(key, [schema]);
      else if (!inBranch.has(holder)) earlier.push(schema);
      else if (!leaders.has(key)) earlier.unshift(schema);
    }
  }
  return { declared, questions };
}

/** The field that a union follows is required before any branch is in force, if each branch requires it. */
function requiredLeaders({ branchings }: Expansion): string[] {
  return branchings.flatMap(({ union, follows }) => {
    const requires = (branch: Schema): boolean =>
      partsOf(branch).some(({ required }) => required?.some((key) => key === follows));
    return follows !== undefined && union.branches.every(requires) ? follows : [];
  });
}

/** Only a tag that tells its branch from all the others can be left to the picker. */
function pickedTags({ branchings }: Expansion): [string, Json][] {
  return branchings.flatMap(({ union: { tag }, chosen, follows }) => {
    const [value, ...others] = (chosen && tag?.values.get(chosen)) ?? [];
    if (!tag || follows !== undefined || value === undefined || others.length) return [];
    const shared = [...tag.values.values()].filter((values) => sameJson(values, [value])).length > 1;
    return shared && !chosen?.source.title ? [] : [[tag.key, value]];
  });
}

/** A follow-up stands after the last of its questions, unless `render_order` places it. */
function inRenderOrder(keys: string[], questions: Questions, schemas: readonly Schema[]): Iterable<string> {
  const order = mergedMetadata(schemas).options.renderOrder;
  const known = new Set(keys);
  const listed = isList(order) ? order.map(textOf).filter((key) => known.has(key)) : [];
  const followUps = new Map<string, string[]>();
  for (const key of listed) questions.delete(key);
  for (const [key, asking] of questions) {
    for (const question of asking) followUps.set(question, [...(followUps.get(question) ?? []), key]);
  }
  const placed = new Set<string>();
  const place = (key: string): void => {
    if (placed.has(key) || questions.get(key)?.some((question) => !placed.has(question))) return;
    placed.add(key);
    followUps.get(key)?.forEach(place);
  };
  [...listed, ...keys].forEach(place);
  return placed;
}

function entrySlots(schemas: readonly Schema[]): ObjectMembers['entry'] {
  const open = schemas.flatMap(({ additionalProperties: extra }) => (extra && !forbids(extra) ? extra : []));
  const patterns = schemas.flatMap(({ patternProperties = [] }) =>
    patternProperties.map(([, schema]) => schema),
  );
  if (!open.length && !patterns.length) return undefined;
  // A key that fits no pattern is drawn all the same, so that it can be renamed.
  const usual: Slot = { role: 'entry', schemas: open.length ? open : patterns.slice(0, 1), required: true };
  return (key) => {
    const matching = patterns.length ? schemas.flatMap((schema) => patternsFor(schema, key)) : [];
    return matching.length ? { ...usual, schemas: matching } : usual;
  };
}

function patternsFor({ patternProperties = [] }: Schema, key: string): Schema[] {
  return patternProperties.filter(([pattern]) => pattern.test(key)).map(([, schema]) => schema);
}
