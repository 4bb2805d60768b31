import { OmniError } from '../errors.js';
import { isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { sameSlot, type ArrayMembers, type ObjectMembers, type Slot } from '../schema/members.js';
import { startsClosed } from './closing.js';
import { Field } from './field.js';
import type { FormState } from './form-state.js';
import { Handover, isStrayNull } from './handover.js';
import type { Write } from './patch.js';
import { Picks } from './picks.js';
import { isPlainField } from './plain-fields.js';
import { Routes } from './routes.js';
import type { Step } from './step.js';

const MOST_FIELDS = 1_000_000;
const MOST_LEVELS = 300;

/** An item past the end of a tuple, drawn so that it can be removed. */
const SURPLUS_ROW: Slot = { role: 'row', schemas: [], required: true };

/** Keeps one field for each place in the data, as the data and the branches in force change. */
export class FieldTree {
  readonly root: Field;
  readonly handover = new Handover();
  readonly picks: Picks;
  private step!: Step;
  private routes = new Routes([]);
  private corrections: Write[] = [];
  private size = 0;

  constructor(private readonly form: FormState) {
    this.picks = new Picks(form);
    const { rootSlot } = form.definition;
    this.root = this.create(undefined, '', rootSlot, undefined);
  }

  /**
   * Brings the fields in line with the data, which has changed only at the fields in `written`. Returns the
   * writes that the new shape calls for.
   */
  sync(data: Json | undefined, written: readonly Field[], step: Step): Write[] {
    this.step = step;
    this.routes = new Routes(written);
    this.corrections = [];
    this.update(this.root, this.form.definition.rootSlot, data);
    this.picks.clear();
    return this.corrections;
  }

  /** Takes fields out of the tree, with all that is below them. */
  discard(subtrees: readonly Field[]): void {
    for (const subtree of subtrees) {
      this.form.problems.forgetInput(subtree);
      for (const field of subtree.walk()) {
        field.removed = true;
        this.size--;
        this.form.logic.forget(field);
      }
    }
  }

  /** Its members have nothing in common with those it is about to get. */
  empty(field: Field): void {
    this.discard(field.children.value);
    field.children.value = [];
  }

  private create(parent: Field | undefined, key: string, slot: Slot, value: Json | undefined): Field {
    const isPlain = !this.form.definition.config && isPlainField(slot, value);
    const outline = isPlain ? undefined : this.picks.firstOutline(parent, key, slot, value);
    const field = new Field(this.form, parent, key, slot, outline);
    if (++this.size > MOST_FIELDS) throw limitError(`has more than ${MOST_FIELDS} fields`);
    if (field.depth > MOST_LEVELS) throw limitError(`is nested more than ${MOST_LEVELS} levels deep`);
    if (isPlain) {
      field.value.value = value;
      return field;
    }
    this.form.logic.watch(field);
    this.form.defaults.await(field);
    if (parent) this.fill(field, this.corrected(field, value, value), true);
    return field;
  }

  private update(field: Field, slot: Slot, value: Json | undefined): void {
    const { step, form } = this;
    const isSameSlot = field.slot.value === slot || sameSlot(field.slot.value, slot);
    if (isSameSlot && field.value.value === value && !this.routes.reach(field)) return;
    const former = { slot: field.slot.value, outline: field.outline.value };
    const next = this.picks.nextOutline(field, slot, value, step);
    // The JSON editor for a value of the wrong type stays while the user is mending it there.
    const isBeingMended = former.outline.insteadOf === next && step.edited === field;
    if (!isBeingMended) field.outline.value = next;
    if (!isSameSlot) field.slot.value = slot;
    if (step.isFromOutside && !sameJson(field.value.value, value)) this.replaced(field, value);
    // A default that has left with its object is due again when that returns.
    const lostDefault = field.origin === 'default' && value === undefined && field.parent?.isAbsent === true;
    if (lostDefault || (step.cause === 'load' && field.origin !== 'user')) form.defaults.await(field);

    const isChanged = !isSameSlot || field.outline.value !== former.outline;
    const adapts = isChanged && !this.picks.has(field);
    const kept = this.corrected(
      field,
      value,
      adapts ? this.handover.adapted(field, former, value, step) : value,
    );
    if (kept !== value) field.outline.value = this.picks.nextOutline(field, slot, kept, step);
    if (isChanged) form.logic.watch(field);
    if (field.spec.shape !== former.outline.spec.shape) this.empty(field);
    this.fill(field, kept, isChanged || kept !== value);
  }

  /** Notes the write that turns a field's value in the data into the one it is to have. */
  private corrected(field: Field, value: Json | undefined, wanted: Json | undefined): Json | undefined {
    if (this.form.isInert) return value;
    const kept = isStrayNull(field, wanted) ? undefined : wanted;
    if (kept !== value) this.corrections.push({ field, value: kept });
    return kept;
  }

  private replaced(field: Field, value: Json | undefined): void {
    const isLoad = this.step.cause === 'load';
    field.origin = 'data';
    field.isDerived = !isLoad;
    field.blank = undefined;
    if (isLoad) field.revealed.value = false;
    if (isLoad && (value ?? null) === null) field.closed.value = true;
    // A mapping's reply leaves half-typed text alone; new data from the host does not.
    if (isLoad || !field.typed.value?.fault) this.form.problems.setTyped(field, undefined);
  }

  private fill(field: Field, value: Json | undefined, reshaped: boolean): void {
    const { object, array } = field.outline.value;
    const present = field.children.value;
    const wasAbsent = (field.value.value ?? null) === null;
    const isAbsent = (value ?? null) === null;
    field.value.value = value;
    // An object that the user has emptied stays open under their hands.
    const staysOpen = present.length > 0 && !field.closed.value;
    field.closed.value = isAbsent && Boolean(object ?? array) && !staysOpen && startsClosed(field);
    if (wasAbsent && !isAbsent && present.length) this.form.defaults.entered(field);

    // A write to one position of a tuple fills the gaps before it, so the others change too.
    const onTheWay = reshaped || array?.positions.length ? undefined : this.routes.onlyChanged(field);
    if (onTheWay) {
      for (const child of onTheWay) this.update(child, child.slot.value, member(value, child.key.value));
    } else if (field.closed.value || !(object ?? array)) this.adopt(field, []);
    else if (object) this.adopt(field, this.objectChildren(field, object, value));
    else if (array) this.adopt(field, this.arrayChildren(field, array, value));
  }

  private objectChildren(
    parent: Field,
    { properties, entry }: ObjectMembers,
    value: Json | undefined,
  ): Field[] {
    const known = new Map(parent.children.value.map((child) => [child.key.value, child]));
    const children: Field[] = [];
    const place = (slot: Slot, key: string): void => {
      const child = known.get(key);
      if (child) this.update(child, slot, member(value, key));
      children.push(child ?? this.arrive(parent, key, slot, member(value, key)));
    };
    properties.forEach(place);
    if (!entry || !isObject(value)) return children;
    // Entries keep their place on screen while their key is edited, whatever order the object gives them.
    for (const key of new Set([...known.keys(), ...keysOf(value)])) {
      const child = known.get(key);
      const leaves = child?.slot.value.role === 'property' && !this.step.keeps(child);
      if (!properties.has(key) && member(value, key) !== undefined && !leaves) place(entry(key), key);
    }
    return children;
  }

  private arrive(parent: Field, key: string, slot: Slot, value: Json | undefined): Field {
    const returned = value === undefined ? this.handover.returning(parent, key, slot, this.step) : undefined;
    if (returned === undefined) return this.create(parent, key, slot, value);
    // Its own write comes before any that its members call for.
    const position = this.corrections.length;
    const field = this.create(parent, key, slot, returned);
    this.corrections.splice(position, 0, { field, value: returned });
    return field;
  }

  private arrayChildren(parent: Field, { positions, row }: ArrayMembers, value: Json | undefined): Field[] {
    const items = isList(value) ? value : [];
    const present = parent.children.value;
    return Array.from({ length: Math.max(items.length, positions.length) }, (_, index) => {
      const slot = positions[index] ?? row ?? SURPLUS_ROW;
      const child = present[index];
      if (child) this.update(child, slot, items[index]);
      return child ?? this.create(parent, String(index), slot, items[index]);
    });
  }

  private adopt(parent: Field, children: readonly Field[]): void {
    const present = parent.children.value;
    if (present.length === children.length && present.every((child, index) => child === children[index]))
      return;
    const staying = new Set(present.length ? children : []);
    const leaving = present.filter((child) => !staying.has(child));
    for (const child of parent.outline.value.object ? leaving : []) {
      const value = member(parent.value.value, child.key.value);
      if (value === undefined || this.step.keeps(child)) continue;
      this.handover.leave(child, child.slot.value, value);
      this.corrections.push({ field: child, value: undefined });
    }
    this.discard(leaving);
    parent.children.value = children;
  }
}

function limitError(excess: string): OmniError {
  return new OmniError('limit', `The form ${excess}, which is the limit.`);
}
