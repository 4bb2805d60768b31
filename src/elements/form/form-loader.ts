import { signal } from '@preact/signals-core';
import { toOmniError } from '../../core/errors.js';
import { isGiven, loadSources, ownCopy, type FormSources } from '../../core/form/sources.js';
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

  constructor(element: OmniForm) {
    super(element, 'noSchema', screenCode);
  }

  get data(): Json | undefined {
    return this.hostData.copyOf(this.screen ? this.screen.session.state.data.peek() : this.givenData.peek());
  }

  get errors(): readonly FieldError[] {
    return this.screen?.reportedErrors ?? this.givenErrors;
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

  /** Fetches the record again, in place of what was typed. */
  reload(): void {
    this.screen?.session.drafts?.discard(undefined);
    this.setScreen(undefined);
    this.restart();
  }

  reset(): void {
    const { screen } = this;
    if (!screen) return;
    screen.session.drafts?.discard(undefined);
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
    const [{ FormScreen, loadDefinition }, sources] = await Promise.all([
      screenCode(),
      loadSources(request, { fetcher, signal }, this.screen?.session.record),
      this.element.translated,
    ]);
    const { value: schema, uri } = sources.schema;
    const definition = await loadDefinition({ schema, uri, config: sources.config, fetcher, signal });
    signal.throwIfAborted();
    const start = { ...sources, definition, data: this.givenData.peek(), draft: request.draft };
    if (this.keepsScreen(sources)) await this.screen?.redefine(start);
    else await this.show(new FormScreen(this.element, this, start));
    return true;
  }

  private get whyUnloaded(): Message {
    const phase = this.phase.value;
    return typeof phase === 'object' ? phase.message : { key: phase === 'loading' ? 'loading' : 'noSchema' };
  }

  /** Only the schema or config has changed under a user who is at work: their entries and focus stay. */
  private keepsScreen({ record }: FormSources): boolean {
    const { screen } = this;
    return (
      screen !== undefined && screen.session.record === record && (screen.session.dirty || screen.hasFocus)
    );
  }

  private show(screen: code.FormScreen): Promise<void> {
    this.setScreen(screen);
    if (this.givenErrors.length) this.setErrors(this.givenErrors);
    return screen.begin();
  }
}
