import { parseJson } from '../documents/parse-json.js';
import { toOmniError } from '../errors.js';
import { asNumber, member } from '../json.js';
import { pageAt, type Page } from '../table/paging.js';
import type { TaskQuery } from '../workflow/commands.js';
import { commandUri, type WorkflowClient } from './client.js';
import { matching, withLabels } from './local-query.js';
import { readTasks, type ListedTask } from './tasks.js';
import type { ViewConfig } from './view-config.js';

export interface Question {
  /** The name of a filter that the backend knows. Without one, the backend is sent the query. */
  readonly filter?: string;
  readonly query: TaskQuery;
  readonly search: string;
  readonly username?: string;
  readonly index: number;
}

export interface TaskPage {
  readonly tasks: readonly ListedTask[];
  readonly page: Page;
}

const TASKS = commandUri('workflow.tasks');

/** A backend that can count its tasks also filters and pages them. Any other sends them all, and that is done here. */
export class TaskSource {
  private whole?: { filter?: string; tasks: readonly ListedTask[] };
  private hasCounted = false;
  /** For the labels on the cards, by process instance. */
  private readonly variables = new Map<string, unknown>();

  constructor(
    private readonly client: WorkflowClient,
    private readonly config: ViewConfig,
    readonly input?: string,
  ) {}

  get isPaged(): boolean {
    return !this.input && this.client.offers('workflow.tasks.count');
  }

  /** Lets go of the tasks that were kept, and finds out once whether the backend pages. */
  async renew(signal: AbortSignal): Promise<void> {
    this.whole = undefined;
    this.variables.clear();
    if (this.isPaged && !this.hasCounted) await this.client.probe('workflow.tasks.count', signal);
    this.hasCounted = this.isPaged;
  }

  async page(question: Question, signal: AbortSignal): Promise<TaskPage> {
    const remote = this.isPaged && (await this.remotePage(question, signal));
    if (remote) return remote;
    const found = matching(await this.all(question.filter, signal), question);
    const page = pageAt(question.index, this.config.pageSize, found.length);
    const tasks = found.slice(page.from, page.to).map((task) => this.labelled(task, signal));
    return { page, tasks: await Promise.all(tasks) };
  }

  /** The task as the backend lists it now, whatever the filter. */
  async find(id: string, signal: AbortSignal): Promise<ListedTask | undefined> {
    const kept = this.whole?.tasks.find((task) => task.id === id);
    if (kept ?? (this.whole && this.whole.filter === undefined)) return kept;
    return (await this.fetchAll(undefined, signal)).find((task) => task.id === id);
  }

  private async remotePage(
    { filter, query, search, index }: Question,
    signal: AbortSignal,
  ): Promise<TaskPage | undefined> {
    const { pageSize: limit, labels } = this.config;
    const asked = { ...(filter ? { filter } : query), ...(search && { search }), ...(labels && { labels }) };
    const count = await this.client.ask('workflow.tasks.count', asked, signal);
    if (count === undefined) return undefined;
    const page = pageAt(index, limit, asNumber(count) ?? asNumber(member(count, 'count')) ?? 0);
    const wanted = { ...asked, offset: page.from, limit };
    const tasks = readTasks(await this.client.run('workflow.tasks', wanted, signal), TASKS);
    return { page, tasks: tasks.slice(0, limit) };
  }

  private async all(filter: string | undefined, signal: AbortSignal): Promise<readonly ListedTask[]> {
    if (this.whole && this.whole.filter === filter) return this.whole.tasks;
    const tasks = await this.fetchAll(filter, signal);
    signal.throwIfAborted();
    this.whole = { filter, tasks };
    return tasks;
  }

  private async fetchAll(filter: string | undefined, signal: AbortSignal): Promise<ListedTask[]> {
    const { input, client, config } = this;
    const place = input ?? TASKS;
    try {
      const reply = await (input
        ? client.fetcher()(input, { signal })
        : client.run('workflow.tasks', filter ? { filter } : {}, signal));
      const tasks = readTasks(typeof reply === 'string' ? await parseJson(reply, place) : reply, place);
      return tasks.map((task) =>
        config.labels && task.variables ? withLabels(task, config.labels, task.variables) : task,
      );
    } catch (thrown) {
      throw toOmniError(thrown, place);
    }
  }

  /** A card is of use without its labels, so a failure here is passed over. */
  private async labelled(task: ListedTask, signal: AbortSignal): Promise<ListedTask> {
    const { labels } = this.config;
    const { processInstanceId, variables } = task;
    if (!labels || variables || !processInstanceId) return task;
    const known: unknown =
      this.variables.get(processInstanceId) ??
      (await this.client.ask('workflow.variables.get', { processInstanceId }, signal).catch(() => undefined));
    this.variables.set(processInstanceId, known);
    return withLabels(task, labels, known);
  }
}
