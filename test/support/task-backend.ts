import { DEFAULT_FILTERS } from '../../src/core/workflow/default-filters.js';

export const HUB_COMMANDS = ['tasks', 'task.claim', 'task.complete', 'variables.get'];

export const refusal = (code: string, message: string, status?: number) =>
  Object.assign(new Error(message), { code, status });

export const task = (id: string, rest = {}) => ({
  id,
  name: `Task ${id}`,
  assignee: null,
  created: '2027-03-02T09:15:00.000+0100',
  processInstanceId: `p-${id}`,
  processDefinitionId: 'hr_leave:1:x',
  taskDefinitionKey: 'review',
  variables: {},
  ...rest,
});

/** A workflow backend in memory. With `offered`, it has those commands only, ignores their filters and cannot watch. */
export class TaskBackend {
  user: any = { username: 'sam' };
  documents: Record<string, unknown> = {};
  filters: any[] = [...DEFAULT_FILTERS];
  comments: any[] = [];
  readonly calls: [string, any][] = [];
  readonly listeners = new Set<(topics: string[]) => void>();
  /** Runs before each command, to delay or refuse it. */
  before: (name: string, body: any) => unknown = () => undefined;
  readonly fetcher: any = (uri: string, init?: any) => this.answer(uri, init?.body);
  diagram?: { xml: string };

  constructor(
    public tasks: any[],
    private readonly offered?: string[],
  ) {
    if (offered) return;
    this.fetcher.watch = (listener: any, signal: AbortSignal) => {
      this.listeners.add(listener);
      signal.addEventListener('abort', () => this.listeners.delete(listener));
    };
  }

  sent(name: string) {
    return this.calls.filter(([called]) => called === name).map(([, body]) => body);
  }

  announce() {
    for (const listener of this.listeners) listener(['workflow']);
  }

  private async answer(uri: string, body: any) {
    if (uri === '$uri:user:') return this.user;
    if (uri in this.documents) return structuredClone(this.documents[uri]);
    const name = uri.replace('$uri:command:workflow.', '');
    if (name === uri) throw refusal('status', `${uri} does not exist.`, 404);
    this.calls.push([name, body]);
    await this.before(name, body);
    if (this.offered?.includes(name) === false) throw refusal('unsupported', `No command ${name}.`);
    const reply = structuredClone(this.commands[name](body));
    if (/claim|assign|complete|cancel|add|put|delete/.test(name)) this.announce();
    return reply;
  }

  private find(id: string, wantedBy?: string) {
    const found = this.tasks.find((one) => one.id === id);
    if (!found) throw refusal('status', `There is no task ${id}.`, 404);
    if (wantedBy && found.assignee && found.assignee !== wantedBy)
      throw refusal('conflict', `${found.assignee} has claimed it.`, 409);
    return found;
  }

  private matching({ filter, search = '', assignee }: any) {
    const wanted = filter === 'Assigned to Me' ? this.user.username : assignee;
    return this.tasks.filter((one) => (!wanted || one.assignee === wanted) && one.name.includes(search));
  }

  private readonly commands: Record<string, (body: any) => unknown> = {
    tasks: (body) =>
      (this.offered ? this.tasks : this.matching(body).slice(body.offset, body.offset + body.limit)).map(
        ({ variables: _v, formFields: _f, ...card }) => card,
      ),
    'tasks.count': (body) => this.matching(body).length,
    'task.get': ({ taskId }) => {
      const found = this.find(taskId);
      const own = found.assignee === this.user.username ? ['complete', 'unclaim', 'cancel'] : [];
      return { ...found, actions: [...(found.assignee ? own : ['claim']), 'assign', 'comment'] };
    },
    'task.candidates': () => [{ username: 'sam' }, { username: 'sue', name: 'Sue Okafor' }],
    'task.claim': ({ taskId, username }) => (this.find(taskId, username).assignee = username),
    'task.unclaim': ({ taskId }) => (this.find(taskId).assignee = null),
    'task.assign': ({ taskId, username }) => (this.find(taskId).assignee = username),
    'task.complete': ({ taskId, variables }) => {
      this.tasks.splice(this.tasks.indexOf(this.find(taskId, this.user.username)), 1);
      return variables;
    },
    'task.cancel': ({ taskId }) => this.tasks.splice(this.tasks.indexOf(this.find(taskId)), 1),
    'variables.get': (body) =>
      this.tasks.find((one) => one.processInstanceId === body.processInstanceId).variables,
    'definition.xml': () => this.diagram,
    'comment.list': () => this.comments,
    'comment.add': ({ message, attachments }) =>
      this.comments.push({
        author: this.user.username,
        time: new Date().toISOString(),
        message,
        attachments,
      }),
    'filter.list': () => this.filters,
    'filter.put': (filter) => this.filters.push(filter),
    'filter.delete': ({ name }) => (this.filters = this.filters.filter((one) => one.name !== name)),
  };
}
