import { signal } from '@preact/signals-core';
import { toOmniError } from '../../core/errors.js';
import { loadMappings } from '../../core/form/features.js';
import type { FormSession } from '../../core/form/session.js';
import {
  isGiven,
  loadSources,
  ownCopy,
  readRecord,
  type FormSources,
  type StoredRecord,
} from '../../core/form/sources.js';
import { unsent } from '../../core/form/submission.js';
import type { FieldError } from '../../core/form/validate.js';
import type { Message } from '../../core/i18n/messages.js';
import { sameJson, type Json } from '../../core/json.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { Loader } from '../loading/loader.js';
import type { Request } from '../loading/request.js';
import type * as code from './form-screen.js';
import { HostData } from './host-data.js';
import type { Standing } from './native-form.js';
import type { OmniForm } from './omni-form.js';

const screenCode = (): Promise<typeof code> => import('./form-screen.js');

/** Loads a form, and holds what the host sets before there is one. */
export class FormLoader extends Loader<OmniForm, code.FormScreen> {
  readonly hostData = new HostData();
  /** What the host has set. A reset goes back to it, where there is no record. */
  private readonly givenData = signal<Json | undefined>(undefined);
  private givenErrors: readonly FieldError[] = [];
  /** Unsent work, by the `input` that the host has since changed. It comes back with that input. */
  private readonly setAside = new Map<string | undefined, FormSession>();
  private reread?: StoredRecord;

  constructor(element: OmniForm) {
    super(element, 'noSchema', screenCode);
  }

  get data(): Json | undefined {
    return this.hostData.copyOf(this.screen ? this.screen.session.state.data.peek() : this.givenData.peek());
  }

  get errors(): readonly FieldError[] {
    return this.screen?.reportedErrors ?? this.givenErrors;
  }

  /** Leaving the page would lose entries that were meant for an `output`. */
  get wouldLoseEdits(): boolean {
    const current = this.screen?.session;
    return [...this.setAside.values(), current].some((session) => {
      // A host that has been handed the data may well leave the page next.
      const isHandedOver = session?.submission.isHostsWrite && session.submission.isUnderWay;
      return session?.output && session.hasUnsentEdits && !isHandedOver && !session.drafts?.keepsAll();
    });
  }

  setData(value: unknown): void {
    try {
      const data = ownCopy(value, 'data');
      const { screen } = this;
      if (screen && sameJson(data, screen.session.state.data.peek())) return;
      if (screen?.hasFocus && this.hostData.isEcho(data)) return;
      // React and Angular set the same value again on each render, though the form has added its defaults.
      if (screen && !screen.wasEdited && sameJson(data, this.givenData.peek())) return;
      this.givenData.value = data;
      screen?.setData(data);
    } catch (thrown) {
      this.fail(toOmniError(thrown));
    }
  }

  setErrors(errors: readonly FieldError[]): void {
    this.givenErrors = this.screen ? [] : errors;
    this.screen?.report(errors);
  }

  /** A form that has not loaded is not valid. */
  get standing(): Standing {
    return this.shown.value?.standing ?? { data: this.givenData.value, obstacle: this.whyUnloaded };
  }

  unloadedErrors(): FieldError[] {
    return [{ path: '', message: this.element.translator.peek().say(this.whyUnloaded) }];
  }

  showErrors(): void {
    this.screen?.showErrors();
  }

  /** Fetches the record again, in place of what was typed. That stays if the record cannot be read. */
  async reload(): Promise<void> {
    const session = this.screen?.session;
    if (!session?.record) return;
    const { signal } = session;
    try {
      this.reread = await readRecord(session.record.uri, fetcherAround(this.element), signal);
      signal.throwIfAborted();
      session.drafts?.discard();
      this.setScreen(undefined);
      this.restart();
    } catch (thrown) {
      if (!signal.aborted) this.fail((session.submission.failure.value = unsent(toOmniError(thrown))));
    } finally {
      this.reread = undefined;
    }
  }

  reset(): void {
    const { screen } = this;
    if (!screen) return;
    screen.session.drafts?.discard();
    this.hostData.forgetEmitted();
    void this.show(screen.restarted(this.givenData.peek()));
  }

  /** The user's own reset. The host hears of it, as it heard of the draft. */
  discardDraft(): void {
    this.reset();
    const { session, view } = this.screen ?? {};
    if (!session) return;
    session.host.changed(session.state.data.peek(), []);
    void view?.focus(session.state.root);
  }

  protected isEnough({ schema, config }: Request): boolean {
    return isGiven(schema) || isGiven(config);
  }

  protected async load(request: Request, signal: AbortSignal): Promise<boolean> {
    const fetcher = fetcherAround(this.element);
    const aside = this.setAside.get(request.input);
    const [{ FormScreen, loadDefinition }, sources, drafting] = await Promise.all([
      screenCode(),
      loadSources(request, { fetcher, signal }, this.screen?.session.record ?? this.reread),
      request.draft || aside ? import('./drafting.js') : undefined,
      this.element.translated,
    ]);
    const { value: schema, uri } = sources.schema;
    const definition = await loadDefinition({ schema, uri, config: sources.config, fetcher, signal });
    const Mappings = await loadMappings(definition);
    signal.throwIfAborted();
    const data = this.givenData.peek();
    const start = { ...sources, ...drafting, Mappings, definition, data, draft: request.draft };
    this.setAside.delete(request.input);
    if (this.keepsScreen(sources)) await this.screen?.redefine(start);
    else await this.show(new FormScreen(this.element, this, start), aside);
    return true;
  }

  protected override leave(request?: Request): void {
    const session = this.screen?.session;
    if (!request) this.setAside.clear();
    else if (session?.hasUnsentEdits) this.setAside.set(request.input, session);
    super.leave();
  }

  private get whyUnloaded(): Message {
    const phase = this.phase.value;
    return typeof phase === 'object' ? phase.message : { key: phase === 'loading' ? 'loading' : 'noSchema' };
  }

  /** Only the schema or config has changed under a user who is at work: their entries and focus stay. */
  private keepsScreen({ record }: FormSources): boolean {
    const { screen } = this;
    if (!screen || screen.session.record !== record) return false;
    return screen.session.dirty || screen.session.hasUnsentEdits || screen.hasFocus;
  }

  private show(screen: code.FormScreen, earlier?: FormSession): Promise<void> {
    this.setScreen(screen);
    if (this.givenErrors.length) this.setErrors(this.givenErrors);
    return screen.begin(earlier);
  }
}
