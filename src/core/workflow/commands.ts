import type { Json, JsonObject } from '../json.js';

/** A user task in Camunda's shape, with what an inbox needs besides. Times are ISO 8601. */
export interface Task {
  id: string;
  name: string | null;
  description?: string | null;
  assignee: string | null;
  owner?: string | null;
  created: string;
  due?: string | null;
  followUp?: string | null;
  priority?: number;
  processInstanceId: string;
  processDefinitionId: string;
  taskDefinitionKey: string;
  formKey?: string | null;
  processName?: string;
  /** The variables that `showTaskTags` or the `labels` parameter names, by label. */
  labels?: JsonObject;
}

/** A `camunda:formField`. */
export interface FormField {
  id: string;
  label?: string;
  type: string;
  required?: boolean;
  readonly?: boolean;
  defaultValue?: Json;
  values?: { id: string; name: string }[];
  /** The other constraints: `min`, `max`, `minlength`, `maxlength`. */
  constraints?: Record<string, number>;
}

export type TaskAction = 'claim' | 'unclaim' | 'assign' | 'complete' | 'cancel' | 'comment';

export interface TaskDetails extends Task {
  /** The process's variables, the task's own among them. */
  variables: JsonObject;
  formFields: FormField[];
  candidateUsers: string[];
  candidateGroups: string[];
  /** What the signed-in user may do now. */
  actions: TaskAction[];
}

/** What a filter or an advanced search asks of a task. All that is given must hold. `${currentUser()}` is the signed-in user. */
export interface TaskQuery {
  assignee?: string;
  unassigned?: boolean;
  candidateUser?: string;
  /** `${currentUserGroups()}` is the groups of the signed-in user. */
  candidateGroups?: string[] | string;
  involvedUser?: string;
  startedBy?: string;
  nameLike?: string;
  processDefinitionKey?: string;
  processInstanceId?: string;
  processInstanceBusinessKey?: string;
  createdAfter?: string;
  createdBefore?: string;
  dueAfter?: string;
  dueBefore?: string;
}

export interface TaskFilter {
  name: string;
  query: TaskQuery;
  /** Roles, `$uri:role:R` or `$uri:group:G`, any one of which lets a user see the filter. Everybody unless given. */
  permissions?: string[];
}

export interface TaskSearch extends TaskQuery {
  /** The name of a filter; All Tasks unless given. */
  filter?: string;
  search?: string;
}

export interface Comment {
  id: string;
  author: string;
  time: string;
  message: string;
  /** Content references. */
  attachments: JsonObject[];
}

export interface Incident {
  id: string;
  processInstanceId: string;
  activityId: string;
  message: string;
}

export interface Instance {
  id: string;
  processDefinitionId: string;
  businessKey?: string | null;
  startedBy?: string;
  started?: string;
  /** The elements at which it waits. */
  activityIds: string[];
  incidents: Incident[];
}

type OfTask = { taskId: string };
type OfInstance = { processInstanceId: string };

/**
 * What the elements ask of a workflow backend: each command's parameters and its reply. A backend refuses a command
 * that it lacks as `unsupported`, a task that is gone with status 404, and one that is another's as a `conflict`.
 */
export interface WorkflowCommands {
  'workflow.definition.deploy': [{ propertyPath: string }, { id: string; key: string; version: number }];
  'workflow.definition.xml': [{ processDefinitionId: string }, { xml: string }];
  'workflow.start': [
    { key: string; variables?: JsonObject; businessKey?: string; claim?: string; workflowModelPath?: string },
    OfInstance,
  ];
  'workflow.instances': [{ key?: string; processInstanceId?: string }, Instance[]];
  'workflow.incident.retry': [{ incidentId: string; variables?: JsonObject; fromStart?: boolean }, null];
  'workflow.variables.get': [OfInstance, JsonObject];
  /** The newest first. `labels` maps a card's labels to variables. */
  'workflow.tasks': [
    TaskSearch & { offset?: number; limit?: number; labels?: Record<string, string> },
    Task[],
  ];
  /** `search` also looks at labels, so it takes the same `labels` as the listing. */
  'workflow.tasks.count': [TaskSearch & { labels?: Record<string, string> }, number];
  'workflow.task.get': [OfTask, TaskDetails];
  /** Who the task can be assigned to. */
  'workflow.task.candidates': [OfTask, { username: string; name?: string }[]];
  'workflow.task.claim': [OfTask & { username?: string }, null];
  'workflow.task.unclaim': [OfTask, null];
  'workflow.task.assign': [OfTask & { username: string }, null];
  'workflow.task.complete': [OfTask & { variables?: JsonObject }, JsonObject];
  /** Ends the task's whole process. */
  'workflow.task.cancel': [OfTask & { reason?: string }, null];
  'workflow.comment.list': [OfInstance, Comment[]];
  /** `attachments` are content references with their content in base64. */
  'workflow.comment.add': [OfTask & { message: string; attachments?: JsonObject[] }, Comment];
  'workflow.filter.list': [object, TaskFilter[]];
  'workflow.filter.put': [TaskFilter, null];
  'workflow.filter.delete': [{ name: string }, null];
}
