import { html, nothing, type TemplateResult } from 'lit';
import { OmniError } from '../../core/errors.js';
import { keysOf } from '../../core/json.js';
import type { Entries } from '../../core/tasks/stored-work.js';
import { isReserved } from '../../core/tasks/tasks.js';
import type { TaskDetails } from '../../core/workflow/commands.js';
import { iconButton } from '../../ui/icon-button.js';
import { notice, skeleton } from '../../ui/notice.js';
import { watch } from '../../ui/watch.js';
import { actions } from './actions.js';
import { comments } from './comments.js';
import { loadFailure, mishapNotice } from './failures.js';
import { fileButton } from './file-button.js';
import { taskIcon } from './icons.js';
import { inSight } from './in-sight.js';
import { assigneeMark, dueMark, inWords, isFile, timeMark } from './marks.js';
import type { Workplace } from './workplace.js';

/** The open task. Each part is drawn on its own, so that the form is never taken from under the user's hands. */
export function pane(place: Workplace): TemplateResult {
  const { say, selection } = place.screen;
  const back = (): unknown =>
    iconButton({ icon: 'chevronBack', label: say('back'), run: () => selection.leave() });
  return html`<div class="pane" part="task" role="group" aria-labelledby="task-name">
    <div class="pane-head">
      <div class="heading">
        ${watch(back)}
        <h2 id="task-name" tabindex="-1">${watch(() => html`<bdi>${place.name}</bdi>`)}</h2>
      </div>
      <div class="actions" part="actions">${watch(() => actions(place))}<slot name="actions"></slot></div>
      ${watch(() => facts(place))}
    </div>
    <div class="pane-body" tabindex="0" role="group" aria-labelledby="task-name">
      ${watch(() => trouble(place))}${watch(() => standing(place))}${watch(() => diagram(place))}${watch(() => description(place))}
      ${watch(() => form(place))}${watch(() => leftover(place))}${comments(place)}
    </div>
  </div>`;
}

function facts({ task, screen }: Workplace): unknown {
  const details = task.details.value;
  if (!details) return nothing;
  const { processName, created, id } = details;
  const time = timeMark(screen, created, 'long');
  return html`<p class="facts">
    ${assigneeMark(screen, details)}${dueMark(screen, details, 'long')}${processName ? html`<bdi>${processName}</bdi>` : nothing}
    ${time === nothing ? nothing : html`<span>${screen.say('taskCreated')} ${time}</span>`}
    <span>${screen.say('taskId')} <bdi class="id">${id}</bdi></span>
  </p>`;
}

function trouble({ task, screen }: Workplace): unknown {
  const failure = task.failure.value;
  const mishap = task.mishap.value;
  return [
    mishap && mishap.title !== 'taskCommentFailed' ? mishapNotice(screen, mishap) : nothing,
    failure ? inSight('failure', loadFailure(screen, failure)) : nothing,
  ];
}

function outdated(place: Workplace): unknown {
  const { say } = place.screen;
  const actions = [{ label: say('tasksRefresh'), run: () => place.renewForm() }];
  return inSight('outdated', notice({ tone: 'info', title: say('taskDataChanged'), actions }));
}

/** Why the form is out of date, or cannot be changed. That is an alarm only to someone who has work in it. */
function standing(place: Workplace): unknown {
  const { task } = place;
  const { say } = place.screen;
  if (task.may('complete')) return place.embedded?.isOutdated.value ? outdated(place) : nothing;
  const { holder } = task;
  const isGone = task.isGone.value;
  const title = isGone ? say('taskGone') : holder && say('taskTaken', { name: holder });
  if (title && (isGone ? place.hasUnsentWork : place.embedded?.isEdited.value)) {
    const actions = isGone ? [{ label: say('close'), run: () => place.screen.selection.leave() }] : [];
    return inSight(title, notice({ tone: 'danger', title, detail: say('taskEntriesKept'), actions }));
  }
  if (isGone) return inSight('gone', notice({ tone: 'info', title: say('taskGone') }));
  const hint = title ?? (task.may('claim') ? say('taskClaimFirst') : undefined);
  return hint ? html`<p class="hint" role="status">${taskIcon('lock')}${hint}</p>` : nothing;
}

function diagram({ showsDiagram, task }: Workplace): unknown {
  const details = task.details.value;
  if (!showsDiagram.value || !details) return nothing;
  const { processDefinitionId, processInstanceId } = details;
  return html`<omni-workflow
    definition=${processDefinitionId}
    instance=${processInstanceId}
    readonly
  ></omni-workflow>`;
}

function description({ task }: Workplace): unknown {
  const text = task.details.value?.description;
  return text ? html`<p class="prose" dir="auto">${text}</p>` : nothing;
}

function form(place: Workplace): unknown {
  const { task, screen } = place;
  const found = place.form.value;
  if (found instanceof OmniError) {
    const isMissingOrBroken = found.status === 404 || found.code === 'parse';
    return loadFailure(screen, found, isMissingOrBroken || undefined);
  }
  if (typeof found === 'object') return found.element;
  const details = task.details.value;
  if (found && details) return variables(place, details);
  return (task.failure.value ?? task.isGone.value) ? nothing : skeleton(screen.say('loading'));
}

/** A task with no form still has something to decide on. */
function variables(place: Workplace, { variables: all }: TaskDetails): unknown {
  const names = keysOf(all).filter((name) => !isReserved(name));
  return values(
    place,
    names.map((name) => [name, all[name] ?? null]),
  );
}

/** What was entered in a task that is gone, where its form or its comments are not there to show it. */
function leftover(place: Workplace): unknown {
  const { task, comment, screen } = place;
  if (!task.isGone.value) return nothing;
  const text = task.comments.value ? '' : comment.text.value.trim();
  const remark: Entries = text ? [[screen.say('taskComments'), text]] : [];
  return values(place, [...(place.leftover.value ?? []), ...remark]);
}

function values(place: Workplace, entries: Entries): unknown {
  const rows = entries.map(([name, value]) => {
    const items = [value].flat();
    const shown = items.every(isFile)
      ? items.map((file) => fileButton(place, file))
      : inWords(place.screen, value);
    return html`<dt>${name}</dt>
      <dd dir="auto">${shown}</dd>`;
  });
  return rows.length ? html`<dl class="variables">${rows}</dl>` : nothing;
}
