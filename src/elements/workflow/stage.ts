import { html, nothing, type TemplateResult } from 'lit';
import type { OmniError } from '../../core/errors.js';
import type { Instance } from '../../core/workflow/commands.js';
import { failureNotice, notice } from '../../ui/notice.js';
import type { Drawing } from './drawing.js';
import { toolButton } from './tool-button.js';
import type { WorkflowScreen } from './workflow-screen.js';

const ZOOM_STEP = 1.25;
const FAULTS_SHOWN = 5;

/** The diagram, with the buttons that zoom it. */
export function stage({ say }: WorkflowScreen, { box, viewport }: Drawing): TemplateResult {
  return html`<div class="stage" part="canvas" dir="ltr">
    ${box}
    <div class="zoom">
      ${toolButton('zoomOut', say('bpmnZoomOut'), () => viewport.zoom(1 / ZOOM_STEP))}
      ${toolButton('zoomIn', say('bpmnZoomIn'), () => viewport.zoom(ZOOM_STEP))}
      ${toolButton('fit', say('bpmnFit'), () => viewport.showAll())}
    </div>
  </div>`;
}

export function faultNotice({ say }: WorkflowScreen, { faults }: Drawing): unknown {
  if (!faults.length) return nothing;
  const lines = faults.slice(0, FAULTS_SHOWN).map((fault) => html`<p dir="auto">${fault}</p>`);
  const detail = html`${lines}${faults.length > FAULTS_SHOWN ? '…' : nothing}`;
  return notice({ tone: 'danger', title: say('bpmnFaults'), detail });
}

/** A diagram that is missing, unreadable or refused by the engine is the author's to mend, so its fault is named. */
export function isDiagramFault({ code, status }: OmniError): true | undefined {
  return code === 'parse' || code === 'workflow' || status === 400 || status === 404 || undefined;
}

export function instanceFailure({ say, instances }: WorkflowScreen): unknown {
  const error = instances.failure.value;
  const actions = [{ label: say('retry'), run: () => instances.refresh() }];
  return error ? failureNotice({ title: say('bpmnInstancesFailed'), error, say, actions }) : nothing;
}

/** Says in words what the marks show. */
export function whereabouts({ say }: WorkflowScreen, drawing: Drawing, instance: Instance): TemplateResult {
  const failed = instance.incidents.map(({ activityId }) => activityId);
  const waiting = instance.activityIds.filter((id) => !failed.includes(id));
  const line = (key: 'bpmnWaitingAt' | 'bpmnFailedAt', tone: string, ids: string[]): unknown => {
    // An expression in a name has a value only in the engine.
    const steps = [...new Set(ids)]
      .map((id) => drawing.nameOf(id).replace(/[$#]\{[^{}]*\}/g, '…'))
      .join(', ');
    return steps ? html`<span class="where ${tone}">${say(key, { steps })}</span>` : nothing;
  };
  return html`${line('bpmnWaitingAt', '', waiting)} ${line('bpmnFailedAt', 'failed', failed)}`;
}
