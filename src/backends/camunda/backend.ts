import { queryValues, replyAs, splitCall } from '../../automation/pipeline/call-uri.js';
import { commands as filterCommands } from '../../automation/workflow/commands/filters.js';
import { WORKFLOW_FILES } from '../../automation/workflow/relay.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { isList, isObject, member } from '../../core/json.js';
import type { Fetcher, FetchInit } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import { commands as comments } from './commands/comments.js';
import { commands as deploy } from './commands/deploy.js';
import { commands as inbox } from './commands/inbox.js';
import { commands as instances } from './commands/instances.js';
import { commands as processes } from './commands/processes.js';
import { commands as taskActions } from './commands/task-actions.js';
import { Definitions } from './definitions.js';
import { storedFile } from './files.js';
import { filterContext } from './filter-storage.js';
import type { CamundaOptions } from './index.js';
import { Pulse } from './pulse.js';
import { Rest } from './rest.js';
import type { Handlers, Session } from './session.js';

const COMMAND = '$uri:command:';
const CHANGING = /\.(deploy|start|retry|claim|unclaim|assign|complete|cancel|add|put|delete)$/;

const filters: Handlers = Object.fromEntries(
  Object.keys(filterCommands).map((name) => [
    name,
    (parameters, session) => filterContext(session).run(name, parameters),
  ]),
);
const HANDLERS = new Map(
  Object.entries({
    ...deploy,
    ...processes,
    ...instances,
    ...inbox,
    ...taskActions,
    ...comments,
    ...filters,
  }),
);

export function openBackend(options: CamundaOptions & { fallback: Fetcher }): Fetcher {
  const { fallback } = options;
  const engine = Rest.at(options);
  const definitions = new Definitions(engine);
  const pulse = new Pulse();

  async function sessionFor(signal: AbortSignal | undefined): Promise<Session> {
    const fetch: Fetcher = (uri, init) => fetcher(uri, { signal, ...init });
    const user = options.user ?? (await usersAt('$uri:user:', fetch))[0];
    const users = async (): Promise<readonly User[]> =>
      options.users ?? usersAt(`${COMMAND}iam.user.list`, fetch);
    return { rest: engine.until(signal), definitions, user, users, fetch };
  }

  async function run(call: string, { body, as, signal }: FetchInit): Promise<unknown> {
    const { target: name, query } = splitCall(call);
    const handler = HANDLERS.get(name);
    if (!handler) throw new OmniError('unsupported', `There is no command "${name}" on a Camunda engine.`);
    const result = await handler(
      { ...queryValues(query), ...(isObject(body) && body) },
      await sessionFor(signal),
    );
    if (CHANGING.test(name)) pulse.changed();
    return replyAs(as, result);
  }

  async function answer(uri: string, init: FetchInit): Promise<unknown> {
    if (uri.startsWith(`${COMMAND}workflow.`)) return run(uri.slice(COMMAND.length), init);
    if (uri === '$uri:user:' && options.user) return replyAs(init.as, structuredClone(options.user));
    if (uri.startsWith(engine.url)) return engine.send(uri.slice(engine.url.length), {}, init);
    if (!uri.startsWith(WORKFLOW_FILES)) return fallback(uri, init);
    if ((init.method ?? 'get') !== 'get') {
      throw new OmniError('unsupported', `${uri} is kept by the engine, and can only be read.`, { uri });
    }
    return replyAs(init.as, await storedFile(uri, engine.until(init.signal)));
  }

  const fetcher: Fetcher = (uri, init = {}) =>
    answer(uri, init).catch((thrown: unknown) => Promise.reject(toOmniError(thrown, uri)));
  fetcher.watch = (listener, signal) => {
    pulse.watch(listener, signal);
    fallback.watch?.(listener, signal);
  };
  return fetcher;
}

/** A fallback that knows no users is no fault. One that fails is, since nobody signed in may do anything. */
async function usersAt(uri: string, fetch: Fetcher): Promise<User[]> {
  const reply = await fetch(uri).catch((thrown: unknown) => {
    const { code, status } = toOmniError(thrown);
    if (code === 'no-backend' || code === 'unsupported' || status === 404) return null;
    throw thrown;
  });
  return (isList(reply) ? reply : [reply]).filter(
    (user): user is User => typeof member(user, 'username') === 'string',
  );
}
