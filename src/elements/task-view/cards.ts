import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { nameOf } from '../../core/tasks/tasks.js';
import type { Task } from '../../core/workflow/commands.js';
import { icon } from '../../ui/icons.js';
import { notice, skeleton } from '../../ui/notice.js';
import { pager } from '../../ui/pager.js';
import { watch } from '../../ui/watch.js';
import { loadFailure, mishapNotice } from './failures.js';
import { taskIcon } from './icons.js';
import { inSight } from './in-sight.js';
import { assigneeMark, dueMark, labelMarks, timeMark } from './marks.js';
import type { TaskScreen } from './task-screen.js';

/** As much of a uuid as tells it from the others. */
const SHOWN_OF_ID = 8;

export function cardColumn(screen: TaskScreen): TemplateResult {
  const { inbox, selection, root, say } = screen;
  const outcome = (): unknown => {
    const message = selection.outcome.value;
    return message ? inSight(message, html`<p>${icon('check')}${screen.words(message)}</p>`) : nothing;
  };
  const failure = (): unknown => {
    const [error, mishap] = [inbox.failure.value, screen.mishap.value];
    if (error) return inSight('failure', loadFailure(screen, error));
    return mishap ? mishapNotice(screen, mishap) : nothing;
  };
  const go = (index: number): void => {
    inbox.go(index);
    root.querySelector('.card')?.scrollIntoView({ block: 'nearest' });
  };
  const paging = (): unknown => {
    const page = inbox.result.value?.page;
    return page?.total ? pager({ name: screen.name, page, locale: screen.locale, go, say }) : nothing;
  };
  return html`<div class="column" part="list" tabindex="-1">
    <div class="outcome" role="status">${watch(outcome)}</div>
    ${watch(failure)}${watch(() => leftover(screen))}${watch(() => cards(screen))}${watch(paging)}
  </div>`;
}

function leftover(screen: TaskScreen): unknown {
  const { leftovers, say } = screen;
  const id = leftovers.next;
  if (!id) return nothing;
  const actions = [{ label: say('tasksShowLeftover'), run: () => choose(screen, { id }) }];
  return notice({ tone: 'info', title: say('tasksLeftover'), actions });
}

function choose({ selection, root }: TaskScreen, task: Pick<Task, 'id'>): void {
  selection.choose(task, () => {
    // In a narrow view the task has taken the place of the cards. In a wide one, only a card keeps the focus.
    if (
      root.querySelector<HTMLElement>('.column')?.offsetParent &&
      root.querySelector('.card[aria-selected=true]')
    )
      return;
    root.querySelector<HTMLElement>('.pane h2')?.focus({ preventScroll: true });
    root.querySelector('.pane-head')?.scrollIntoView({ block: 'nearest' });
  });
}

function cards(screen: TaskScreen): unknown {
  const { inbox, selection, say } = screen;
  const tasks = inbox.result.value?.tasks;
  if (!tasks) return inbox.failure.value ? nothing : skeleton(say('loading'));
  if (!tasks.length) return inbox.failure.value ? nothing : emptiness(screen);
  const openId = selection.open.value?.task.id;
  const tabStop = tasks.find(({ id }) => id === openId) ?? tasks[0];
  const drawn = tasks.map((task) => card(screen, task, task.id === openId, task === tabStop));
  return html`<div
    class="cards"
    role="listbox"
    aria-label=${screen.name}
    aria-busy=${inbox.busy.value}
    @keydown=${moveFocus}
  >
    ${repeat(
      tasks,
      ({ id }) => id,
      (_, index) => drawn[index],
    )}
  </div>`;
}

function card(screen: TaskScreen, task: Task, isOpen: boolean, isTabStop: boolean): TemplateResult {
  const open = (): void => choose(screen, task);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    open();
  };
  const id = /^[\da-f]{8}-/i.test(task.id) ? task.id.slice(0, SHOWN_OF_ID) : task.id;
  return html`<div
    class="card"
    part="card"
    role="option"
    aria-selected=${isOpen}
    tabindex=${isTabStop ? 0 : -1}
    @click=${open}
    @keydown=${onKey}
  >
    <span class="line"
      ><bdi class="name">${nameOf(task)}</bdi>${timeMark(screen, task.created, 'short')}</span
    >
    <span class="origin"
      >${task.processName ? html`<bdi>${task.processName}</bdi> · ` : nothing}<bdi>#${id}</bdi></span
    >
    ${labelMarks(screen, task.labels)}
    <span class="line marks">${assigneeMark(screen, task)}${dueMark(screen, task, 'short')}</span>
  </div>`;
}

function moveFocus(event: KeyboardEvent): void {
  const list = event.currentTarget as Element;
  const from = event.target as Element;
  const targets: Record<string, Element | null | undefined> = {
    ArrowDown: from.nextElementSibling,
    ArrowUp: from.previousElementSibling,
    Home: list.firstElementChild,
    End: list.lastElementChild,
  };
  const target = targets[event.key];
  if (target !== undefined) event.preventDefault();
  if (target instanceof HTMLElement) target.focus();
}

function emptiness({ inbox, root, say }: TaskScreen): TemplateResult {
  const { search, query } = inbox.wishes.value;
  if (!search.trim() && !query) {
    return html`<div class="emptiness">
      <slot name="empty">
        ${taskIcon('inbox')}
        <p>${say('tasksNone')}</p>
      </slot>
    </div>`;
  }
  const showAll = (): void => {
    const box = root.querySelector<HTMLInputElement>('.search input');
    if (box) box.value = '';
    box?.focus();
    inbox.wish({ search: '', query: undefined });
  };
  return html`<div class="emptiness">
    ${icon('search')}
    <p>${say('noMatchingRows')}</p>
    <button type="button" class="button small quiet" part="button" @click=${showAll}>
      ${say('showAll')}
    </button>
  </div>`;
}
