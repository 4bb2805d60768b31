import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toOmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { holds } from '../../core/permissions.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import { searchBox } from '../../ui/search-box.js';
import { watch } from '../../ui/watch.js';
import { emit } from '../form/events.js';
import { taskIcon } from './icons.js';
import type { TaskScreen } from './task-screen.js';
import type * as advanced from './advanced-search.js';

const SEARCH_ROLES = ['CAN_FTR_workflow_tasksearch', 'ROLE_ADMIN', 'admin'];
const TYPING_PAUSE_MS = 200;

const DEFAULT_NAMES = new Map<string, MessageKey>([
  ['All Tasks', 'tasksAll'],
  ['Assigned to Me', 'tasksMine'],
  ['Assigned to my Group', 'tasksOfGroup'],
  ["I'm involved", 'tasksInvolved'],
  ['Started by Me', 'tasksStarted'],
  ['TODO', 'tasksTodo'],
]);

export function toolbar(screen: TaskScreen): TemplateResult {
  return html`<div class="toolbar" part="toolbar">
    ${watch(() => html`<h2>${screen.name}</h2>`)}${watch(() => filterChoice(screen))}${taskSearch(screen)}
    <div class="tools">${watch(() => tools(screen))}</div>
  </div>`;
}

function filterChoice(screen: TaskScreen): unknown {
  const { inbox, element, say } = screen;
  const filters = inbox.filters.value;
  const { query } = inbox.wishes.value;
  const chosen = query ? undefined : inbox.filter;
  if (filters.length < (chosen ? 2 : 1)) return nothing;
  const choose = ({ target }: Event): void => {
    element.filter = (target as HTMLSelectElement).value;
    inbox.wish({ filter: element.filter, query: undefined });
  };
  const options = filters.map(({ name }) => {
    const key = DEFAULT_NAMES.get(name);
    return html`<option value=${name} .selected=${live(name === chosen?.name)}>
      ${screen.words(key ? { key } : name)}
    </option>`;
  });
  const other = html`<option disabled .selected=${live(true)}>
    ${say(query ? 'tasksAdvanced' : 'choose')}
  </option>`;
  return html`<div class="box filter" part="box">
    <select part="input" aria-label=${say('filter')} @change=${choose}>
      ${options}${chosen ? nothing : other}
    </select>
    ${icon('chevronDown')}
  </div>`;
}

function taskSearch(screen: TaskScreen): unknown {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);
  const search = (text: string): void => {
    stop();
    screen.signal.addEventListener('abort', stop);
    timer = setTimeout(() => screen.inbox.wish({ search: text }), TYPING_PAUSE_MS);
  };
  return watch(() =>
    searchBox({
      label: screen.say('searchIn', { name: screen.name }),
      placeholder: screen.say('search'),
      search,
    }),
  );
}

function tools(screen: TaskScreen): unknown {
  const { inbox, client, element, say } = screen;
  const { filter } = inbox;
  const { query } = inbox.wishes.value;
  const maySearch = SEARCH_ROLES.some((role) => holds(inbox.user.value, role));
  const isSaved = !query && filter?.isRemote && !DEFAULT_NAMES.has(filter.name);
  const tool = (key: MessageKey, drawing: TemplateResult, run: () => unknown, isOn = false): TemplateResult =>
    html`<button
      type="button"
      class="icon-button ${isOn ? 'on' : ''}"
      part="icon-button"
      aria-label=${say(key)}
      title=${say(key)}
      @click=${run}
    >
      ${drawing}
    </button>`;
  const lazily = (use: (code: typeof advanced) => void) => (): Promise<unknown> =>
    import('./advanced-search.js').then(use, (thrown: unknown) =>
      emit(element, 'error', { error: toOmniError(thrown) }),
    );
  const remove = (name: string): unknown =>
    iconButton({
      icon: 'trash',
      label: say('deleteNamed', { name }),
      run: lazily((code) => code.askToDeleteFilter(screen, name)),
    });
  const search = lazily((code) => code.openAdvancedSearch(screen));
  return html`${maySearch && isSaved && client.offers('workflow.filter.delete') ? remove(filter.name) : nothing}
  ${maySearch ? tool('tasksAdvanced', taskIcon('sliders'), search, Boolean(query)) : nothing}
  ${tool('tasksRefresh', taskIcon('refresh'), () => screen.refresh())}`;
}
