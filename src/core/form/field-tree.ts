import { OmniError } from '../errors.js';
import { isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { sameSchemas } from '../schema/expansion.js';
import type { ArrayMembers, ObjectMembers, Slot } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import type { Union } from '../schema/unions.js';
import { startsClosed } from './closing.js';
import { Field } from './field.js';
import type { FormState } from './form-state.js';
import { outlineFor, type Outline } from './outline.js';
import type { Write } from './patch.js';
import { fits, Shelf, withoutWithdrawn } from './withdrawal.js';

export interface Pass {
  /** The data comes from outside and is kept whole. Otherwise a field that leaves takes its value along. */
  readonly loading: boolean;
  /** The user did not make this change, so branches are chosen from the data again. */
  readonly rechoose: boolean;
}

const MOST_FIELDS = 1_000_000;

/** Keeps one field for each place in the data, as the data and the branches in force change. */
export class FieldTree {
  readonly root: Field;
  readonly shelf = new Shelf();
  /** Branches that the user has just picked, until the next pass puts them in force. */
  readonly picks = new Map<Field, { union: Union; branch: Schema | undefined }>();
  /** Fields to look at in the next pass although their value is the same. */
  private readonly stale = new Set<Field>();
  private corrections: Write[] = [];
  private pass: Pass = { loading: true, rechoose: true };
  private size = 0;

  constructor(
    private readonly form: FormState,
    data: Json | undefined,
  ) {
    this.root = this.create(undefined, '', this.rootSlot(), data);
    this.revisit(this.root);
  }

  revisit(field: Field): void {
    for (const outer of field.lineage()) this.stale.add(outer);
  }

  /** Brings the fields in line with the data. Returns the writes that the new shape calls for. */
  sync(data: Json | undefined, pass: Pass): Write[] {
    this.pass = pass;
    this.corrections = [];
    this.update(this.root, this.rootSlot(), data);
    this.picks.clear();
    this.stale.clear();
    return this.corrections;
  }

  private rootSlot(): Slot {
    return this.form.definition.rootSlot;
  }

  private create(parent: Field | undefined, key: string, slot: Slot, value: Json | undefined): Field {
    if (++this.size > MOST_FIELDS) {
      throw new OmniError('limit', `The form has more than ${MOST_FIELDS} fields, which is the limit.`);
    }
    const field = new Field(this.form, parent, key, slot, this.outline(parent, key, slot, value));
    this.form.logic.watch(field);
    this.form.defaults.await(field);
    if (parent) this.fill(field, value);
    return field;
  }

  private outline(
    parent: Field | undefined,
    key: string,
    slot: Slot,
    value: Json | undefined,
    field?: Field,
  ): Outline {
    const { matches, settingFor } = this.form.definition;
    const previous = field?.outline.peek();
    const reusable = field && sameSchemas(field.slot.peek().schemas, slot.schemas) ? previous : undefined;
    const picked = (union: Union): Schema | undefined => {
      const pick = field && this.picks.get(field);
      if (pick?.union === union) return pick.branch;
      const chosen = previous?.expansion.branchings.find((branching) => branching.union === union)?.chosen;
      if (!chosen || !this.pass.rechoose) return chosen;
      return value !== undefined && matches(chosen, value) && !union.tag ? chosen : undefined;
    };
    const setting = settingFor(parent && !parent.parent ? key : undefined);
    const next = outlineFor(slot, setting, { value, required: slot.required, matches, picked }, reusable);
    // The JSON editor for a value of the wrong type stays while the user is mending it there.
    return reusable?.insteadOf === next && !this.pass.rechoose ? reusable : next;
  }

  private update(field: Field, slot: Slot, value: Json | undefined): void {
    const before = { slot: field.slot.peek(), value: field.value.peek(), outline: field.outline.peek() };
    if (before.slot === slot && before.value === value && !this.stale.has(field)) return;
    const outline = this.outline(field.parent, field.key.peek(), slot, value, field);
    if (!sameSlot(before.slot, slot)) field.slot.value = slot;
    field.outline.value = outline;
    if (outline !== before.outline) this.form.logic.watch(field);
    if (this.pass.rechoose && before.value !== value && !sameJson(before.value, value)) this.replaced(field);
    if (this.pass.loading && field.origin !== 'user') this.form.defaults.await(field);
    else if (!this.pass.loading) this.adapt(field, before.outline, before.slot, value);
    this.fill(field, value, before.outline);
  }

  private replaced(field: Field): void {
    field.origin = 'data';
    // A mapping's reply leaves half-typed text alone; new data from the host does not.
    if (this.pass.loading || !field.typed.peek()?.fault) this.form.problems.setTyped(field, undefined);
  }

  /** A branch has changed what this field is: its value may have to give way. */
  private adapt(field: Field, before: Outline, slotBefore: Slot, value: Json | undefined): void {
    const { spec, insteadOf } = field.outline.peek();
    const newDefault = !sameJson(before.spec.default, spec.default);
    if (newDefault || field.slot.peek().required !== slotBefore.required)
      this.form.defaults.await(field, newDefault);
    if (spec === before.spec || !field.parent || value === undefined || this.picks.has(field)) return;
    const now = insteadOf?.spec ?? spec;
    const { tag } = field.slot.peek();
    let kept = withoutWithdrawn(value, now.multiple, before.spec.choices, now.choices);
    if (tag !== undefined) kept = tag;
    else if (newDefault && field.origin === 'default') kept = undefined;
    else if (
      !before.spec.choices &&
      fits(before.spec, value) &&
      !fits(now, value) &&
      value === field.value.peek()
    ) {
      this.shelf.put(field.parent, field.key.peek(), value);
      kept = this.shelf.take(field.parent, field.key.peek(), now);
    }
    if (kept === value) return;
    this.corrections.push({ field, value: kept });
    this.form.problems.setTyped(field, undefined);
    this.form.defaults.await(field);
  }

  private fill(field: Field, value: Json | undefined, before?: Outline): void {
    const outline = field.outline.peek();
    const { object, array } = outline;
    const absent = value === undefined || value === null;
    field.value.value = value;
    if (value === null) this.dropStrayNull(field);
    if (!object && !array && !before?.object && !before?.array) return;

    const wasOpen = field.children.peek().length > 0 && !field.closed.peek();
    field.closed.value = absent && !wasOpen && Boolean(object ?? array) && startsClosed(field);
    let children: Field[] = [];
    if (object && !field.closed.peek())
      children = this.objectChildren(field, object, value, before !== outline);
    else if (array && !field.closed.peek()) children = this.arrayChildren(field, array, value);
    this.adopt(field, children, value);
  }

  private dropStrayNull(field: Field): void {
    const { role, required, schemas } = field.slot.peek();
    if (role !== 'property' || required || field.outline.peek().spec.nullable) return;
    if (schemas.every((schema) => this.form.definition.matches(schema, null))) return;
    this.corrections.push({ field, value: undefined });
  }

  private objectChildren(
    parent: Field,
    members: ObjectMembers,
    value: Json | undefined,
    reshaped: boolean,
  ): Field[] {
    const present = parent.children.peek();
    const data = isObject(value) ? value : undefined;
    if (!reshaped && !members.entry && present.length === members.properties.size) {
      for (const child of present) this.update(child, child.slot.peek(), member(data, child.key.peek()));
      return present as Field[];
    }
    const known = new Map(present.map((child) => [child.key.peek(), child]));
    const entries = data && members.entry ? keysOf(data).filter((key) => !members.properties.has(key)) : [];
    // Entries keep their place on screen while their key is edited, whatever order the object gives them.
    const isEntry = new Set(entries);
    const inPlace = new Set([...known.keys()].filter((key) => isEntry.has(key)).concat(entries));
    const slots = [...members.properties, ...[...inPlace].map((key) => [key, members.entry?.(key)] as const)];
    return slots.flatMap(([key, slot]) => {
      const child = known.get(key);
      const leaves =
        child && slot?.role === 'entry' && child.slot.peek().role === 'property' && !this.pass.loading;
      if (!slot || leaves) return [];
      if (!child) return this.arrive(parent, key, slot, member(data, key));
      this.update(child, slot, member(data, key));
      return child;
    });
  }

  private arrive(parent: Field, key: string, slot: Slot, value: Json | undefined): Field {
    const field = this.create(parent, key, slot, value);
    if (value !== undefined || this.pass.loading) return field;
    const kept = this.shelf.take(parent, key, field.spec);
    if (kept !== undefined) this.corrections.push({ field, value: kept });
    return field;
  }

  private arrayChildren(parent: Field, { positions, row }: ArrayMembers, value: Json | undefined): Field[] {
    const items = isList(value) ? value : [];
    const present = parent.children.peek();
    return Array.from({ length: Math.max(items.length, positions.length) }, (_, index) => {
      const slot = positions[index] ?? row ?? SURPLUS_ROW;
      const child = present[index];
      if (child) this.update(child, slot, items[index]);
      return child ?? this.create(parent, String(index), slot, items[index]);
    });
  }

  private adopt(parent: Field, children: readonly Field[], value: Json | undefined): void {
    const present = parent.children.peek();
    if (present.length === children.length && present.every((child, index) => child === children[index]))
      return;
    const staying = new Set(present.length ? children : []);
    for (const child of present.filter((field) => !staying.has(field))) {
      const key = child.key.peek();
      const left = parent.outline.peek().object ? member(value, key) : undefined;
      if (left !== undefined && !this.pass.loading) {
        if (child.slot.peek().tag === undefined) this.shelf.put(parent, key, left);
        this.corrections.push({ field: child, value: undefined });
      }
      this.discard(child);
    }
    parent.children.value = children;
  }

  discard(subtree: Field): void {
    this.form.problems.forgetInput(subtree);
    for (const field of subtree.walk()) {
      field.removed = true;
      this.size--;
      this.form.logic.forget(field);
    }
  }
}

/** An item past the end of a tuple, drawn so that it can be removed. */
const SURPLUS_ROW: Slot = { role: 'row', schemas: [], required: true };

function sameSlot(a: Slot, b: Slot): boolean {
  return (
    a.role === b.role && a.required === b.required && a.tag === b.tag && sameSchemas(a.schemas, b.schemas)
  );
}
