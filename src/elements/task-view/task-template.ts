import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { watch } from '../../ui/watch.js';
import { cardColumn } from './cards.js';
import { taskIcon } from './icons.js';
import { pane } from './pane.js';
import type { TaskScreen } from './task-screen.js';
import { toolbar } from './toolbar.js';

export function taskTemplate(screen: TaskScreen): TemplateResult {
  const vacancy = (): unknown =>
    html`<div class="emptiness vacancy">
      ${taskIcon('task')}
      <p>${screen.inbox.result.value?.tasks.length ? screen.say('tasksChoose') : ''}</p>
    </div>`;
  const openTask = (): unknown => {
    const place = screen.selection.open.value;
    return place ? html`${keyed(place, pane(place))}` : html`${watch(vacancy)}`;
  };
  return html`<div class="view">
    ${toolbar(screen)}
    <div class="panes">${cardColumn(screen)}${watch(openTask)}</div>
  </div>`;
}
