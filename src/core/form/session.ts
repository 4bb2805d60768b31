import { signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';
import type { Message } from '../i18n/messages.js';
import { sameJson, type Json } from '../json.js';
import { fromPointer } from '../pointer.js';
import { resolveReference } from '../uri/reference.js';
import type { Definition } from './definition.js';
import type { Drafts } from './drafts.js';
import type { Features } from './features.js';
import type { Field } from './field.js';
import { FormState } from './form-state.js';
import { loadChecks } from './load-checks.js';
import type { Mappings } from './mappings.js';
import type { Finding } from './problems.js';
import { Scripts } from './scripts.js';
import { maskError, secretsIn, type Secret } from './secrets.js';
import type { SessionHost } from './session-host.js';
import type { FormSources, StoredRecord } from './sources.js';
import { Submission } from './submission.js';

export interface SessionStart extends Features, Pick<FormSources, 'record' | 'usualOutput'> {
  readonly definition: Definition;
  /** Used where there is no record. */
  readonly data?: Json;
  /** The name under which a draft is kept. */
  readonly draft?: string;
}

/** One user's work on one form: its state, and all that goes on around it until it is sent. */
export class FormSession {
  readonly state: FormState;
  /** Absent where no field can trigger one. */
  mappings?: Mappings;
  readonly scripts = new Scripts(this);
  readonly submission = new Submission(this);
  readonly drafts?: Drafts;
  /** The latest fault in a script, formula or condition. */
  readonly fault = signal<OmniError | undefined>(undefined);
  readonly validatorFailure = signal<OmniError | undefined>(undefined);
  /** How often the host has set the data. */
  readonly loads = signal(0);
  /** An upload, a mapping or a script is under way. */
  readonly busy = signal(false);
  record?: StoredRecord;
  /** The user has changed something that is not yet sent. */
  dirty = false;
  /** How often the user has changed something. */
  readonly edits = signal(0);
  /** The open page or tab, and its place, which a neighbour takes if it goes. */
  readonly bookmark = signal<{ page?: Field; index: number }>({ index: 0 });

  /** The data as it was loaded or last sent. */
  private clean: Json | undefined;
  private readonly work = new Set<Promise<unknown>>();
  private lifetime = new AbortController();
  private validatorLoad?: { readonly compiled: boolean; readonly done: Promise<void> };

  constructor(
    readonly host: SessionHost,
    private readonly start: SessionStart,
  ) {
    const { definition, record, draft, Drafts } = start;
    this.record = record;
    this.state = new FormState(definition, {
      data: this.origin,
      stored: Boolean(record),
      context: () => host.context?.(),
      onEdit: (field, changed) => this.edited(field, changed),
      onError: (error) => this.host.failed((this.fault.value = this.withoutSecrets(error))),
    });
    this.clean = this.state.data.peek();
    this.drafts = Drafts && new Drafts(this, draft);
    this.takeUp(start);
  }

  /** The record, or else the data that the form was started with. */
  get origin(): Json | undefined {
    return this.record ? this.record.value : this.start.data;
  }

  /** Text that was typed and erased again does not count, while text that cannot be read does. */
  get hasUnsentEdits(): boolean {
    const { data, problems } = this.state;
    const isChanged = this.dirty && !sameJson(data.peek(), this.clean);
    return isChanged || problems.unreadable.peek().size > 0 || this.isUploading;
  }

  get isUploading(): boolean {
    return this.busy.peek() && [...this.state.root.walk()].some(({ typed }) => typed.peek()?.text === '');
  }

  /** What blocks a submit, and is no fault of a value. */
  get hindrance(): Message | undefined {
    if (this.drafts?.conflicts.value.length) return { key: 'conflict' };
    return this.mappings?.staleness && { key: 'updateFailed' };
  }

  /** Aborted when the form is removed from the page or replaced. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  get output(): string | undefined {
    const own = this.host.output();
    const { config } = this.state.definition;
    if (own) return resolveReference(own, { role: 'output' });
    return config?.output
      ? resolveReference(config.output, { base: config.uri, role: 'output' })
      : this.start.usualOutput;
  }

  /** Starts the mappings, also where only a later schema has any. */
  takeUp({ Mappings }: Features): void {
    if (this.mappings || !Mappings) return;
    this.mappings = new Mappings(this);
    this.mappings.restart();
  }

  /** A submit waits for this. */
  track(work: Promise<unknown>): void {
    const done = (): void => {
      this.work.delete(work);
      this.busy.value = this.work.size > 0;
    };
    this.work.add(work);
    this.busy.value = true;
    work.then(done, done);
  }

  /**
   * The first screen needs no validator, so it loads after that. Typing is judged by the interpreter, which
   * costs neither Ajv's download nor its compiling; a verdict on the whole form asks for the `compiled` one.
   */
  loadValidator({ compiled = false } = {}): Promise<void> {
    const known = this.validatorLoad;
    if (known && (known.compiled || !compiled)) return known.done;
    this.validatorFailure.value = undefined;
    const done: Promise<void> = loadChecks(this.state, compiled && this.host.mayEval()).catch(
      (thrown: unknown) => {
        if (this.validatorLoad?.done === done) this.validatorLoad = undefined;
        throw thrown;
      },
    );
    this.validatorLoad = { compiled, done };
    return done;
  }

  /** For when nobody waits for it, and so nobody else would tell of a failure. */
  preloadValidator(): void {
    this.loadValidator().catch((thrown: unknown) =>
      this.host.failed((this.validatorFailure.value = toOmniError(thrown))),
    );
  }

  /** Waits until nothing is under way, and returns what blocks a submit. */
  async check(): Promise<readonly Finding[]> {
    do {
      this.mappings?.flush();
      await Promise.allSettled(this.work);
      await this.loadValidator({ compiled: true });
      this.mappings?.flush();
    } while (this.work.size || !this.validatorLoad?.compiled);
    return this.state.problems.blocking.value;
  }

  /** The user has left a field. */
  left(field: Field): void {
    if (field.editable) void this.scripts.run('onblur', field);
  }

  /** New data from the host. A `rewrite` is its answer to the user's typing, which is still unsent. */
  load(data: Json | undefined, isRewrite = false): void {
    const hadEdits = this.dirty;
    this.drafts?.flush();
    this.loads.value = this.loads.peek() + 1;
    this.dirty &&= isRewrite;
    this.state.load(data);
    if (!this.dirty) this.clean = this.state.data.peek();
    this.mappings?.restart();
    this.submission.outdate();
    this.drafts?.loaded(data, hadEdits);
  }

  redefine(definition: Definition, byScript: boolean): Promise<void> {
    this.validatorLoad = undefined;
    this.state.redefine(definition, byScript);
    return this.loadValidator();
  }

  /** `data` has been sent. What the user has changed after that many `edits`, or with none given, has not. */
  submitted(data: Json | undefined, edits?: number): void {
    this.dirty &&= this.edits.peek() !== edits;
    this.clean = data;
    this.drafts?.discard(data);
    if (this.dirty) this.drafts?.changed();
  }

  secrets(data = this.state.data.peek()): Secret[] {
    return secretsIn(this.state.definition, data);
  }

  withoutSecrets(error: OmniError): OmniError {
    return maskError(error, this.secrets());
  }

  /** Ends every timer and request but a write that is under way. */
  suspend(): void {
    this.drafts?.flush();
    this.mappings?.suspend();
    this.lifetime.abort();
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    this.mappings?.resume();
  }

  private edited(field: Field, dataChanged: boolean): void {
    // Leaving a field may respell its text, which changes nothing that was saved.
    if (dataChanged || this.state.problems.unreadable.peek().has(field)) {
      this.dirty = true;
      this.edits.value = this.edits.peek() + 1;
      this.submission.outdate();
    }
    if (this.dirty) this.drafts?.changed();
    if (!dataChanged) return;
    this.mappings?.edited(field);
    this.announce(fromPointer(field.path));
  }

  /** Tells of a change of the data at these keys. */
  announce(keys: readonly string[]): void {
    this.submission.outdate();
    if (this.dirty) this.drafts?.changed();
    this.host.changed(this.state.data.peek(), keys);
  }
}
