import { batch, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { OmniError } from '../errors.js';
import type { Json, JsonObject } from '../json.js';
import type { FormConfig } from '../schema/config/form-config.js';
import { Defaults, type DefaultsPolicy } from './defaults.js';
import type { Definition } from './definition.js';
import { FieldTree } from './field-tree.js';
import type { Field } from './field.js';
import { abandoned, isBlank } from './leftovers.js';
import { Logic } from './logic.js';
import { patch, type Write } from './patch.js';
import { Problems } from './problems.js';
import { Step, type Cause } from './step.js';

export interface FormOptions {
  readonly data?: Json;
  /** The data is a stored record, which gets no defaults at load. */
  readonly stored?: boolean;
  /** Leaves the data exactly as it is, to judge it. */
  readonly inert?: boolean;
  /** Values beside the data that conditions, formulas and titles may read, such as a task's other variables. */
  readonly context?: () => JsonObject | undefined;
  /** The user edited this field, and all that follows from it has been applied. */
  readonly onEdit?: (field: Field, dataChanged: boolean) => void;
  /** A formula, rule or condition is broken. The form goes on. */
  readonly onError?: (error: OmniError) => void;
}

/** A field that is rewritten this often in one step, and once more for each formula, is caught in a cycle. */
const MOST_REWRITES = 100;

/**
 * The data of one form, and a field for each place in it. The data is immutable: each change makes a new
 * root that shares the rest, and all that follows from a change is applied before anyone sees it.
 */
export class FormState {
  readonly readOnly = signal(false);
  readonly disabled = signal(false);
  readonly config = signal<FormConfig | undefined>(undefined);
  readonly problems = new Problems(this);
  readonly defaults = new Defaults();
  readonly logic = new Logic(this);
  readonly tree: FieldTree;

  private readonly told = new Set<string>();

  constructor(
    public definition: Definition,
    private readonly options: FormOptions = {},
  ) {
    this.tree = untracked(() => new FieldTree(this));
    this.load(options.data, options.stored);
  }

  get root(): Field {
    return this.tree.root;
  }

  get data(): ReadonlySignal<Json | undefined> {
    return this.root.value;
  }

  get isInert(): boolean {
    return this.options.inert === true;
  }

  get context(): JsonObject | undefined {
    return this.options.context?.();
  }

  /** Takes data from outside. Fields whose value is the same are not disturbed. */
  load(data: Json | undefined, stored = false): void {
    atomically(() => {
      const { options, nullable } = this.root.spec;
      const isNothing = data === null && !this.isInert && !nullable;
      // What was kept or filled in belongs to the data that has just been replaced.
      this.tree.handover.shelf.clear();
      for (const field of this.root.walk()) if (field.origin === 'default') field.origin = 'data';
      const policy = options.initialDefaults ? 'all' : stored ? 'none' : 'usual';
      this.settle([{ field: this.root, value: isNothing ? undefined : data }], this.step('load'), policy);
    });
  }

  /** Takes the result of a mapping or a script. */
  replace(data: Json | undefined): void {
    atomically(() => this.settle([{ field: this.root, value: data }], this.step('reply')));
  }

  /** Takes another schema or config, and keeps the data and the fields that stay. */
  redefine(definition: Definition, byScript: boolean): void {
    this.definition = definition;
    atomically(() =>
      this.settle([], this.step(byScript ? 'reply' : 'load'), this.options.stored ? 'none' : 'usual'),
    );
  }

  /** Applies what the user did to `field`. `prepare` may rearrange fields, and says what to write. */
  edit(field: Field, prepare: () => readonly Write[]): void {
    if (field.removed) return;
    const before = this.data.peek();
    atomically(() => {
      for (const outer of field.lineage()) outer.origin = 'user';
      this.defaults.cancel(field);
      this.problems.changed(field);
      this.settle(prepare(), this.step('edit', field));
    });
    untracked(() => this.options.onEdit?.(field, this.data.value !== before));
  }

  /** Applies the logic again after something other than the data has changed, such as loaded options. */
  refresh(): void {
    atomically(() => this.settle([], this.step('edit')));
  }

  /** Tells of each fault once, and never in the middle of a change. */
  report(error: OmniError): void {
    if (this.told.has(error.message)) return;
    this.told.add(error.message);
    void Promise.resolve().then(() => this.options.onError?.(error));
  }

  private step(cause: Cause, edited?: Field): Step {
    return new Step(cause, MOST_REWRITES + this.definition.formulaCount, edited);
  }

  private settle(first: readonly Write[], step: Step, policy: DefaultsPolicy = 'usual'): void {
    const emptied: Field[] = [];
    // Nothing is cleared until every value that a condition may read has arrived.
    const stages = [
      () => this.logic.calculations(),
      () => this.defaults.due(policy),
      () => this.logic.clearings(step),
      () => abandoned(emptied.splice(0)),
    ];
    this.config.value = this.definition.config;
    let writes = first;
    do {
      for (const { field, value } of writes) {
        if (isBlank(value) && (step.cause !== 'load' || field.under('hide'))) emptied.push(field);
      }
      const written = writes.map(({ field }) => field);
      writes = this.tree.sync(patch(this.data.value, writes), written, step);
      step.isFirstPass = false;
      for (const stage of this.isInert ? [] : stages) {
        if (!writes.length) writes = stage().filter(({ field }) => step.admits(field));
      }
    } while (writes.length);
    this.logic.publish();
    if (this.definition.fault) this.report(this.definition.fault);
    this.reportCycle(step.cycle);
  }

  private reportCycle(paths: readonly string[]): void {
    if (!paths.length) return;
    const fault = `The conditions or formulas of ${paths.slice(0, 5).join(', ')} form a cycle that never settles.`;
    this.report(new OmniError('schema', fault, { uri: this.definition.sources.uri }));
  }
}

/** Nobody sees the states in between, and whoever calls comes to depend on nothing that is read. */
function atomically(change: () => void): void {
  untracked(() => batch(change));
}
