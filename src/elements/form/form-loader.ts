import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { loadSources, ownCopy, type FormSources } from '../../core/form/sources.js';
import type { FieldError } from '../../core/form/validate.js';
import type { Message } from '../../core/i18n/messages.js';
import { sameJson, type Json } from '../../core/json.js';
import { notice, skeleton } from '../../ui/notice.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { emit } from './events.js';
import { requestOf, type Request } from './form-request.js';
import type { FormScreen } from './form-screen.js';
import { HostData } from './host-data.js';
import type { Standing } from './native-form.js';
import type { OmniForm } from './omni-form.js';
import { parsed } from './waiting.js';

type Phase = 'unasked' | 'loading' | 'loaded' | OmniError;

/** Turns what the element was given into a form on screen. A newer load always wins over an older one. */
export class FormLoader {
  readonly hostData = new HostData();
  private readonly phase = signal<Phase>('unasked');
  private readonly shown = signal<FormScreen | undefined>(undefined);
  private request?: Request;
  private abort?: AbortController;
  private loading: Promise<void> = Promise.resolve();
  /** What the host has set. A reset goes back to it, where there is no record. */
  private readonly givenData = signal<Json | undefined>(undefined);
  private givenErrors: readonly FieldError[] = [];

  constructor(private readonly element: OmniForm) {}

  get screen(): FormScreen | undefined {
    return this.shown.peek();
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

  /** Loads if what is asked for has changed. With `retry`, also if the last load has not succeeded. */
  update(retry = false): void {
    if (!this.element.isConnected) return;
    const request = requestOf(this.element);
    const isSame = request?.fingerprint === this.request?.fingerprint;
    if (!isSame || (retry && this.phase.peek() !== 'loaded')) this.start(request);
    this.screen?.followElement();
  }

  /** Fetches the record again, in place of what was typed. */
  reload(): void {
    this.screen?.session.drafts?.discard(undefined);
    this.start(this.request, true);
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

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.loading;) await (awaited = this.loading);
  }

  suspend(): void {
    if (this.phase.peek() === 'loading') this.request = undefined;
    this.abort?.abort();
    this.screen?.suspend();
  }

  resume(): void {
    this.screen?.resume();
    if (this.element.hasUpdated) this.update();
  }

  fail(error: OmniError): void {
    emit(this.element, 'error', { error });
  }

  readonly draw = (): unknown => {
    const phase = this.phase.value;
    const screen = this.shown.value;
    const translator = this.element.translator.value;
    if (typeof phase === 'object') {
      const actions = [{ label: translator.say({ key: 'retry' }), run: () => this.start(this.request) }];
      return notice({
        tone: 'danger',
        title: translator.say({ key: 'loadFailed' }),
        detail: phase.message,
        actions,
      });
    }
    if (phase === 'unasked') return html`<p class="waiting">${translator.say({ key: 'noSchema' })}</p>`;
    return screen?.template ?? skeleton(translator.say({ key: 'loading' }));
  };

  private get whyUnloaded(): Message {
    const phase = this.phase.value;
    return typeof phase === 'object' ? phase.message : { key: phase === 'loading' ? 'loading' : 'noSchema' };
  }

  private start(request: Request | undefined, afresh = false): void {
    const isOtherRecord =
      afresh || request?.input !== this.request?.input || request?.draft !== this.request?.draft;
    // The old record must not stay on screen, where it could be saved under the new one's output.
    if (isOtherRecord && request && this.request) this.close();
    this.abort?.abort();
    this.abort = new AbortController();
    this.request = request;
    this.phase.value = request ? 'loading' : 'unasked';
    this.loading = request ? this.load(request, this.abort.signal) : Promise.resolve();
  }

  private async load(request: Request, signal: AbortSignal): Promise<void> {
    const fetcher = fetcherAround(this.element);
    const isOutdated = (): boolean => signal.aborted;
    if (request.isUnfinished) {
      await parsed(this.element.ownerDocument, signal);
      this.update();
      return;
    }
    try {
      const [{ FormScreen, loadDefinition }, sources] = await Promise.all([
        import('./form-screen.js'),
        loadSources(request, { fetcher, signal }, this.screen?.session.record),
        this.element.translated,
      ]);
      const { value: schema, uri } = sources.schema;
      const definition = await loadDefinition({ schema, uri, config: sources.config, fetcher, signal });
      if (isOutdated()) return;
      const start = { ...sources, definition, data: this.givenData.peek(), draft: request.draft };
      if (this.keepsScreen(sources)) await this.screen?.redefine(start);
      else await this.show(new FormScreen(this.element, this, start));
      if (isOutdated()) return;
      this.phase.value = 'loaded';
      emit(this.element, 'load');
    } catch (thrown) {
      if (!isOutdated()) this.fail((this.phase.value = toOmniError(thrown)));
    }
  }

  /** Only the schema or config has changed under a user who is at work: their entries and focus stay. */
  private keepsScreen({ record }: FormSources): boolean {
    const { screen } = this;
    return (
      screen !== undefined && screen.session.record === record && (screen.session.dirty || screen.hasFocus)
    );
  }

  private show(screen: FormScreen): Promise<void> {
    this.screen?.suspend();
    this.shown.value = screen;
    if (this.givenErrors.length) this.setErrors(this.givenErrors);
    return screen.begin();
  }

  private close(): void {
    this.screen?.suspend();
    this.shown.value = undefined;
  }
}
