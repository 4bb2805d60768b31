import { OmniError } from '../../../core/errors.js';
import type { JsonObject } from '../../../core/json.js';
import type { User } from '../../../core/user.js';
import type { Comment, Task, TaskFilter } from '../../../core/workflow/commands.js';
import type { Address } from '../../journal/journal.js';
import type { Entry, Storage, Write } from '../../storage.js';

/** Every entry carries it. Raise it when an older build could not read what this one writes. */
export const FORMAT = 1;

/** Beyond this, reading all entries of a kind is quicker. */
const MAX_SINGLE_READS = 200;

export interface DefinitionRecord {
  id: string;
  key: string;
  version: number;
  name?: string;
  propertyPath: string;
}

/** A service task that the process has reached, and whose pipeline has not yet succeeded. */
export interface Job {
  id: string;
  activityId: string;
  locals: JsonObject;
  /** The run that answers for it, until it fails. */
  runId?: string;
  /** Where its pipeline keeps what it has done. A job that was stored without one has no `user` either. */
  journalId?: string;
  /** Whose step led here. */
  user?: User;
  /** Why it failed: this makes it an incident. */
  failure?: string;
}

export interface InstanceRecord {
  id: string;
  index: number;
  definition: DefinitionRecord;
  businessKey?: string;
  startEventId: string;
  startedBy?: string;
  started: string;
  ended?: string;
  /** Who gets the first user task, until there has been one. */
  claim?: string;
  involvedUsers: string[];
  tasks: { id: string; activityId: string; locals: JsonObject }[];
  jobs: Job[];
  closedTaskIds: string[];
}

/** All that an inbox filters by, so that listing reads nothing else. */
export interface TaskRecord {
  task: Task;
  candidateUsers: string[];
  candidateGroups: string[];
  process: Pick<InstanceRecord, 'index' | 'definition' | 'businessKey' | 'startedBy' | 'involvedUsers'>;
}

export interface ClosedTask extends Task {
  endTime: string;
  /** `completed`, or why the task was deleted. */
  deleteReason: string;
  isCompleted: boolean;
}

/** What is stored under each kind of key. */
interface Records {
  /** By definition id. */
  definition: DefinitionRecord & { xml: string };
  /** By process key. */
  latest: DefinitionRecord & { triggers: string[] };
  /** By instance id, as are the next six. */
  instance: InstanceRecord;
  ended: InstanceRecord;
  variables: JsonObject;
  /** The variables of an ended process, kept apart so that those of all running ones can be read at once. */
  results: JsonObject;
  /** The positions of the tokens, as bpmn-elements saves them. */
  tokens: object;
  comments: Comment[];
  /** The runs that owe the instance a pipeline. */
  unsettled: { instanceId: string; runIds: string[] };
  /** By task id. */
  task: TaskRecord;
  closed: ClosedTask;
  /** By folded name. */
  filter: TaskFilter & { author?: string; isDeleted?: boolean };
  counter: number;
}

export type Kind = keyof Records;
export type RecordOf<K extends Kind> = Records[K];

interface Stored<Data> {
  format: number;
  data: Data;
}

export async function readEntry<K extends Kind>(
  storage: Storage,
  kind: K,
  id: string,
): Promise<{ data?: Records[K]; revision: number }> {
  const entry = await storage.get<Stored<Records[K]>>('workflow', `${kind}/${id}`);
  return { data: entry && dataOf(entry), revision: entry?.revision ?? 0 };
}

export async function read<K extends Kind>(
  storage: Storage,
  kind: K,
  id: string,
): Promise<Records[K] | undefined> {
  return (await readEntry(storage, kind, id)).data;
}

export async function readAll<K extends Kind>(storage: Storage, kind: K): Promise<Records[K][]> {
  return (await storage.list<Stored<Records[K]>>('workflow', `${kind}/`)).map(dataOf);
}

export async function readMany<K extends Kind>(
  storage: Storage,
  kind: K,
  ids: string[],
): Promise<(Records[K] | undefined)[]> {
  if (ids.length <= MAX_SINGLE_READS) return Promise.all(ids.map((id) => read(storage, kind, id)));
  const entries = await storage.list<Stored<Records[K]>>('workflow', `${kind}/`);
  const byKey = new Map(entries.map((entry) => [entry.key, dataOf(entry)]));
  return ids.map((id) => byKey.get(`${kind}/${id}`));
}

/** Without `data`, the entry is deleted. */
export function write<K extends Kind>(
  kind: K,
  id: string,
  data: Records[K] | undefined,
  revision?: number,
): Write {
  const value = data === undefined ? undefined : { format: FORMAT, data };
  return { table: 'workflow', key: `${kind}/${id}`, value, revision };
}

/** In the same table as the job, so that an export of the store has both or neither. */
export function journalAddress(journalId: string): Address {
  return { table: 'workflow', prefix: `journal/${journalId}/` };
}

/** The writes that remove the journal of a job which is not running. */
export async function journalRemoval(storage: Storage, { journalId }: Job): Promise<Write[]> {
  const entries = journalId ? await storage.list('workflow', journalAddress(journalId).prefix) : [];
  return entries.map(({ key }) => ({ table: 'workflow', key, value: undefined }));
}

export function notFound(message: string): OmniError {
  return new OmniError('workflow', message, { status: 404 });
}

/** A process, whether it runs or has ended. */
export async function readInstance(storage: Storage, id: string): Promise<InstanceRecord> {
  const instance = (await read(storage, 'instance', id)) ?? (await read(storage, 'ended', id));
  if (!instance) throw notFound(`There is no process instance "${id}".`);
  return instance;
}

export async function readVariables(storage: Storage, id: string): Promise<JsonObject> {
  return (await read(storage, 'variables', id)) ?? (await read(storage, 'results', id)) ?? {};
}

/** An open task. If it is gone, the error says what became of it. */
export async function readTask(storage: Storage, id: string): Promise<TaskRecord> {
  const record = await read(storage, 'task', id);
  if (!record) throw await whatBecameOf(storage, id);
  return record;
}

export async function whatBecameOf(storage: Storage, id: string): Promise<OmniError> {
  const closed = await read(storage, 'closed', id);
  if (!closed) return notFound(`There is no task "${id}".`);
  const completed = `completed${closed.assignee ? ` by ${closed.assignee}` : ''}`;
  return notFound(`${nameOf(closed)} has already been ${closed.isCompleted ? completed : 'cancelled'}.`);
}

export function nameOf({ name, taskDefinitionKey }: Task): string {
  return `The task "${name ?? taskDefinitionKey}"`;
}

function dataOf<Data>({ key, value }: Entry<Stored<Data>>): Data {
  if (value.format === FORMAT) return value.data;
  throw new OmniError(
    'storage',
    `The workflow entry ${key} has format ${value.format}, and this version reads format ${FORMAT}. Update omni-elements.`,
  );
}
