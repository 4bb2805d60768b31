import type { Json } from '../json.js';
import { offers } from '../schema/choices.js';
import { sameSchemas } from '../schema/expansion.js';
import { isCheckbox } from '../schema/field-spec.js';
import { defersDefaults } from './closing.js';
import type { Field } from './field.js';
import { harmless } from './harmless.js';
import type { Write } from './patch.js';

/** `none` is for a stored record, which comes back as it came; `all` is OmniSchema's `initial_defaults`. */
export type DefaultsPolicy = 'usual' | 'none' | 'all';

interface Wish {
  /** The schema's `default` may be used, and not only what `required` calls for. */
  readonly withDefault: boolean;
  /** The value that the field had before its object was removed. */
  readonly former?: Json;
}

/** A new row takes the shape of its schema; more than this many are not added unasked. */
const MOST_STARTING_ROWS = 100;

/** Fills each absent value once, when its field becomes active. */
export class Defaults {
  private readonly waiting = new Map<Field, Wish>();
  /** Those inside an absent object, which cost nothing until it is entered. */
  private readonly parked = new WeakMap<Field, Wish>();

  await(field: Field, withDefault = true): void {
    const { required, tag } = field.slot.value;
    if (!required && tag === undefined && field.spec.default === undefined) return;
    const earlier = this.waiting.get(field) ?? this.parked.get(field);
    this.wait(field, { ...earlier, withDefault: withDefault || earlier?.withDefault === true });
  }

  /** Gives a field this value again when the object around it is entered. */
  restore(field: Field, former: Json): void {
    this.parked.set(field, { withDefault: false, former });
  }

  cancel(field: Field): void {
    this.waiting.delete(field);
    this.parked.delete(field);
  }

  entered(container: Field): void {
    for (const field of container.walk()) {
      const wish = this.parked.get(field);
      if (wish) this.wait(field, wish);
    }
  }

  due(policy: DefaultsPolicy): Write[] {
    const writes: Write[] = [];
    const holdsBack = holdingBack(policy);
    this.waiting.forEach((wish, field) => {
      if (field.removed || field.value.value !== undefined || field.hidden || field.typed.value) return;
      if (holdsBack(field.parent)) return void this.parked.set(field, wish);
      const value = wishedValue(field, wish, policy);
      if (value !== undefined) writes.push({ field, value });
      else if (field.parent?.isAbsent) this.parked.set(field, { withDefault: false });
    });
    this.waiting.clear();
    const admitted = policy === 'all' ? writes : harmless(writes);
    for (const { field } of admitted) field.origin = 'default';
    return admitted;
  }

  private wait(field: Field, wish: Wish): void {
    this.parked.delete(field);
    this.waiting.set(field, wish);
  }
}

/** Inside an absent object, a default waits for the object's own, or for the user to enter it. */
function holdingBack(policy: DefaultsPolicy): (outer: Field | undefined) => boolean {
  const known = new Map<Field, boolean>();
  return function holdsBack(outer: Field | undefined): boolean {
    if (!outer || (outer.value.value ?? null) !== null) return false;
    let waits = known.get(outer);
    if (waits === undefined) {
      const hasOwn = policy !== 'none' && outer.origin !== 'user' && usableDefault(outer) !== undefined;
      const defers = policy !== 'all' && defersDefaults(outer);
      waits =
        outer.slot.value.required ||
        outer.value.value === null ||
        hasOwn ||
        defers ||
        holdsBack(outer.parent);
      known.set(outer, waits);
    }
    return waits;
  };
}

function wishedValue(field: Field, { withDefault, former }: Wish, policy: DefaultsPolicy): Json | undefined {
  if (field.closed.value) return undefined;
  if (former !== undefined) return former;
  const preset = withDefault && policy !== 'none' ? usableDefault(field) : undefined;
  if (preset !== undefined || field.parent?.isAbsent) return preset;
  const { required, tag } = field.slot.value;
  if (tag !== undefined) return required || policy !== 'none' ? tag : undefined;
  return required ? startingValue(field) : undefined;
}

function usableDefault(field: Field): Json | undefined {
  const { default: value, multiple, optionRules } = field.spec;
  if (value === undefined || field.closed.value || repeatsItself(field)) return undefined;
  if (optionRules && !multiple && field.choices && !offers(field.choices, value)) return undefined;
  // The default of a union as a whole must not undo the user's pick.
  const picked = field.origin === 'user' ? field.pickers.flatMap(({ chosen }) => chosen ?? []) : [];
  return field.form.definition.accepts([...field.slot.value.schemas, ...picked], value) ? value : undefined;
}

/** What a required field holds before the user has done anything. */
function startingValue(field: Field): Json | undefined {
  const { spec, array, object } = field.outline.value;
  if (isCheckbox(spec)) return false;
  if (spec.limits.const !== undefined && !spec.nullable) return spec.limits.const;
  if (spec.nullable && field.parent) return null;
  if (object) return {};
  if (!array) return undefined;
  const { row, positions } = array;
  if (!row || positions.length || repeatsItself(field)) return [];
  const length = Math.min(spec.limits.minItems ?? 0, MOST_STARTING_ROWS);
  return Array.from({ length }, () => field.form.definition.blankFor(row));
}

/** It came with a default of its own schema, so filling it likewise would never end. */
function repeatsItself(field: Field): boolean {
  const { schemas } = field.slot.value;
  const outer = field.parent?.lineage() ?? [];
  return outer.some(({ origin, slot }) => origin === 'default' && sameSchemas(slot.value.schemas, schemas));
}
