import { computed, effect, signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { buttonsOf } from '../../core/form/buttons.js';
import {
  loadDefinition as load,
  type Definition,
  type DefinitionSources,
} from '../../core/form/definition.js';
import { readProblems } from '../../core/form/reply-errors.js';
import { secretsIn } from '../../core/form/secrets.js';
import { FormSession, type SessionStart } from '../../core/form/session.js';
import type { FieldError } from '../../core/form/validate.js';
import { sameJson, type Json } from '../../core/json.js';
import { assertLooksLikeSchema } from '../../core/schema/graph/load.js';
import type { Problem } from '../../core/validation/problem.js';
import { askBeforeUnload } from '../../ui/leave-guard.js';
import { afterPaint } from '../../ui/painter.js';
import { shared } from '../../ui/settings.js';
import { createControl } from '../../widgets/frame/drawer.js';
import { fieldStyles } from '../../widgets/frame/field.styles.js';
import { inputStyles } from '../../widgets/frame/input.styles.js';
import { layoutStyles } from '../../widgets/frame/layout.styles.js';
import { printStyles, printWhole } from '../../widgets/frame/printing.js';
import { sectionStyles } from '../../widgets/frame/section.styles.js';
import { toolStyles } from '../../widgets/frame/tools.styles.js';
import { View } from '../../widgets/frame/view.js';
import type { draftNotices } from './drafting.js';
import { elementHost } from './element-host.js';
import type { FormLoader } from './form-loader.js';
import { formTemplate } from './form-template.js';
import { formStyles } from './form.styles.js';
import { Gestures } from './gestures.js';
import type { Standing } from './native-form.js';
import type { OmniForm } from './omni-form.js';
import { SlottedFields } from './slotted-fields.js';
import { firstToMend } from './summary.js';
import { endsWithin } from './waiting.js';

/** How long a load waits for `onload`, which may itself be waiting for a reply that never comes. */
const ONLOAD_PATIENCE_MS = 1000;

export function loadDefinition(sources: DefinitionSources): Promise<Definition> {
  assertLooksLikeSchema(sources.schema, sources.uri);
  return load(sources);
}

interface ScreenStart extends SessionStart {
  readonly draftNotices?: typeof draftNotices;
}

/** A loaded form in its element: the session, its view, and what ties them to the page. */
export class FormScreen {
  readonly session: FormSession;
  readonly view: View;
  readonly gestures = new Gestures(this);
  readonly slotted: SlottedFields;
  readonly template: TemplateResult;
  /** A `<form>` around us sends our value with a button of its own. */
  readonly leavesSubmitToHost = computed(
    () => this.element.nativeForm.hasSubmitButton.value && !this.hasOutput.value,
  );
  /** The user has changed something since the host last set the data. */
  wasEdited = false;

  private readonly hasOutput = signal(false);
  private cleanUps: (() => void)[] = [];

  constructor(
    readonly element: OmniForm,
    readonly loader: FormLoader,
    public start: ScreenStart,
  ) {
    this.session = new FormSession(elementHost(this), start);
    this.slotted = new SlottedFields(element);
    const root = element.renderRoot as ShadowRoot;
    this.view = new View(this.session, {
      root,
      translator: element.translator,
      direction: element.direction,
      hasOtherSubmit: computed(
        () =>
          this.slotted.hasActions.value ||
          this.leavesSubmitToHost.value ||
          buttonsOf(this.session.state).length > 0,
      ),
      slotted: this.slotted.byPath,
      createControl,
      submit: () => this.gestures.submit(),
    });
    this.view.adopt([
      fieldStyles,
      sectionStyles,
      toolStyles,
      inputStyles,
      layoutStyles,
      formStyles,
      printStyles,
    ]);
    this.followElement();
    this.template = html`${keyed(this, formTemplate(this))}`;
  }

  get hasFocus(): boolean {
    return this.view.focused !== undefined;
  }

  get reportedErrors(): FieldError[] {
    return this.inWords(this.session.state.problems.reported.peek());
  }

  get standing(): Standing {
    const { state, busy, mappings, hindrance } = this.session;
    const { blocking, validator } = state.problems;
    const data = state.data.value;
    const undecided =
      busy.value || mappings?.isBusy || !validator.value ? ({ key: 'updating' } as const) : undefined;
    const obstacle = state.readOnly.value
      ? undefined
      : (blocking.value[0]?.message ?? hindrance ?? undecided);
    return { data, obstacle, isSecret: secretsIn(state.definition, data).length > 0 };
  }

  /** Resolves when the first screen has all its widgets, and `onload` has had its time. */
  async begin(earlier?: FormSession): Promise<void> {
    this.session.drafts?.restore(earlier);
    if (this.element.isInPage) this.resume();
    else this.suspend();
    await Promise.all([this.runOnload(), this.view.loaded()]);
  }

  restarted(data: Json | undefined): FormScreen {
    return new FormScreen(this.element, this.loader, { ...this.start, record: this.session.record, data });
  }

  async redefine(start: ScreenStart): Promise<void> {
    this.start = { ...this.start, ...start };
    const redefined = this.session.redefine(start.definition, false);
    this.session.takeUp(start);
    if (!this.wasEdited && !start.record) this.session.load(start.data);
    this.followElement();
    await Promise.all([redefined, this.runOnload()]);
  }

  setData(data: Json | undefined): void {
    this.wasEdited = false;
    const { session } = this;
    // A host that rewrites the data at each key press has not loaded another record.
    session.load(data, this.hasFocus);
    if (this.hasFocus) return;
    const { problems } = session.state;
    for (const field of problems.unreadable.peek().keys()) problems.setTyped(field, undefined);
    void session.scripts.run('onload');
  }

  report(errors: readonly FieldError[]): void {
    this.session.state.problems.reported.value = readProblems(errors);
  }

  async validate(): Promise<FieldError[]> {
    const found = await this.session.check();
    const { hindrance: message } = this.session;
    return this.inWords(message ? [...found, { path: '', message }] : found);
  }

  async submit(options?: { overwrite: boolean }): Promise<boolean> {
    const { state, submission } = this.session;
    if (state.readOnly.peek() || state.disabled.peek()) return false;
    this.gestures.leaveFocusedField();
    const isSent = await submission.submit(options);
    if (!isSent) await this.focusFirstError();
    return isSent;
  }

  /** The host's form has found us invalid. */
  showErrors(): void {
    this.view.showMany(() => (this.session.state.problems.attempted.value = true));
    void this.focusFirstError();
  }

  private async focusFirstError(): Promise<void> {
    const field = firstToMend(this.session.state);
    if (field) await this.view.focus(field);
    else {
      const notices = this.view.host.root.querySelector<HTMLElement>('.draft-conflict, .outcome');
      notices?.focus({ preventScroll: true });
      notices?.scrollIntoView({ block: 'nearest' });
    }
  }

  followElement(): void {
    const { state } = this.session;
    state.readOnly.value = this.element.readonly || (state.definition.config?.readOnly ?? false);
    this.view.customWidgets.value = shared.widgets;
    this.hasOutput.value = Boolean(this.session.output);
  }

  resume(): void {
    const { session, view, element } = this;
    const listening = new AbortController();
    const { signal: listener } = listening;
    session.resume();
    view.painter.resume();
    this.slotted.start();
    printWhole(view, listener);
    askBeforeUnload(() => this.loader.wouldLoseEdits, listener, element);
    addEventListener('pagehide', () => session.drafts?.flush(), { signal: listener });
    document.addEventListener('visibilitychange', () => session.drafts?.flush(), { signal: listener });
    this.cleanUps = [
      () => listening.abort(),
      afterPaint(() => session.preloadValidator()),
      effect(() => {
        session.state.disabled.value = element.isDisabled.value;
      }),
    ];
  }

  suspend(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    this.gestures.stop();
    this.slotted.stop();
    this.view.painter.pause();
    this.session.suspend();
  }

  /** A host reads `data` on `load`, so it is told of what the script changes after that. */
  private async runOnload(): Promise<void> {
    const { session } = this;
    const running = session.scripts.run('onload');
    if (await endsWithin(ONLOAD_PATIENCE_MS, running, session.signal)) return;
    const before = session.state.data.peek();
    void running.then(() => {
      const data = session.state.data.peek();
      if (!session.signal.aborted && !sameJson(before, data)) session.host.changed(data, []);
    });
  }

  private inWords(problems: readonly Problem[]): FieldError[] {
    const control = this.view.control(this.session.state.root);
    return problems.map(({ path, message }) => ({ path, message: control.words(message) }));
  }
}
