import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MessageKey } from '../../../core/i18n/messages.js';
import { tagOf } from '../../../core/workflow/bpmn-words.js';
import { icon } from '../../../ui/icons.js';
import { watch } from '../../../ui/watch.js';
import type { Drawing } from '../drawing.js';
import type { Figure } from '../library.js';
import type { Editor } from './editor.js';
import { History } from './history.js';
import { askForPipeline } from './new-pipeline.js';
import { remarkList, showRemarkCounts } from './remark-list.js';
import { addRemark } from './remarks.js';
import { SettingsForm } from './settings-form.js';
import { Subject } from './subject.js';

const KINDS: [string, MessageKey][] = [
  ['bpmn:Process', 'bpmnProcess'],
  ['bpmn:Collaboration', 'bpmnDiagram'],
  ['bpmn:Participant', 'bpmnPool'],
  ['bpmn:StartEvent', 'bpmnStartEvent'],
  ['bpmn:EndEvent', 'bpmnEndEvent'],
  ['bpmn:Event', 'bpmnEvent'],
  ['bpmn:UserTask', 'bpmnUserTask'],
  ['bpmn:ServiceTask', 'bpmnServiceTask'],
  ['bpmn:Task', 'bpmnTask'],
  ['bpmn:Gateway', 'bpmnGateway'],
  ['bpmn:SequenceFlow', 'bpmnFlow'],
  ['bpmn:TextAnnotation', 'bpmnNote'],
];

/** The settings and remarks of the element that is selected in one drawing. */
export class Panel {
  readonly history: History;
  readonly template: TemplateResult;
  /** Remarks that have been typed and not yet added, by the id of their element. */
  readonly drafts = new Map<string, string>();
  private readonly selected = signal<Figure | undefined>(undefined);
  private form?: SettingsForm;

  constructor(
    readonly editor: Editor,
    readonly drawing: Drawing,
  ) {
    const { bpmn } = drawing;
    this.history = new History(bpmn);
    bpmn.on('selection.changed', ({ newSelection: [figure] }: { newSelection: Figure[] }) => {
      this.selected.value = figure?.labelTarget ?? figure;
    });
    bpmn.on('commandStack.changed', () => showRemarkCounts(bpmn));
    showRemarkCounts(bpmn);
    this.template = html`<div class="panel" part="panel">
      ${watch(() => this.chooser())}${watch(() => this.settings())}${watch(() => remarkList(this, this.subject))}
    </div>`;
  }

  get hasDrafts(): boolean {
    const figures = this.drawing.bpmn.get('elementRegistry').getAll();
    return figures.some(({ id }) => this.drafts.get(id)?.trim());
  }

  /** Returns whether there was one. */
  addDraft(subject: Subject): boolean {
    const text = this.drafts.get(subject.figure.id)?.trim();
    if (!text) return false;
    this.drafts.delete(subject.figure.id);
    const remark = { created: new Date().toISOString(), author: this.editor.username ?? '', text };
    this.history.step(() => addRemark(subject, remark));
    return true;
  }

  /** What is saved includes the remarks that are typed. */
  addDrafts(): void {
    const { bpmn } = this.drawing;
    for (const figure of bpmn.get('elementRegistry').getAll()) {
      if (this.drafts.has(figure.id)) this.addDraft(new Subject(bpmn, figure));
    }
  }

  /** With nothing selected, it is the process. */
  private get subject(): Subject {
    const { bpmn } = this.drawing;
    // The root is replaced when the first pool is added.
    this.history.outsideRevision.valueOf();
    return new Subject(bpmn, this.selected.value ?? bpmn.get('canvas').getRootElement());
  }

  private chooser(): TemplateResult {
    const { bpmn, viewport } = this.drawing;
    const chosen = this.subject.figure;
    this.history.revision.valueOf();
    const root = bpmn.get('canvas').getRootElement();
    const shown = bpmn.get('elementRegistry').getAll();
    const figures = [root, ...shown.filter(({ parent, labelTarget }) => parent && !labelTarget)];
    const choose = ({ target }: Event): void => {
      const figure = figures[(target as HTMLSelectElement).selectedIndex];
      if (figure?.parent) viewport.reveal(figure);
      bpmn.get('selection').select(figure?.parent ? figure : null);
    };
    const options = figures.map(
      (figure) => html`<option .selected=${live(figure === chosen)}>${this.titleOf(figure)}</option>`,
    );
    return html`<div class="chooser">
      <label for="element">${this.editor.screen.say('bpmnElement')}</label>
      <div class="box" part="box">
        <select id="element" part="input" @change=${choose}>
          ${options}</select
        >${icon('chevronDown')}
      </div>
    </div>`;
  }

  private titleOf({ id, businessObject: model, source, target }: Figure): string {
    const { drawing, editor } = this;
    const [, kind] = KINDS.find(([type]) => model.$instanceOf(type)) ?? [];
    const ends = source && target && `${drawing.nameOf(source.id)} → ${drawing.nameOf(target.id)}`;
    return `${kind ? editor.screen.say(kind) : tagOf(model)}: ${ends ?? drawing.nameOf(id)}`;
  }

  private settings(): TemplateResult {
    const { subject, editor, history } = this;
    const offer = editor.offer.value;
    if (this.form?.subject.figure !== subject.figure || this.form.offer !== offer || this.form.isStale) {
      this.form = new SettingsForm(subject, offer, history);
    }
    const addsPipeline = subject.model.$type === 'bpmn:ServiceTask' && editor.appPath;
    const add = (): void => askForPipeline(this, subject, addsPipeline || '');
    const button = html`<button type="button" class="button small quiet" part="button" @click=${add}>
      ${icon('plus')}${offer.say('bpmnNewPipeline')}
    </button>`;
    return html`<div class="settings">${this.form.element}${addsPipeline ? button : nothing}</div>`;
  }
}
