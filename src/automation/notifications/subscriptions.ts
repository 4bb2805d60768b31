import { OmniError, toOmniError } from '../../core/errors.js';
import { asText, isObject, member, textOf, type Json, type JsonObject } from '../../core/json.js';
import type { User } from '../../core/user.js';
import type { AutomationEvent, Context } from '../context.js';
import { valueOf, type Property } from '../store/property.js';
import { listProperties } from '../store/reading.js';
import type { Choices } from './records.js';
import { matchesTopic, topicsOf } from './topics.js';

const STORED = 'global/app/*/subscription/*';

const BUILT_IN = new Map<string, JsonObject>([
  ['task-assigned', { includeTopics: 'workflow.task.assignment', headers: { to: '$uri:wf-task-assignee' } }],
  [
    'task-commented',
    {
      includeTopics: 'workflow.comment.create',
      headers: {
        to: [
          '$uri:wf-task-assignee',
          '$uri:wf-task-owner',
          '$uri:wf-started-by',
          '$uri:wf-process-involved-users',
        ],
      },
    },
  ],
]);

/** Which events become a notification, and for whom. */
export class Subscription {
  constructor(
    readonly name: string,
    readonly definition: JsonObject,
    /** Where it is stored, unless it is built in. */
    readonly path?: string,
  ) {}

  get isBuiltIn(): boolean {
    return BUILT_IN.has(this.name);
  }

  get isEnabled(): boolean {
    return textOf(this.definition.enabled) !== 'false';
  }

  get title(): string | undefined {
    return asText(this.definition.title);
  }

  get headers(): JsonObject {
    return isObject(this.definition.headers) ? this.definition.headers : {};
  }

  /** One that names nobody goes to those who switch it on. */
  get hasRecipients(): boolean {
    return this.addresses.length > 0;
  }

  /** Whether it can reach this user, as far as that can be told without an event. */
  isOfferedTo({ username, email, groups = [] }: User): boolean {
    const own = [
      `$uri:user:${username}`,
      email,
      `$uri:email:${email ?? ''}`,
      ...groups.map((name) => `$uri:group:${name}`),
    ];
    const mayReach = (address: string): boolean =>
      own.includes(address.replace(/\?.*/, '')) || /^\$uri:(wf-|author|property:|pipeline:)/.test(address);
    return !this.hasRecipients || this.addresses.some(mayReach);
  }

  concerns(event: AutomationEvent): boolean {
    const topics = topicsOf(event);
    const named = (patterns: Json | undefined): boolean =>
      listIn(patterns).some((pattern) => topics.some((topic) => matchesTopic(pattern, topic)));
    return this.isEnabled && named(this.definition.includeTopics) && !named(this.definition.excludeTopics);
  }

  private get addresses(): string[] {
    return Object.entries(this.headers).flatMap(([name, value]) =>
      /^(to|b?cc)$/i.test(name) ? listIn(value) : [],
    );
  }
}

function listIn(value: Json | undefined): string[] {
  const items = [value].flat().flatMap((item) => textOf(item).split(','));
  return items.map((item) => item.trim()).filter(Boolean);
}

export function isChosen({ name }: Subscription, choices: Choices | undefined): boolean | undefined {
  return member(choices?.subscriptions, name) as boolean | undefined;
}

/**
 * Ours, and those of the apps. What an app stores under one of our names changes ours for its own workflows, so
 * `appName` says whose those are. One that cannot be read is left out, and told to `report`.
 */
export async function allSubscriptions(
  context: Context,
  appName?: unknown,
  report?: (error: OmniError, path: string) => void,
): Promise<Subscription[]> {
  const all = new Map([...BUILT_IN].map(([name, definition]) => [name, new Subscription(name, definition)]));
  for (const property of await listProperties(STORED, context)) {
    const { path } = property;
    const [, , app = '', , name = ''] = path.split('/');
    try {
      const definition = await definitionIn(property);
      const ours = all.get(name);
      if (!ours) all.set(`${app}/${name}`, new Subscription(`${app}/${name}`, definition, path));
      else if (app === appName) {
        const headers = { ...ours.headers, ...new Subscription(name, definition).headers };
        all.set(name, new Subscription(name, { ...ours.definition, ...definition, headers }, path));
      }
    } catch (thrown) {
      report?.(toOmniError(thrown), path);
    }
  }
  return [...all.values()];
}

async function definitionIn(property: Property): Promise<JsonObject> {
  const stored = await valueOf(property);
  const value =
    typeof stored === 'string'
      ? (await import('../pipeline/yaml.js')).readYaml(stored, property.path).value
      : stored;
  if (isObject(value) && (value.includeTopics ?? BUILT_IN.has(property.path.replace(/.*\//, ''))))
    return value;
  throw new OmniError('config', `${property.path}: a subscription is an object with "includeTopics".`);
}
