import { toOmniError } from '../../core/errors.js';
import { isList, isObject, member } from '../../core/json.js';
import { VERSION as FUNCTION_VERSION } from '../functions/records.js';
import { VERSION as NOTIFICATION_VERSION } from '../notifications/records.js';
import type { Table } from '../storage.js';
import { isBlob } from '../stored-value.js';
import { FORMAT as WORKFLOW_FORMAT } from '../workflow/engine/records.js';
import { checkPath } from './paths.js';
import { valueOf, type Property } from './property.js';

/** A test, a list of one shape, or the members of an object, where a key that ends in `?` may be absent or null. */
type Shape = ((value: unknown) => boolean) | readonly [Shape] | { readonly [key: string]: Shape };

const text = (value: unknown): boolean => typeof value === 'string';
const number = (value: unknown): boolean => typeof value === 'number';
const flag = (value: unknown): boolean => typeof value === 'boolean';
const time = (value: unknown): boolean => typeof value === 'string' && !Number.isNaN(Date.parse(value));
const moment = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(+new Date(value));
const textsByName = (value: unknown): boolean => isObject(value) && Object.values(value).every(text);

const PROPERTY: Shape = {
  uuid: text,
  type: text,
  content: (value) => text(value) || isBlob(value),
  'fileName?': text,
  created: moment,
  updated: moment,
  'tags?': textsByName,
  'attachments?': [{ name: text, contentType: text, content: isBlob }],
};

const DEFINITION = { id: text, key: text, version: number };
const TASK = {
  id: text,
  'name?': text,
  'assignee?': text,
  created: time,
  processInstanceId: text,
  taskDefinitionKey: text,
};
const INSTANCE: Shape = {
  id: text,
  definition: DEFINITION,
  started: time,
  involvedUsers: [text],
  tasks: [{ id: text, activityId: text }],
  jobs: [{ id: text, activityId: text }],
  closedTaskIds: [text],
};

/** By the first name of the key. These are the members without which the records cannot be listed. */
const WORKFLOW = new Map<string, Shape>(
  Object.entries<Shape>({
    definition: { ...DEFINITION, xml: text },
    latest: { ...DEFINITION, triggers: [text] },
    instance: INSTANCE,
    ended: INSTANCE,
    variables: {},
    results: {},
    tokens: {},
    comments: [{ id: text, time, message: text, attachments: [{}] }],
    unsettled: { instanceId: text, runIds: [text] },
    task: {
      task: TASK,
      candidateUsers: [text],
      candidateGroups: [text],
      process: { definition: DEFINITION, involvedUsers: [text] },
    },
    closed: TASK,
    filter: { name: text, 'query?': {}, 'permissions?': [text] },
    counter: number,
  }),
);

const NOTIFICATIONS = new Map<string, Shape>(
  Object.entries<Shape>({
    message: {
      id: text,
      time,
      route: text,
      outcome: text,
      attempts: number,
      message: {
        channel: text,
        to: [text],
        cc: [text],
        bcc: [text],
        subject: text,
        content: text,
        'attachments?': [{ name: text, content: isBlob }],
      },
    },
    inbox: { id: text, read: flag },
    choices: { username: text, subscriptions: {}, channels: {} },
  }),
);

/** Why the code that reads this table could not use the entry, if it could not. */
export async function faultOf(table: Table, key: string, value: unknown): Promise<string | undefined> {
  const [kind = ''] = key.split('/', 1);
  const versioned = (name: string, newest: number, shape: Shape = {}): string | undefined =>
    Number(member(value, name)) > newest
      ? 'it was written by a newer omni-elements'
      : (misfit(value, { [name]: number }) ?? misfit(value, shape));
  switch (table) {
    case 'properties':
      return value === null ? undefined : (misfit(value, PROPERTY) ?? propertyFault(value as Property, key));
    case 'workflow':
      if (kind === 'journal') return misfit(value, { version: number, records: isList });
      return versioned('format', WORKFLOW_FORMAT, { data: WORKFLOW.get(kind) ?? (() => true) });
    case 'notifications':
      return versioned('version', NOTIFICATION_VERSION, NOTIFICATIONS.get(kind));
    case 'functions':
      return versioned('version', FUNCTION_VERSION, { name: text, code: text, status: text });
    case 'log':
      return misfit(value, { time, code: text, message: text });
    default:
      return undefined;
  }
}

async function propertyFault(property: Property, key: string): Promise<string | undefined> {
  if (property.path !== key) return 'its "path" is not its key';
  try {
    checkPath(key);
    await valueOf(property);
    return undefined;
  } catch (thrown) {
    return toOmniError(thrown).message;
  }
}

function misfit(value: unknown, shape: Shape, at = 'value'): string | undefined {
  const fault = `its "${at}" is ${value === undefined ? 'missing' : 'of the wrong kind'}`;
  if (typeof shape === 'function') return shape(value) ? undefined : fault;
  if (Array.isArray(shape)) {
    if (!isList(value)) return fault;
    return value.map((item, index) => misfit(item, shape[0] as Shape, `${at}.${index}`)).find(Boolean);
  }
  if (!isObject(value)) return fault;
  for (const [written, inner] of Object.entries<Shape>(shape)) {
    const key = written.replace('?', '');
    const part = member(value, key);
    const found = key !== written && part == null ? undefined : misfit(part, inner, `${at}.${key}`);
    if (found) return found;
  }
  return undefined;
}
