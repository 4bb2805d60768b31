import type { JsonObject } from '../../../core/json.js';
import type { AutomationEvent, Context } from '../../context.js';
import type { Write } from '../../storage.js';
import { appOf } from '../reserved-variables.js';
import { processFacts } from './new-task.js';
import {
  journalRemoval,
  read,
  readEntry,
  readTask,
  whatBecameOf,
  write,
  type InstanceRecord,
  type TaskRecord,
} from './records.js';
import type { ProcessState } from './scope.js';

/** One change to one process. Nothing of it is stored or told until `commit`, which is all or nothing. */
export class Step implements ProcessState {
  readonly writes: Write[] = [];
  private readonly events: AutomationEvent[] = [];

  constructor(
    readonly context: Context,
    readonly instance: InstanceRecord,
    readonly variables: JsonObject,
    readonly tasks = new Map<string, TaskRecord>(),
    private readonly revision = 0,
  ) {}

  /** Runs `work` on a running process, alone, and commits it. If the process has ended, `ended` answers. */
  static take<Result>(
    context: Context,
    instanceId: string,
    work: (step: Step) => Promise<Result> | Result,
    ended: () => Promise<Result> | Result,
  ): Promise<Result> {
    const { storage } = context;
    return storage.lock(`workflow/instance/${instanceId}`, async () => {
      const { data: instance, revision } = await readEntry(storage, 'instance', instanceId);
      if (!instance) return ended();
      const [variables = {}, ...tasks] = await Promise.all([
        read(storage, 'variables', instanceId),
        ...instance.tasks.map(({ id }) => readTask(storage, id)),
      ]);
      const byId = new Map(tasks.map((record) => [record.task.id, record]));
      const step = new Step(context, instance, variables, byId, revision);
      const incidents = instance.jobs.filter(({ runId }) => !runId);
      const result = await work(step);
      for (const job of instance.ended ? incidents : [])
        step.writes.push(...(await journalRemoval(storage, job)));
      await step.commit();
      return result;
    });
  }

  involve(username: string | null | undefined): void {
    const { involvedUsers } = this.instance;
    if (username && !involvedUsers.includes(username)) involvedUsers.push(username);
  }

  /** Adds the event `workflow.NAME`. */
  tell(name: string, record?: TaskRecord, details: object = {}): void {
    const { id, definition, businessKey = null, startedBy = null, involvedUsers } = this.instance;
    const { task, candidateUsers, candidateGroups } = record ?? {};
    const payload = {
      appName: appOf(definition).appName,
      workflowName: definition.propertyPath.split('/').at(-1),
      processDefinitionKey: definition.key,
      processInstanceId: id,
      businessKey,
      startedBy,
      involvedUsers: [...involvedUsers],
      authenticatedUser: this.context.user?.username ?? null,
      ...(task && { task: { ...task, candidateUsers, candidateGroups } }),
      ...details,
    };
    this.events.push({ key: `workflow.${name}`, payload });
  }

  open(record: TaskRecord, locals: JsonObject): void {
    const { id, taskDefinitionKey: activityId, assignee } = record.task;
    this.tasks.set(id, record);
    this.instance.tasks.push({ id, activityId, locals });
    this.instance.claim = undefined;
    this.involve(assignee);
    this.tell('task.create', record);
    if (assignee) this.tell('task.assignment', record);
  }

  assign(record: TaskRecord, assignee: string | null): void {
    if (record.task.assignee === assignee) return;
    record.task.assignee = assignee;
    this.involve(this.context.user?.username);
    this.involve(assignee);
    this.tell('task.update', record);
    this.tell('task.assignment', record);
  }

  /** Completes a task or, given a reason, deletes it. */
  close(record: TaskRecord, reason?: string): void {
    const { instance } = this;
    const { task } = record;
    const isCompleted = reason === undefined;
    this.tasks.delete(task.id);
    instance.tasks = instance.tasks.filter(({ id }) => id !== task.id);
    instance.closedTaskIds.push(task.id);
    const closed = {
      ...task,
      endTime: new Date().toISOString(),
      deleteReason: reason ?? 'completed',
      isCompleted,
    };
    this.writes.push(write('task', task.id, undefined), write('closed', task.id, closed));
    this.tell(isCompleted ? 'task.complete' : 'task.delete', record);
  }

  /** Ends the process, with whatever in it is still open. A reason means that it was cancelled. */
  end(reason?: string): void {
    for (const record of [...this.tasks.values()]) this.close(record, reason ?? 'terminated');
    this.instance.jobs = [];
    this.instance.ended = new Date().toISOString();
    this.writes.push(write('tokens', this.instance.id, undefined));
    this.tell('end', undefined, reason === undefined ? {} : { reason });
  }

  commit(): Promise<void> {
    const { instance, variables, events } = this;
    const { id, ended, jobs } = instance;
    const process = processFacts(instance);
    const runIds = [...new Set(jobs.flatMap(({ runId }) => runId ?? []))];
    const writes = [
      write('instance', id, ended ? undefined : instance, this.revision),
      ...(ended ? [write('ended', id, instance), write('results', id, variables)] : []),
      write('variables', id, ended ? undefined : variables),
      write('unsettled', id, runIds.length > 0 ? { instanceId: id, runIds } : undefined),
      ...[...this.tasks].map(([taskId, record]) => write('task', taskId, { ...record, process })),
      ...this.writes,
    ];
    return this.context.commit({ writes, events, topics: ['workflow'] });
  }
}

/** A step on the process of an open task. */
export async function stepAtTask<Result>(
  context: Context,
  taskId: string,
  work: (step: Step, record: TaskRecord) => Promise<Result> | Result,
): Promise<Result> {
  const { task } = await readTask(context.storage, taskId);
  const gone = async (): Promise<never> => {
    throw await whatBecameOf(context.storage, taskId);
  };
  const atTask = (step: Step): Promise<Result> | Result => {
    const record = step.tasks.get(taskId);
    return record ? work(step, record) : gone();
  };
  return Step.take(context, task.processInstanceId, atTask, gone);
}
