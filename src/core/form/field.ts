import { computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Message } from '../i18n/messages.js';
import type { Json, JsonObject } from '../json.js';
import { pointerStep } from '../pointer.js';
import type { Choice } from '../schema/choices.js';
import type { FieldAction } from '../schema/conditions.js';
import type { Branching } from '../schema/expansion.js';
import type { FieldSpec } from '../schema/field-spec.js';
import type { Slot } from '../schema/members.js';
import { tableOver } from '../table/field-footer.js';
import { activeActions, offeredChoices } from './conditions.js';
import type { FormState } from './form-state.js';
import type { Outline } from './outline.js';

/** Text as the user typed it, where that is not simply the value. */
export interface Typed {
  readonly text: string;
  /** Why it cannot be read. Such text stays in its box and blocks submit. */
  readonly fault?: Message;
}

const NO_OPTIONS: JsonObject = {};
const NO_FIELDS: readonly Field[] = [];
const MOST_UNINDEXED = 8;

/**
 * One place in the data. Its getters read signals, so whatever draws it is run again when they change.
 * It keeps its identity while its row moves or its key is renamed.
 */
export class Field {
  readonly value = signal<Json | undefined>(undefined);
  readonly children = signal(NO_FIELDS);
  readonly key: Signal<string>;
  readonly slot: Signal<Slot>;
  readonly typed = signal<Typed | undefined>(undefined);
  /** The user has left it, or has tried to go past it. */
  readonly touched = signal(false);
  /** The user has asked to see this sensitive value. */
  readonly revealed = signal(false);
  /** An absent object or array that has no fields until the user adds it. */
  readonly closed = signal(false);
  /** Options that come from the form config's `values`, in place of the schema's. */
  readonly loadedChoices = signal<readonly Choice[] | undefined>(undefined);

  /** Where the value came from, which decides whether a default may replace it. `user` covers its members. */
  origin: 'data' | 'default' | 'user' = 'data';
  /** A mapping or a script has changed the value since it was loaded. */
  isDerived = false;
  /** The empty text, list or object that it held before the user came to it, and gets back when it is erased. */
  blank?: Json;
  /** It has left the tree. */
  removed = false;
  readonly depth: number;

  private ownOutline?: Signal<Outline>;
  private actions?: ReadonlySignal<ReadonlySet<FieldAction>>;
  private vacancy?: ReadonlySignal<boolean>;
  private index?: ReadonlySignal<ReadonlyMap<string, Field>>;

  constructor(
    readonly form: FormState,
    readonly parent: Field | undefined,
    key: string,
    slot: Slot,
    outline?: Outline,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.key = signal(key);
    this.slot = signal(slot);
    this.ownOutline = outline && signal(outline);
  }

  /** A plain field is made without one, and gets it when it is first drawn or changed. */
  get outline(): Signal<Outline> {
    const first = (): Outline =>
      this.form.tree.picks.firstOutline(this.parent, this.key.value, this.slot.value, this.value.value);
    return (this.ownOutline ??= signal(untracked(first)));
  }

  /** Its `metadata`. Asking for it does not outline a plain field, which has none. */
  get options(): JsonObject {
    return this.ownOutline ? this.spec.options : NO_OPTIONS;
  }

  /** Its JSON Pointer. */
  get path(): string {
    return this.parent ? this.parent.path + pointerStep(this.key.value) : '';
  }

  get spec(): FieldSpec {
    return this.outline.value.spec;
  }

  /** It has no value, or `null`. Whoever asks is not run again for a change from one value to another. */
  get isAbsent(): boolean {
    return (this.vacancy ??= computed(() => (this.value.value ?? null) === null)).value;
  }

  /** The unions whose branch the user picks here. */
  get pickers(): readonly Branching[] {
    return this.outline.value.expansion.branchings.filter(({ follows }) => follows === undefined);
  }

  /** The options on offer just now. */
  get choices(): readonly Choice[] | undefined {
    return offeredChoices(this);
  }

  /** A condition hides it, or something around it. It raises no error. */
  get hidden(): boolean {
    return this.under('hide') || this.under('hide_preserve') || (this.parent?.hidden ?? false);
  }

  /**
   * The user can get to it: nothing hides it, and the layout has a place for it. A group that a table draws as its
   * footer gives up its own place, but its members are drawn.
   */
  get drawn(): boolean {
    const { parent } = this;
    if (!parent) return true;
    const isTag = this.slot.value.tag !== undefined;
    if (this.isLeftOut || isTag || this.hidden || tableOver(this)) return false;
    return parent.drawn || tableOver(parent) !== undefined;
  }

  /** Its schema or the layout keeps it off screen, whatever the data. */
  get isLeftOut(): boolean {
    const { spec, depth, form } = this;
    const hasNoPlace = depth === 1 && form.config.value?.layout && (spec.layout?.hidden ?? true);
    return Boolean(spec.options.hidden) || Boolean(hasNoPlace);
  }

  get required(): boolean {
    const { required, requiredWith, role } = this.slot.value;
    const isNeeded = required || requiredWith?.some((key) => this.parent?.child(key)?.isAbsent === false);
    const bySchema = isNeeded === true && (role === 'property' || role === 'position') && !this.spec.nullable;
    return (
      bySchema ||
      this.under('require') ||
      (this.spec.layout?.checks.some(({ requires }) => requires) ?? false)
    );
  }

  get readOnly(): boolean {
    return this.spec.readOnly || (this.parent?.readOnly ?? this.form.readOnly.value);
  }

  get disabled(): boolean {
    const own = Boolean(this.spec.options.disabled) || this.under('disable');
    return own || (this.parent?.disabled ?? this.form.disabled.value);
  }

  get editable(): boolean {
    return !this.readOnly && !this.disabled;
  }

  get sensitive(): boolean {
    return this.spec.sensitive || (this.parent?.sensitive ?? false);
  }

  /** Whether this field's own conditions call for an action just now. */
  under(action: FieldAction): boolean {
    if (!this.spec.rules) return false;
    this.actions ??= computed(() => activeActions(this));
    return this.actions.value.has(action);
  }

  child(key: string): Field | undefined {
    const children = this.children.value;
    if (this.spec.shape === 'array') return /^\d+$/.test(key) ? children[Number(key)] : undefined;
    if (children.length <= MOST_UNINDEXED) return children.find((child) => child.key.value === key);
    this.index ??= computed(() => new Map(this.children.value.map((child) => [child.key.value, child])));
    return this.index.value.get(key);
  }

  /** The fields from the root down to this one. */
  lineage(): Field[] {
    return this.parent ? [...this.parent.lineage(), this] : [this];
  }

  /** This field and all below it, in drawing order. */
  *walk(): Generator<Field> {
    yield this;
    for (const child of this.children.value) yield* child.walk();
  }
}
