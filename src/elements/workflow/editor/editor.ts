import { computed, effect, signal } from '@preact/signals-core';
import { css as iconStyles } from 'virtual:bpmn-icons';
import { toOmniError, type OmniError } from '../../../core/errors.js';
import type { Message, MessageKey } from '../../../core/i18n/messages.js';
import { member, sameJson, textOf } from '../../../core/json.js';
import type { CommandName } from '../../../core/tasks/client.js';
import { adoptStyles } from '../../../ui/adopt-styles.js';
import { saveFile } from '../../../ui/save-file.js';
import { inputStyles } from '../../../widgets/frame/input.styles.js';
import { emit } from '../../form/events.js';
import { Drawing } from '../drawing.js';
import { readStored, xmlIn, type Source } from '../source.js';
import type { WorkflowScreen } from '../workflow-screen.js';
import { appPathOf, pathsIn, propertyPathOf } from './app-paths.js';
import { blankDiagram } from './blank.js';
import { editorTemplate } from './editor-template.js';
import { editorStyles } from './editor.styles.js';
import { INSTANCES_AT_ONCE } from './instance-list.js';
import { createModeler } from './modeler.js';
import { Panel } from './panel.js';
import { panelStyles } from './panel.styles.js';
import type { Offer } from './settings/setting.js';
import { Store } from './store.js';

/** What a screen adds when its diagram can be edited: the panel, and saving, deploying and files. */
export class Editor {
  readonly store: Store;
  readonly status = signal<Message>('');
  readonly mishap = signal<{ title: MessageKey; error: OmniError } | undefined>(undefined);
  readonly isBusy = signal(false);
  readonly instancesShown = signal(INSTANCES_AT_ONCE);
  /** Rises when `output`, or what the backend offers, may have changed. */
  readonly surroundings = signal(0);
  readonly offer = computed((): Offer => {
    const translator = this.screen.element.translator.value;
    return { say: (key) => translator.say({ key }), ...this.listed.value };
  });
  username?: string;

  private readonly listed = signal<Omit<Offer, 'say'>>({ forms: [], pipelines: [] });
  private readonly panels = new WeakMap<Drawing, Panel>();
  /** The drawings that were begun from nothing. */
  private readonly blanks = new WeakSet<Drawing>();
  private writing: Promise<void> = Promise.resolve();

  constructor(readonly screen: WorkflowScreen) {
    this.store = new Store(screen);
    adoptStyles(screen.root, [iconStyles, inputStyles, editorStyles, panelStyles]);
  }

  get propertyPath(): string | undefined {
    return propertyPathOf(this.store.uri);
  }

  get appPath(): string | undefined {
    return appPathOf(this.propertyPath);
  }

  get isEdited(): boolean {
    const text = this.screen.text.value;
    return text !== undefined && !this.store.isSaved(text);
  }

  /** With no place to save to, the diagram is the host's, which has heard of each change. */
  get wouldLoseWork(): boolean {
    return (this.isEdited && Boolean(this.store.uri)) || this.hasTypedText;
  }

  /** A label or remark is typed that is not yet in the diagram. */
  get hasTypedText(): boolean {
    const { panel } = this;
    return panel !== undefined && (panel.hasDrafts || panel.drawing.bpmn.get('directEditing').isActive());
  }

  get isBlank(): boolean {
    const drawing = this.screen.drawing.peek();
    return !drawing || (this.blanks.has(drawing) && this.screen.text.peek() === drawing.xml);
  }

  template(drawing: Drawing): unknown {
    const panel = this.panels.get(drawing);
    return panel && editorTemplate(panel);
  }

  async draw(source: Source): Promise<Drawing> {
    const xml = source.xml || blankDiagram(this.propertyPath);
    const [drawing] = await Promise.all([
      Drawing.open({ ...source, xml }, (options, text) => createModeler(options, text, this.screen.say)),
      this.listApp(),
    ]);
    const panel = new Panel(this, drawing);
    this.panels.set(drawing, panel);
    if (!source.xml) this.blanks.add(drawing);
    this.status.value = '';
    // The effect ends with the drawing, since nothing else refers to its signal.
    effect(() => {
      if (panel.history.revision.value) this.writing = Promise.resolve().then(() => this.edited(drawing));
    });
    return drawing;
  }

  async listApp(): Promise<void> {
    const { client, signal } = this.screen;
    const { appPath } = this;
    const list = async (folder: string): Promise<string[]> =>
      appPath ? pathsIn(`${appPath}/${folder}`, client.fetcher(), signal) : [];
    const user = client.user(signal).catch(() => undefined);
    const [forms, pipelines] = await Promise.all([list('form'), list('pipeline')]);
    this.username = (await user)?.username;
    if (!sameJson({ forms, pipelines }, this.listed.peek())) this.listed.value = { forms, pipelines };
  }

  offers(command: CommandName): boolean {
    this.surroundings.valueOf();
    return this.screen.client.offers(command);
  }

  followClient(): void {
    this.surroundings.value++;
  }

  save(overwrites = false): Promise<unknown> {
    this.panel?.addDrafts();
    return this.attempt('bpmnSaveFailed', () => this.write(overwrites));
  }

  async deploy(propertyPath: string): Promise<void> {
    const { client, text } = this.screen;
    this.panel?.addDrafts();
    const saveEdits = async (): Promise<void> => {
      if (!this.store.holds(text.peek())) await this.write(false);
    };
    if (!(await this.attempt('bpmnSaveFailed', saveEdits))) return;
    await this.attempt('bpmnDeployFailed', async () => {
      const version = member(await client.change('workflow.definition.deploy', { propertyPath }), 'version');
      this.confirm(
        version ? { key: 'bpmnVersion', values: { version: textOf(version) } } : { key: 'bpmnDeployed' },
      );
      await this.screen.instances.refresh();
    });
  }

  retry(incidentId: string): Promise<unknown> {
    const { client, instances } = this.screen;
    return this.attempt('bpmnFailed', async () => {
      await client.change('workflow.incident.retry', { incidentId }).finally(() => instances.refresh());
    });
  }

  /** A file that cannot be read leaves the diagram as it is. */
  import(file: File): Promise<unknown> {
    return this.attempt('bpmnImportFailed', async () => {
      // An empty file is a mistake, and no wish for a new diagram.
      const drawing = await this.draw({ xml: (await xmlIn(file, file.name)) || ' ', place: file.name });
      this.screen.show(drawing);
      this.screen.changed(drawing.xml);
      await this.screen.instances.refresh();
    });
  }

  loadTheirs(uri: string): Promise<unknown> {
    const { screen } = this;
    return this.attempt('loadFailed', async () => {
      const source = await readStored(uri, screen.client, screen.signal);
      const drawing = await this.draw(source);
      this.store.loaded({ ...source, xml: drawing.xml });
      screen.show(drawing);
      screen.changed(drawing.xml);
      await screen.instances.refresh();
    });
  }

  async download(): Promise<void> {
    const { text, drawing, signal } = this.screen;
    await this.finishEdits();
    saveFile(new Blob([text.peek() ?? '']), `${drawing.peek()?.process?.id ?? 'process'}.bpmn`, signal);
  }

  private get panel(): Panel | undefined {
    const drawing = this.screen.drawing.peek();
    return drawing && this.panels.get(drawing);
  }

  /** It would not be true of a diagram that was edited while the write was under way. */
  private confirm(message: Message): void {
    this.status.value = this.wouldLoseWork ? '' : message;
  }

  private async edited(drawing: Drawing): Promise<void> {
    const { xml } = await drawing.bpmn.saveXML({ format: true });
    if (drawing !== this.screen.drawing.peek()) return;
    this.status.value = '';
    // With every step undone, it is the text that was loaded, which the modeler would format in its own way.
    this.screen.changed(drawing.bpmn.get('commandStack').canUndo() ? xml : drawing.xml);
  }

  private finishEdits(): Promise<void> {
    this.screen.drawing.peek()?.bpmn.get('directEditing').complete();
    return this.writing;
  }

  private async write(overwrites: boolean): Promise<void> {
    const { uri } = this.store;
    const xml = this.screen.text.peek();
    if (!uri || !xml) return;
    const result = await this.store.write(uri, xml, overwrites);
    this.confirm({ key: 'saved' });
    emit(this.screen.element, 'saved', { xml, result });
  }

  /** Does one thing at a time. Resolves to whether it was done. */
  private async attempt(title: MessageKey, work: () => Promise<void>): Promise<boolean> {
    if (this.isBusy.peek()) return false;
    this.isBusy.value = true;
    this.mishap.value = undefined;
    try {
      await this.finishEdits();
      this.status.value = '';
      await work();
      return true;
    } catch (thrown) {
      this.mishap.value = { title, error: toOmniError(thrown) };
      this.screen.report(this.mishap.value.error);
      return false;
    } finally {
      this.isBusy.value = false;
      this.followClient();
    }
  }
}
