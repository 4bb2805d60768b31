import { html, nothing, type TemplateResult } from 'lit';
import type { Incident, Instance } from '../../../core/workflow/commands.js';
import type { Drawing } from '../drawing.js';
import { instanceFailure, whereabouts } from '../stage.js';
import { toolButton } from '../tool-button.js';
import type { Editor } from './editor.js';
import { moment } from './moment.js';

export const INSTANCES_AT_ONCE = 20;
const SHORT_ID = 8;

/** The running instances, those with an incident first. */
export function instanceList(editor: Editor, drawing: Drawing): unknown {
  const { screen, instancesShown } = editor;
  const { say, instances } = screen;
  const all = instances.all.value;
  if (!all || instances.failure.value) return instanceFailure(screen);
  const rows = [...all]
    .sort((a, b) => Math.sign(b.incidents.length) - Math.sign(a.incidents.length))
    .slice(0, instancesShown.value)
    .map((instance) => row(editor, drawing, instance));
  const more = html`<button
    type="button"
    class="button small"
    part="button"
    @click=${() => (instancesShown.value += INSTANCES_AT_ONCE)}
  >
    ${say('bpmnMore')}
  </button>`;
  return html`<div class="instances" part="instances">
    <div class="instances-head">
      <h2>${say('bpmnInstances', { number: all.length })}</h2>
      ${toolButton('refresh', say('bpmnRefresh'), () => instances.refresh())}
    </div>
    ${
      rows.length
        ? html`<ul>
            ${rows}
          </ul>`
        : nothing
    }${rows.length < all.length ? more : nothing}
  </div>`;
}

function row(editor: Editor, drawing: Drawing, instance: Instance): TemplateResult {
  const { screen } = editor;
  const { chosen } = screen.instances;
  const { id, businessKey, startedBy, started = '', incidents } = instance;
  const isChosen = chosen.value === id;
  const facts = [startedBy, moment(started, screen.element.translator.value.locale)].filter(Boolean);
  return html`<li>
    <button
      type="button"
      aria-pressed=${isChosen}
      title=${id}
      @click=${() => (chosen.value = isChosen ? undefined : id)}
    >
      <b><bdi>${businessKey || `#${id.slice(0, SHORT_ID)}`}</bdi></b>
      ${whereabouts(screen, drawing, instance)}
      <small>${facts.join(' · ')}</small>
    </button>
    ${incidents.map((one) => incident(editor, one))}
  </li>`;
}

function incident(editor: Editor, { id, message }: Incident): TemplateResult {
  const retry = html`<button
    type="button"
    class="button small"
    part="button"
    @click=${() => editor.retry(id)}
  >
    ${editor.screen.say('retry')}
  </button>`;
  return html`<div class="incident">
    <p dir="auto">${message}</p>
    ${editor.offers('workflow.incident.retry') ? retry : nothing}
  </div>`;
}
