import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { asText, member } from '../../core/json.js';
import { commandUri, listIn } from '../../core/tasks/client.js';
import { fold } from '../../core/text/fold.js';
import type { TaskAction } from '../../core/workflow/commands.js';
import { openDialog } from '../../ui/dialog.js';
import { icon } from '../../ui/icons.js';
import { failureNotice, skeleton } from '../../ui/notice.js';
import { searchBox } from '../../ui/search-box.js';
import { ask } from '../../ui/question.js';
import { taskIcon } from './icons.js';
import { avatar } from './marks.js';
import type { Workplace } from './workplace.js';

/** More candidates than this are found by typing. */
const MOST_SHOWN = 50;
const MOST_WITHOUT_SEARCH = 8;

interface Candidate {
  readonly username: string;
  readonly name?: string;
}

export function actions(place: Workplace): unknown {
  const { task, screen, showsDiagram, embedded } = place;
  const running = task.running.value;
  const button = (action: TaskAction, key: MessageKey, run: () => unknown, look = 'tool'): unknown =>
    task.may(action)
      ? html`<button
          type="button"
          class="button small ${look}"
          part="button"
          aria-disabled=${running !== undefined}
          @click=${() => running ?? run()}
        >
          ${running === action ? html`<span class="spinner"></span>` : nothing}${screen.say(key)}
        </button>`
      : nothing;
  const diagram = html`<button
    type="button"
    class="button small tool"
    part="button"
    aria-expanded=${showsDiagram.value}
    @click=${() => (showsDiagram.value = !showsDiagram.value)}
  >
    ${taskIcon('diagram')}${screen.say('taskDiagram')}
  </button>`;
  const canComplete = embedded ? !embedded.form.hasButtons : place.form.value === 'none';
  return html`${button('claim', 'taskClaim', () => place.change('claim'), 'primary')}
  ${canComplete ? button('complete', 'taskComplete', () => place.complete(), 'primary') : nothing}
  ${button('unclaim', 'taskUnclaim', () => place.change('unclaim'))}
  ${screen.client.offers('workflow.task.candidates') ? button('assign', 'taskAssign', () => openCandidates(place)) : nothing}
  ${button('cancel', 'taskCancel', () => askToCancel(place))}${place.hasDiagram.value ? diagram : nothing}`;
}

function askToCancel(place: Workplace): void {
  const { screen, name } = place;
  const more = html`<label>
    ${screen.say('taskCancelReason')}
    <span class="box" part="box">
      <input
        part="input"
        .value=${place.cancelReason}
        @input=${({ target }: Event) => (place.cancelReason = (target as HTMLInputElement).value)}
      />
    </span>
  </label>`;
  const title = screen.say('taskAskCancel', { name });
  ask(
    screen,
    { title, detail: 'taskCancelEffect', more, yes: 'taskEndProcess', no: 'taskKeep' },
    () => void place.cancel(),
  );
}

function openCandidates(place: Workplace): void {
  const { root, say, client } = place.screen;
  const found = signal<readonly Candidate[] | OmniError | undefined>(undefined);
  const typed = signal('');

  const load = async (): Promise<void> => {
    found.value = undefined;
    try {
      const reply = await client.run('workflow.task.candidates', { taskId: place.task.id }, dialog.closed);
      found.value = listIn(reply, commandUri('workflow.task.candidates'), 'users').flatMap(readCandidate);
    } catch (thrown) {
      if (!dialog.closed.aborted) place.tell('error', { error: (found.value = toOmniError(thrown)) });
    }
  };

  const choice = ({ username, name }: Candidate): TemplateResult => {
    const assign = (): void => {
      dialog.close();
      void place.change('assign', username);
    };
    const isAssignee = username === place.task.details.value?.assignee;
    return html`<button type="button" class="candidate" aria-current=${isAssignee} @click=${assign}>
      ${avatar(username)}<bdi>${name ?? username}</bdi>
      ${name && name !== username ? html`<small>${username}</small>` : nothing}${isAssignee ? icon('check') : nothing}
    </button>`;
  };

  const content = (): unknown => {
    const all = found.value;
    if (!all) return skeleton(say('loading'));
    if (all instanceof Error) {
      return failureNotice({
        title: say('loadFailed'),
        error: all,
        say,
        actions: [{ label: say('retry'), run: load }],
      });
    }
    const wanted = fold(typed.value.trim());
    const shown = all.filter(({ username, name = '' }) => fold(`${name} ${username}`).includes(wanted));
    const search = searchBox({ label: say('search'), search: (text) => (typed.value = text) });
    const count =
      shown.length > MOST_SHOWN ? say('rowRange', { from: 1, to: MOST_SHOWN, total: shown.length }) : '';
    return html`<div class="candidates">
      ${all.length > MOST_WITHOUT_SEARCH ? search : nothing}${shown.slice(0, MOST_SHOWN).map(choice)}
      <p role="status">${shown.length ? count : say(wanted ? 'noMatchingRows' : 'noOptions')}</p>
    </div>`;
  };

  const dialog = openDialog(root, {
    title: say('taskAssignTo'),
    closeLabel: say('close'),
    content,
    signal: place.screen.signal,
  });
  void load();
}

function readCandidate(source: unknown): Candidate | [] {
  const username = asText(source) ?? asText(member(source, 'username'));
  return username ? { username, name: [asText(member(source, 'name'))].find(Boolean) } : [];
}
