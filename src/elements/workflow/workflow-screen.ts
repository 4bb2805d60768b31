import { batch, effect, signal, untracked } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import libraryStyles from 'virtual:bpmn-styles';
import { OmniError, toOmniError } from '../../core/errors.js';
import type { MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { WorkflowClient } from '../../core/tasks/client.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { askBeforeUnload } from '../../ui/leave-guard.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { watch } from '../../ui/watch.js';
import { emit } from '../form/events.js';
import { Drawing } from './drawing.js';
import type { Editor } from './editor/editor.js';
import { Instances } from './instances.js';
import type { OmniWorkflow } from './omni-workflow.js';
import { readSource, type Source } from './source.js';
import { viewStyles } from './view.styles.js';
import { workflowTemplate } from './workflow-template.js';

/** For this long, a text that `change` carried and the host hands back is no new diagram. */
const ECHO_MS = 1000;

/** The diagram of one element: what it is asked to show, and what keeps that current. */
export class WorkflowScreen {
  readonly client = new WorkflowClient(() => fetcherAround(this.element));
  readonly instances = new Instances(this);
  readonly drawing = signal<Drawing | undefined>(undefined);
  readonly phase = signal<'loading' | 'loaded' | OmniError>('loading');
  readonly root: ShadowRoot;
  readonly template: TemplateResult;
  /** The BPMN as it stands. */
  readonly text = signal<string | undefined>(undefined);
  editor?: Editor;

  private lifetime = new AbortController();
  private request?: AbortController;
  private watched?: { fetcher: Fetcher; watching: AbortController };
  private asked?: Pick<OmniWorkflow, 'given' | 'definition' | 'readonly' | 'instance'>;
  /** What was loaded, until an editor has taken note of it. */
  private loaded?: Source;
  private readonly told = new Map<string | undefined, number>();
  private work: Promise<unknown> = Promise.resolve();

  constructor(readonly element: OmniWorkflow) {
    this.root = element.renderRoot as ShadowRoot;
    adoptStyles(this.root, [libraryStyles, viewStyles]);
    this.template = html`${keyed(this, html`${watch(() => workflowTemplate(this))}`)}`;
    this.lifetime.abort();
  }

  /** Aborted when the element is removed from the page, or given another `input`. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  readonly say = (key: MessageKey, values?: MessageValues): string =>
    this.element.translator.value.say({ key, values });

  report(error: OmniError): void {
    emit(this.element, 'error', { error });
  }

  /** The user has changed the diagram. */
  changed(xml: string): void {
    for (const [text, time] of this.told) if (Date.now() - time >= ECHO_MS) this.told.delete(text);
    this.told.set(xml, Date.now());
    this.text.value = xml;
    emit(this.element, 'change', { xml });
  }

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.work;) await (awaited = this.work);
  }

  followElement(): void {
    if (this.signal.aborted) return;
    const { given, definition, readonly, instance } = this.element;
    const before = this.asked;
    const isOtherBackend = this.followBackend();
    this.asked = { given, definition, readonly, instance };
    this.editor?.followClient();
    if (instance !== before?.instance) this.instances.chosen.value = instance;

    const isOtherText = given !== before?.given && !this.isEcho(given?.xml);
    const isOtherSource = !before || isOtherText || definition !== before.definition;
    const isUnloaded = this.phase.peek() !== 'loaded';
    if (isOtherSource || (isOtherBackend && isUnloaded)) this.load();
    else if (readonly !== before.readonly) this.load(isUnloaded ? undefined : this.text.peek());
    else if (isOtherBackend || instance !== before.instance) this.await(this.instances.refresh());
  }

  /** With `keptText`, the diagram is only drawn anew. */
  load(keptText?: string): void {
    this.request?.abort();
    this.request = new AbortController();
    this.phase.value = 'loading';
    this.await(this.open(keptText, this.request.signal));
  }

  suspend(): void {
    if (this.phase.peek() === 'loading') this.asked = undefined;
    for (const running of [this.lifetime, this.request, this.watched?.watching]) running?.abort();
    this.instances.stop();
    this.drawing.peek()?.bpmn.get('popupMenu', false)?.close();
    this.watched = undefined;
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    const stops = [effect(() => this.followDrawing()), effect(() => this.markSteps())];
    this.signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
    askBeforeUnload(() => this.editor?.wouldLoseWork ?? false, this.signal, this.element);
    this.followElement();
  }

  /** Takes the place of the diagram on show. */
  show(drawing: Drawing | undefined): void {
    const old = this.drawing.peek();
    batch(() => {
      this.text.value = drawing?.xml;
      this.drawing.value = drawing;
      this.instances.all.value = undefined;
    });
    old?.bpmn.destroy();
  }

  private await(work: Promise<void>): void {
    this.work = Promise.all([this.work, work]);
  }

  private async open(keptText: string | undefined, signal: AbortSignal): Promise<void> {
    try {
      const [source, draw] = await Promise.all([
        keptText ? { xml: keptText, place: 'xml' } : readSource(this.element, this.client, signal),
        this.drawer(),
      ]);
      const drawing = await draw(source);
      if (signal.aborted) return drawing?.bpmn.destroy();
      if (!keptText) this.loaded = drawing && { ...source, xml: drawing.xml };
      if (this.loaded && this.editor) this.editor.store.loaded(this.loaded);
      if (this.editor) this.loaded = undefined;
      this.show(drawing);
      this.phase.value = 'loaded';
      await this.instances.refresh();
      if (!drawing || drawing !== this.drawing.peek()) return;
      const [fault] = drawing.faults;
      emit(this.element, 'load');
      if (fault) this.report(new OmniError('parse', `${source.place}: ${fault}`));
    } catch (thrown) {
      if (signal.aborted) return;
      this.show(undefined);
      this.report((this.phase.value = toOmniError(thrown)));
    }
  }

  /** Loads either the viewer or the editor. */
  private async drawer(): Promise<(source: Source) => Promise<Drawing | undefined>> {
    if (this.element.readonly) {
      const { createViewer } = await import('./viewer.js');
      return async (source) => (source.xml ? Drawing.open(source, createViewer) : undefined);
    }
    const { Editor } = await import('./editor/editor.js');
    const editor = (this.editor ??= new Editor(this));
    return (source) => editor.draw(source);
  }

  private isEcho(xml: string | undefined): boolean {
    return xml === this.text.peek() || Date.now() - (this.told.get(xml) ?? 0) < ECHO_MS;
  }

  /** Returns true if the backend is another than before. */
  private followBackend(): boolean {
    const fetcher = this.client.fetcher();
    if (fetcher === this.watched?.fetcher) return false;
    this.watched?.watching.abort();
    this.watched = { fetcher, watching: new AbortController() };
    this.client.forget();
    fetcher.watch?.((topics) => {
      if (topics.includes('workflow')) void this.instances.refresh();
    }, this.watched.watching.signal);
    return true;
  }

  private followDrawing(): () => void {
    const shown = new AbortController();
    this.drawing.value?.label(this.say('bpmnDiagram'));
    this.drawing.value?.viewport.followSize(shown.signal);
    return () => shown.abort();
  }

  private markSteps(): void {
    const drawing = this.drawing.value;
    const { marked } = this.instances;
    const waiting = marked.flatMap(({ activityIds }) => activityIds);
    const failed = marked.flatMap(({ incidents }) => incidents.map(({ activityId }) => activityId));
    untracked(() => drawing?.mark(waiting, failed));
  }
}
