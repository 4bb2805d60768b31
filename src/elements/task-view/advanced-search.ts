import { toOmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { isObject, member, textOf, type JsonObject } from '../../core/json.js';
import { isLocalCriterion } from '../../core/tasks/local-query.js';
import { timeOf } from '../../core/tasks/tasks.js';
import type { TaskQuery } from '../../core/workflow/commands.js';
import { openDialog } from '../../ui/dialog.js';
import { ask } from '../../ui/question.js';
import { emit } from '../form/events.js';
import type { TaskScreen } from './task-screen.js';

const CRITERIA: readonly [keyof TaskQuery, MessageKey][] = [
  ['nameLike', 'tasksByName'],
  ['assignee', 'taskAssignee'],
  ['candidateUser', 'tasksByCandidate'],
  ['startedBy', 'tasksByStarter'],
  ['processDefinitionKey', 'tasksByProcess'],
  ['processInstanceBusinessKey', 'tasksByBusinessKey'],
  ['createdAfter', 'tasksCreatedFrom'],
  ['createdBefore', 'tasksCreatedTo'],
  ['dueAfter', 'tasksDueFrom'],
  ['dueBefore', 'tasksDueTo'],
  ['processInstanceId', 'tasksByInstance'],
];

const isDay = (key: string): boolean => /(After|Before)$/.test(key);

/** What was entered for the search in force, to be changed rather than typed again. */
const entries = new WeakMap<TaskQuery, JsonObject>();
/** What was entered in a dialog that was closed with no search. */
const drafts = new WeakMap<TaskScreen, unknown>();

export function openAdvancedSearch(screen: TaskScreen): void {
  const { inbox, client, element, root, say, signal } = screen;
  if (signal.aborted || root.querySelector('dialog')) return;
  const { query: former } = inbox.wishes.peek();

  // The form's write is the search, so a filter that cannot be saved keeps the entries and says why.
  const search = async (data: JsonObject): Promise<void> => {
    const query = queryOf(data);
    const name = textOf(data.saveAs).trim();
    if (name) await client.change('workflow.filter.put', { name, query });
    dialog.close();
    drafts.delete(screen);
    entries.set(query, data);
    if (name) choose(screen, name);
    else inbox.wish({ query: Object.keys(query).length ? query : undefined });
  };
  const data = drafts.get(screen) ?? (former && entries.get(former));
  const form = Object.assign(document.createElement('omni-form'), { schema: schemaOf(screen), data });
  form.addEventListener('change', ({ detail }) => drafts.set(screen, detail.data));
  form.addEventListener('submit', ({ detail, respondWith }) =>
    respondWith(search(isObject(detail.data) ? detail.data : {})),
  );
  const button = Object.assign(document.createElement('button'), {
    slot: 'actions',
    className: 'button primary',
    textContent: say('search'),
  });
  button.addEventListener('click', () => void form.submit());
  form.addEventListener('error', ({ detail }) => emit(element, 'error', detail));
  form.append(button);
  const dialog = openDialog(root, {
    title: say('tasksAdvanced'),
    closeLabel: say('close'),
    content: () => form,
    signal,
  });
}

export function askToDeleteFilter(screen: TaskScreen, name: string): void {
  const { client, inbox, element, say } = screen;
  const remove = async (): Promise<void> => {
    screen.mishap.value = undefined;
    try {
      await client.change('workflow.filter.delete', { name });
      choose(screen, inbox.filters.peek().find((other) => other.name !== name)?.name);
    } catch (thrown) {
      const error = toOmniError(thrown);
      screen.mishap.value = { title: 'deleteFailed', error };
      emit(element, 'error', { error });
    }
  };
  ask(
    screen,
    { title: say('askDelete', { name }), detail: 'cannotBeUndone', yes: 'deleteRow', no: 'keepRow' },
    () => void remove(),
  );
}

/** The filters are read again first, since they have just changed. */
function choose({ element, inbox }: TaskScreen, filter: string | undefined): void {
  element.filter = filter;
  void inbox.refresh();
  inbox.wish({ filter, query: undefined });
}

function schemaOf({ inbox, client, config, say }: TaskScreen): JsonObject {
  const { isPaged } = inbox.source;
  const canSave =
    isPaged &&
    !config.filters &&
    client.offers('workflow.filter.list') &&
    client.offers('workflow.filter.put');
  const offered = CRITERIA.filter(([key]) => isPaged || isLocalCriterion(key));
  const field = ([key, title]: [string, MessageKey]): [string, JsonObject] => [
    key,
    {
      type: 'string',
      title: say(title),
      format: isDay(key) ? 'date' : undefined,
      metadata: { grid: { columns: 6 } },
    },
  ];
  const saveAs = canSave ? [field(['saveAs', 'tasksSaveAs'])] : [];
  return { type: 'object', properties: Object.fromEntries([...offered.map(field), ...saveAs]) };
}

/** Both days of a span belong to it. */
function queryOf(data: JsonObject): TaskQuery {
  const given = CRITERIA.flatMap(([key]): [string, string][] => {
    const text = textOf(member(data, key)).trim();
    if (!text) return [];
    if (!isDay(key)) return [[key, key === 'nameLike' ? `%${text}%` : text]];
    const limit = key.endsWith('After') ? timeOf(text) - 1 : timeOf(text, '23:59:59.999') + 1;
    return [[key, new Date(limit).toISOString()]];
  });
  return Object.fromEntries(given);
}
