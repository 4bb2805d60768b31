import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { iconButton } from '../../../ui/icon-button.js';
import type { Bpmn } from '../library.js';
import { moment } from './moment.js';
import type { Panel } from './panel.js';
import { remarksOn, removeRemark, type Remark } from './remarks.js';
import { Subject } from './subject.js';

const OVERLAY = 'remarks';

export function remarkList(panel: Panel, subject: Subject): TemplateResult {
  const { editor, history, drafts } = panel;
  const { say, root, element } = editor.screen;
  const { id } = subject.figure;
  const add = (): void => {
    if (!panel.addDraft(subject)) root.getElementById('remark')?.focus();
  };
  const remove = (index: number): void => {
    history.step(() => removeRemark(subject, index));
    root.getElementById('remark')?.focus();
  };
  const item = ({ author, created, text }: Remark, index: number): TemplateResult =>
    html`<li>
      <div>
        <small
          >${[author, moment(created, element.translator.value.locale)].filter(Boolean).join(' · ')}</small
        >
        <p dir="auto">${text}</p>
      </div>
      ${iconButton({
        icon: 'trash',
        label: say('bpmnRemoveRemark', { number: index + 1 }),
        run: () => remove(index),
      })}
    </li>`;
  const items = remarksOn(subject).map(item);
  return html`<div class="remarks">
    <label for="remark">${say('bpmnRemarks')}</label>
    ${
      items.length
        ? html`<ul>
            ${items}
          </ul>`
        : nothing
    }
    <div class="box" part="box">
      <textarea
        id="remark"
        part="input"
        rows="2"
        dir="auto"
        .value=${live(drafts.get(id) ?? '')}
        @input=${({ target }: Event) => drafts.set(id, (target as HTMLTextAreaElement).value)}
      ></textarea>
    </div>
    <button type="button" class="button small" part="button" @click=${add}>${say('bpmnAddRemark')}</button>
  </div>`;
}

/** Puts the number of its remarks on each element that has some. */
export function showRemarkCounts(bpmn: Bpmn): void {
  const overlays = bpmn.get('overlays');
  overlays.remove({ type: OVERLAY });
  for (const figure of bpmn.get('elementRegistry').getAll()) {
    const count = figure.parent && !figure.labelTarget ? remarksOn(new Subject(bpmn, figure)).length : 0;
    if (!count) continue;
    const badge = Object.assign(document.createElement('span'), {
      className: 'count',
      textContent: String(count),
    });
    overlays.add(figure, OVERLAY, { position: { top: -12, right: 12 }, html: badge });
  }
}
