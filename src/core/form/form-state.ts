import { batch, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { OmniError } from '../errors.js';
import type { Json } from '../json.js';
import type { FormConfig } from '../schema/config/form-config.js';
import { Defaults, type DefaultsPolicy } from './defaults.js';
import type { Definition } from './definition.js';
import { FieldTree, type Pass } from './field-tree.js';
import type { Field } from './field.js';
import { Logic } from './logic.js';
import { patch, type Write } from './patch.js';
import { Problems } from './problems.js';

export interface FormOptions {
  readonly data?: Json;
  /** The data is a stored record, which gets no defaults at load. */
  readonly stored?: boolean;
  /** Leaves the data exactly as it is, to judge it. */
  readonly inert?: boolean;
  /** The user edited this field, and all that follows from it has been applied. */
  readonly onEdit?: (field: Field, dataChanged: boolean) => void;
  /** A formula, rule or condition is broken. The form goes on. */
  readonly onError?: (error: OmniError) => void;
}

/** A field that is rewritten this often in one step is caught in a cycle. */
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
  readonly defaults = new Defaults(this);
  readonly logic = new Logic(this);
  readonly tree: FieldTree;

  /** The fields with checks of their own. It is set anew after every change, so that they are run again. */
  readonly checkedFields = signal<readonly Field[]>([]);

  private readonly told = new Set<string>();

  constructor(
    public definition: Definition,
    private readonly options: FormOptions = {},
  ) {
    this.tree = new FieldTree(this, options.data);
    this.load(options.data, options.stored);
  }

  get root(): Field {
    return this.tree.root;
  }

  get data(): ReadonlySignal<Json | undefined> {
    return this.root.value;
  }

  /** Takes data from outside. Fields whose value is the same are not disturbed. */
  load(data: Json | undefined, stored = false): void {
    const policy = this.root.spec.options.initialDefaults ? 'all' : stored ? 'none' : 'usual';
    const isNothing = data === null && !this.options.inert && !this.root.spec.nullable;
    this.settle(isNothing ? undefined : data, { loading: true, rechoose: true }, policy);
  }

  /** Takes the result of a mapping or a script. */
  replace(data: Json | undefined): void {
    this.settle(data, { loading: false, rechoose: true });
  }

  /** Takes another schema or config, and keeps the data and the fields that stay. */
  redefine(definition: Definition, byScript: boolean): void {
    this.definition = definition;
    this.settle(
      this.data.peek(),
      { loading: !byScript, rechoose: true },
      this.options.stored ? 'none' : 'usual',
    );
  }

  /** Applies what the user did to `field`. `prepare` may rearrange fields, and says what to write. */
  edit(field: Field, prepare: () => readonly Write[]): void {
    if (field.removed) return;
    const before = this.data.peek();
    batch(() => {
      field.origin = 'user';
      this.defaults.cancel(field);
      this.problems.changed(field);
      const writes = prepare();
      this.settle(patch(before, writes), { loading: false, rechoose: false });
    });
    this.options.onEdit?.(field, this.data.peek() !== before);
  }

  /** Applies the logic again after something other than the data has changed, such as loaded options. */
  refresh(): void {
    this.settle(this.data.peek(), { loading: false, rechoose: false });
  }

  /** Tells of each fault once, and never in the middle of a change. */
  report(error: OmniError): void {
    if (this.told.has(error.message)) return;
    this.told.add(error.message);
    void Promise.resolve().then(() => this.options.onError?.(error));
  }

  private settle(start: Json | undefined, first: Pass, policy: DefaultsPolicy = 'usual'): void {
    const rewrites = new Map<string, number>();
    const admit = (writes: readonly Write[]): Write[] | undefined => {
      const admitted = writes.filter(({ field }) => this.mayRewrite(field.path, rewrites));
      return admitted.length ? admitted : undefined;
    };
    const run = (): void => {
      this.config.value = this.definition.config;
      for (let data = start, pass = first; ; pass = { ...pass, rechoose: false }) {
        const corrections = this.tree.sync(data, pass);
        if (this.options.inert) break;
        // Defaults come last, so that they go only to fields that are there to stay.
        const writes =
          admit(corrections) ?? admit(this.logic.due(pass.loading)) ?? admit(this.defaults.due(data, policy));
        if (!writes) break;
        data = patch(data, writes);
      }
      this.checkedFields.value = [...this.logic.checked];
    };
    untracked(() => batch(run));
  }

  private mayRewrite(path: string, rewrites: Map<string, number>): boolean {
    const count = (rewrites.get(path) ?? 0) + 1;
    rewrites.set(path, count);
    if (count <= MOST_REWRITES) return true;
    const caught = [...rewrites].filter(([, times]) => times >= MOST_REWRITES).map(([place]) => place);
    const fault = `The conditions or formulas of ${caught.slice(0, 5).join(', ')} form a cycle that never settles.`;
    this.report(new OmniError('schema', fault, { uri: this.definition.sources.uri }));
    return false;
  }
}
