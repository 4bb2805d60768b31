import { signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';
import { sameJson, type Json } from '../json.js';
import { fromPointer } from '../pointer.js';
import { resolveReference } from '../uri/reference.js';
import type { Definition } from './definition.js';
import { Drafts } from './drafts.js';
import type { Field } from './field.js';
import { FormState } from './form-state.js';
import { loadChecks } from './load-checks.js';
import { Mappings } from './mappings.js';
import { changedPlace } from './merge.js';
import type { Finding } from './problems.js';
import { Scripts } from './scripts.js';
import { maskError, secretsIn, type Secret } from './secrets.js';
import type { SessionHost } from './session-host.js';
import type { FormSources, StoredRecord } from './sources.js';
import { Submission } from './submission.js';

export interface SessionStart extends Pick<FormSources, 'record' | 'usualOutput'> {
  readonly definition: Definition;
  /** Used where there is no record. */
  readonly data?: Json;
  /** The name under which a draft is kept. */
  readonly draft?: string;
}

/** One user's work on one form: its state, and all that goes on around it until it is sent. */
export class FormSession {
  readonly state: FormState;
  readonly mappings = new Mappings(this);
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

  private readonly work = new Set<Promise<unknown>>();
  private lifetime = new AbortController();
  private validatorLoad?: { readonly compiled: boolean; readonly done: Promise<void> };

  constructor(
    readonly host: SessionHost,
    private readonly start: SessionStart,
  ) {
    const { definition, record, draft } = start;
    const data = record ? record.value : start.data;
    this.record = record;
    this.state = new FormState(definition, {
      data,
      stored: Boolean(record),
      onEdit: (field, changed) => this.edited(field, changed),
      onError: (error) => this.host.failed((this.fault.value = this.withoutSecrets(error))),
    });
    if (draft)
      this.drafts = new Drafts(
        draft,
        () => host.draftStorage(),
        () => this.state,
        data,
      );
    this.mappings.restart();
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

  restoreDraft(): void {
    if (!this.drafts?.restore()) return;
    this.dirty = true;
    this.mappings.restart();
    this.host.changed(this.state.data.peek(), []);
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
      this.mappings.flush();
      await Promise.allSettled(this.work);
      await this.loadValidator({ compiled: true });
      this.mappings.flush();
    } while (this.work.size || !this.validatorLoad?.compiled);
    return this.state.problems.blocking.value;
  }

  /** The user has left a field. */
  left(field: Field): void {
    if (field.editable) void this.scripts.run('onblur', field);
  }

  /** New data from the host. */
  load(data: Json | undefined): void {
    this.drafts?.flush();
    this.loads.value = this.loads.peek() + 1;
    this.dirty = false;
    this.state.load(data);
    this.mappings.restart();
    this.submission.outdate();
  }

  /** New data from a mapping or a script. */
  replaceData(data: Json | undefined): void {
    const before = this.state.data.peek();
    this.state.replace(data);
    const after = this.state.data.peek();
    if (!sameJson(before, after)) this.announce(changedPlace(before, after));
  }

  async redefine(definition: Definition, byScript: boolean): Promise<void> {
    const before = this.state.data.peek();
    this.validatorLoad = undefined;
    this.state.redefine(definition, byScript);
    const after = this.state.data.peek();
    if (byScript && !sameJson(before, after)) this.announce(changedPlace(before, after));
    await this.loadValidator();
  }

  submitted(data: Json | undefined): void {
    this.dirty = this.state.data.peek() !== data;
    this.drafts?.discard(this.record?.value ?? this.start.data);
    if (this.dirty) this.drafts?.changed();
  }

  secrets(): Secret[] {
    return secretsIn(this.state.definition, this.state.data.peek());
  }

  withoutSecrets(error: OmniError): OmniError {
    return maskError(error, this.secrets());
  }

  /** Ends every timer and request but a write that is under way. */
  suspend(): void {
    this.drafts?.flush();
    this.mappings.suspend();
    this.lifetime.abort();
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    this.mappings.resume();
  }

  private edited(field: Field, dataChanged: boolean): void {
    this.dirty = true;
    this.drafts?.changed();
    if (!dataChanged) return;
    if (field.spec.shape !== 'value') this.mappings.askAgain();
    this.mappings.follow();
    this.announce(fromPointer(field.path));
  }

  private announce(keys: readonly string[]): void {
    this.submission.outdate();
    if (this.dirty) this.drafts?.changed();
    this.host.changed(this.state.data.peek(), keys);
  }
}
