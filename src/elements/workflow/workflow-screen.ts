import { batch, effect, signal, untracked } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import libraryStyles from 'virtual:bpmn-styles';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { WorkflowClient } from '../../core/tasks/client.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { watch } from '../../ui/watch.js';
import { emit } from '../form/events.js';
import { Drawing } from './drawing.js';
import { Instances } from './instances.js';
import type { OmniWorkflow } from './omni-workflow.js';
import { readSource } from './source.js';
import { viewStyles } from './view.styles.js';
import { workflowTemplate } from './workflow-template.js';

/** The diagram of one element: what it is asked to show, and what keeps that current. */
export class WorkflowScreen {
  readonly client = new WorkflowClient(() => fetcherAround(this.element));
  readonly instances = new Instances(this);
  readonly drawing = signal<Drawing | undefined>(undefined);
  readonly phase = signal<'loading' | 'loaded' | OmniError>('loading');
  readonly root: ShadowRoot;
  readonly template: TemplateResult;
  /** The BPMN as it stands. */
  xml?: string;

  private lifetime = new AbortController();
  private request?: AbortController;
  private watched?: { fetcher: Fetcher; watching: AbortController };
  private asked?: Pick<OmniWorkflow, 'given' | 'definition' | 'readonly' | 'instance'>;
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

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.work;) await (awaited = this.work);
  }

  followElement(): void {
    if (this.signal.aborted) return;
    const { given, definition, readonly, instance } = this.element;
    const before = this.asked;
    const isOtherBackend = this.followBackend();
    this.asked = { given, definition, readonly, instance };
    if (instance !== before?.instance) this.instances.chosen.value = instance;

    const isOtherText = given !== before?.given && given?.xml !== this.xml;
    const isOtherSource = !before || isOtherText || definition !== before.definition;
    const isUnloaded = this.phase.peek() !== 'loaded';
    if (isOtherSource || (isOtherBackend && isUnloaded)) this.load();
    else if (isOtherBackend || instance !== before.instance) this.await(this.instances.refresh());
  }

  load(): void {
    this.request?.abort();
    this.request = new AbortController();
    this.phase.value = 'loading';
    this.await(this.open(this.request.signal));
  }

  suspend(): void {
    if (this.phase.peek() === 'loading') this.asked = undefined;
    for (const running of [this.lifetime, this.request, this.watched?.watching]) running?.abort();
    this.instances.stop();
    this.watched = undefined;
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    const stops = [effect(() => this.followDrawing()), effect(() => this.markSteps())];
    this.signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
    this.followElement();
  }

  /** Takes the place of the diagram on show. */
  show(drawing: Drawing | undefined): void {
    const old = this.drawing.peek();
    this.xml = drawing?.xml;
    batch(() => {
      this.drawing.value = drawing;
      this.instances.all.value = undefined;
    });
    old?.bpmn.destroy();
  }

  private await(work: Promise<void>): void {
    this.work = Promise.all([this.work, work]);
  }

  private async open(signal: AbortSignal): Promise<void> {
    try {
      const [source, { createViewer }] = await Promise.all([
        readSource(this.element, this.client, signal),
        import('./viewer.js'),
      ]);
      const drawing = source.xml ? await Drawing.open(source, createViewer) : undefined;
      if (signal.aborted) return drawing?.bpmn.destroy();
      this.show(drawing);
      this.phase.value = 'loaded';
      await this.instances.refresh();
      if (drawing) emit(this.element, 'load');
    } catch (thrown) {
      if (signal.aborted) return;
      this.show(undefined);
      this.report((this.phase.value = toOmniError(thrown)));
    }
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
