import type { Json } from '../json.js';
import { valueAt } from '../pointer.js';
import { offers } from '../schema/choices.js';
import { isCheckbox } from '../schema/field-spec.js';
import { defersDefaults } from './closing.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { patch, type Write } from './patch.js';

/** `none` is for a stored record, which comes back as it came; `all` is OmniSchema's `initial_defaults`. */
export type DefaultsPolicy = 'usual' | 'none' | 'all';

/** A new row takes the shape of its schema; more than this many are not added unasked. */
const MOST_STARTING_ROWS = 100;

/** Fills each absent value once, when its field becomes active. */
export class Defaults {
  /** For each field, whether the schema's `default` may be used, or only what `required` calls for. */
  private readonly waiting = new Map<Field, boolean>();

  constructor(private readonly form: FormState) {}

  await(field: Field, withDefault = true): void {
    const { required, tag } = field.slot.peek();
    if (required || tag !== undefined || field.outline.peek().spec.default !== undefined) {
      this.waiting.set(field, withDefault || (this.waiting.get(field) ?? false));
    }
  }

  cancel(field: Field): void {
    this.waiting.delete(field);
  }

  due(data: Json | undefined, policy: DefaultsPolicy): Write[] {
    const writes: Write[] = [];
    const waits = new Map<Field, boolean>();
    for (const [field, withDefault] of this.waiting) {
      const isSettled =
        field.removed || field.value.peek() !== undefined || field.hidden || field.typed.peek();
      if (!isSettled && this.heldBack(field.parent, policy, waits)) continue;
      this.waiting.delete(field);
      if (isSettled) continue;
      const fallback = withDefault && policy !== 'none' ? this.usableDefault(field) : undefined;
      const value = fallback === undefined ? startingValue(field) : fallback;
      if (value !== undefined) writes.push({ field, value });
    }
    const harmless = policy === 'all' ? writes : this.harmless(data, writes);
    for (const { field } of harmless) field.origin = 'default';
    return harmless;
  }

  /** Inside an absent object, a default waits for the object's own, or for the user to enter it. */
  private heldBack(outer: Field | undefined, policy: DefaultsPolicy, known: Map<Field, boolean>): boolean {
    if (!outer || (outer.value.peek() ?? null) !== null) return false;
    let waits = known.get(outer);
    if (waits === undefined) {
      const { required } = outer.slot.peek();
      const isExplicitNull = outer.value.peek() === null;
      const hasOwn = outer.origin !== 'user' && this.usableDefault(outer) !== undefined && policy !== 'none';
      const defers = policy !== 'all' && defersDefaults(outer);
      waits = required || isExplicitNull || hasOwn || defers || this.heldBack(outer.parent, policy, known);
      known.set(outer, waits);
    }
    return waits;
  }

  private usableDefault(field: Field): Json | undefined {
    const { default: value, multiple, optionRules } = field.spec;
    if (value === undefined || field.closed.peek()) return undefined;
    const { choices } = field;
    if (optionRules && choices && !multiple && !offers(choices, value)) return undefined;
    return this.isValid(field, value) ? value : undefined;
  }

  private isValid(field: Field, value: Json | undefined): boolean {
    const { schemas, required } = field.slot.peek();
    if (value === undefined) return !required;
    return schemas.every((schema) => this.form.definition.matches(schema, value));
  }

  /** The writes that leave every valid object around them valid: all at once if possible, else one by one. */
  private harmless(data: Json | undefined, writes: Write[]): Write[] {
    if (!this.harms(data, patch(data, writes), writes)) return writes;
    let before = data;
    return writes.filter((write) => {
      const after = patch(before, [write]);
      if (this.harms(before, after, [write])) return false;
      before = after;
      return true;
    });
  }

  private harms(before: Json | undefined, after: Json | undefined, writes: readonly Write[]): boolean {
    const around = new Set(writes.flatMap(({ field }) => field.parent?.lineage().reverse() ?? []));
    return [...around].some((field) => {
      const keys = field
        .lineage()
        .slice(1)
        .map(({ key }) => key.peek());
      return !this.isValid(field, valueAt(after, keys)) && this.isValid(field, valueAt(before, keys));
    });
  }
}

/** What a required field holds before the user has done anything. */
function startingValue(field: Field): Json | undefined {
  const { required, role, tag } = field.slot.peek();
  const { spec, array, object } = field.outline.peek();
  if ((field.parent && (field.parent.value.peek() ?? null) === null) || field.closed.peek()) return undefined;
  if (tag !== undefined) return tag;
  if (!required) return undefined;
  if (isCheckbox(spec)) return false;
  if (spec.limits.const !== undefined && !spec.nullable) return spec.limits.const;
  if (spec.nullable && role !== 'root') return null;
  if (object) return {};
  if (!array) return undefined;
  const rows =
    array.row && !array.positions.length ? Math.min(spec.limits.minItems ?? 0, MOST_STARTING_ROWS) : 0;
  return Array.from({ length: rows }, () => field.form.definition.blankFor(array.row));
}
