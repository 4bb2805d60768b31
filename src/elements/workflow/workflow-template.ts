import { html, nothing } from 'lit';
import { failureNotice, skeleton } from '../../ui/notice.js';
import { watch } from '../../ui/watch.js';
import type { Drawing } from './drawing.js';
import { faultNotice, instanceFailure, isDiagramFault, stage, whereabouts } from './stage.js';
import type { WorkflowScreen } from './workflow-screen.js';

export function workflowTemplate(screen: WorkflowScreen): unknown {
  const { say } = screen;
  const phase = screen.phase.value;
  const drawing = screen.drawing.value;
  if (typeof phase === 'object') {
    const actions = [{ label: say('retry'), run: () => screen.load() }];
    return failureNotice({
      title: say('loadFailed'),
      error: phase,
      say,
      actions,
      isAuthorFault: isDiagramFault(phase),
    });
  }
  if (phase === 'loading') return skeleton(say('loading'));
  if (!drawing) return html`<p class="waiting">${say('bpmnNone')}</p>`;
  const editing = screen.editor?.template(drawing);
  if (editing) return editing;
  return html`<div class="viewer">
    ${faultNotice(screen, drawing)}${stage(screen, drawing)}${watch(() => instanceFailure(screen))}
    <p class="legend" role="status">${watch(() => legend(screen, drawing))}</p>
  </div>`;
}

function legend(screen: WorkflowScreen, drawing: Drawing): unknown {
  const [instance] = screen.instances.marked;
  if (instance) return whereabouts(screen, drawing, instance);
  return screen.instances.all.value ? html`<span>${screen.say('bpmnNotRunning')}</span>` : nothing;
}
