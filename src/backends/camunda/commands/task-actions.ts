import type { Parameters } from '../../../automation/commands/command.js';
import {
  demand,
  forbidden,
  isNamedCandidate,
  isOpenToAll,
  taken,
} from '../../../automation/workflow/engine/permissions.js';
import { nameOf } from '../../../automation/workflow/engine/records.js';
import {
  objectParameter,
  optionalText,
  requiredText,
  wrong,
} from '../../../automation/workflow/parameters.js';
import { withoutReserved } from '../../../automation/workflow/reserved-variables.js';
import { toOmniError } from '../../../core/errors.js';
import type { JsonObject } from '../../../core/json.js';
import type { User } from '../../../core/user.js';
import { variablesToSend } from '../files.js';
import { involve, involving } from '../involvement.js';
import { plainVariables } from '../process-variables.js';
import { isMissing, retryingConflicts } from '../refusals.js';
import { path } from '../rest.js';
import type { Handlers, Session } from '../session.js';
import { gone, openTask, type OpenTask } from '../tasks.js';
import { toTypedValues, type TypedValues } from '../variables.js';
import { claimant } from './processes.js';

interface UserDto {
  id: string;
  firstName: string | null;
  lastName: string | null;
}

export const commands: Handlers = {
  'workflow.task.claim': atTask(async (open, parameters, session) => {
    const username = optionalText(parameters, 'username') ?? session.user?.username;
    if (!username) throw wrong('username', 'is missing, and nobody is signed in');
    await claim(open, username, session);
  }),
  'workflow.task.unclaim': atTask(async (open, _parameters, { rest, user }) => {
    if (!open.task.assignee) return;
    demand('unclaim', open, user);
    await rest.post(path`task/${open.task.id}/unclaim`);
  }),
  'workflow.task.assign': atTask((open, parameters, session) =>
    assign(open, requiredText(parameters, 'username'), session),
  ),
  'workflow.task.cancel': atTask(async (open, parameters, { rest, user }) => {
    demand('cancel', open, user);
    const resource = path`process-instance/${open.task.processInstanceId}`;
    // Only the deletion of many processes takes a reason.
    const reason = optionalText(parameters, 'reason');
    if (reason)
      await rest.post(`${resource}/variables`, {
        modifications: toTypedValues({ piwf_cancelReason: reason }),
      });
    await rest.delete(resource, { skipIoMappings: true });
  }),
  'workflow.task.complete': atTask(complete),
  'workflow.task.candidates': atTask(async (open, _parameters, session) =>
    (await candidatesOf(open, session)).map(({ username, firstName, lastName }) => {
      const name = [firstName, lastName].filter(Boolean).join(' ');
      return { username, ...(name && { name }) };
    }),
  ),
};

/** After a race the task is read again, so that the loser is told who has it, or that it is gone. */
function atTask(
  work: (open: OpenTask, parameters: Parameters, session: Session) => Promise<unknown>,
): Handlers[string] {
  return (parameters, session) => {
    const id = requiredText(parameters, 'taskId');
    return retryingConflicts(async () => {
      const open = await openTask(id, session);
      return work(open, parameters, session).catch((thrown: unknown) => {
        throw isMissing(thrown) ? gone(id, thrown) : thrown;
      });
    });
  };
}

async function claim(open: OpenTask, username: string, session: Session): Promise<void> {
  if (open.task.assignee === username) return;
  if (open.task.assignee) throw taken(open);
  if (username !== session.user?.username) return assign(open, username, session);
  demand('claim', open, session.user);
  await handOver(open, username, session);
}

async function assign(open: OpenTask, username: string, session: Session): Promise<void> {
  demand('assign', open, session.user);
  const isUnchecked =
    isOpenToAll(open) && (await session.users()).every((user) => user.username === session.user?.username);
  if (!isUnchecked && !(await candidatesOf(open, session)).some((user) => user.username === username)) {
    throw forbidden(`${nameOf(open.task)} cannot go to ${username}, who is not among its candidates.`);
  }
  await handOver(open, username, session);
}

/** A free task is claimed, which the engine refuses if somebody has been quicker. */
async function handOver({ task }: OpenTask, userId: string, { rest }: Session): Promise<void> {
  await rest.post(path`task/${task.id}/${task.assignee ? 'assignee' : 'claim'}`, { userId });
  task.assignee = userId;
  await involve(task.processInstanceId, rest, userId);
}

/** Those whom the task names, and the members of its groups as the engine and the fallback know them. */
async function candidatesOf(open: OpenTask, session: Session): Promise<User[]> {
  const groups = isOpenToAll(open) ? [undefined] : open.candidateGroups;
  const members = await Promise.all(
    groups.map((memberOfGroup) => session.rest.list<UserDto>('user', { query: { memberOfGroup } })),
  );
  const known = [...(await session.users()), ...(session.user ? [session.user] : [])];
  const everybody: User[] = [
    ...open.candidateUsers.map((username) => ({ username })),
    ...members.flat().map(({ id, firstName, lastName }) => ({
      username: id,
      firstName: firstName ?? undefined,
      lastName: lastName ?? undefined,
    })),
    ...known.filter((user) => isOpenToAll(open) || isNamedCandidate(open, user)),
  ];
  const byName = new Map<string, User>();
  for (const user of everybody) byName.set(user.username, { ...byName.get(user.username), ...user });
  return [...byName.values()];
}

async function complete(open: OpenTask, parameters: Parameters, session: Session): Promise<JsonObject> {
  const { rest, user, fetch } = session;
  const { task } = open;
  const given = withoutReserved(await objectParameter(parameters, 'variables'));
  const changed = await variablesToSend(given, fetch, open.typed);
  const wasFree = !task.assignee;
  const username = claimant(parameters, session) ?? (wasFree ? user?.username : undefined);
  if (username) await claim(open, username, session);
  try {
    demand('complete', open, user);
    const body = {
      variables: { ...changed, ...involving(task.assignee ?? undefined) },
      withVariablesInReturn: true,
    };
    const after = await rest.post<TypedValues | undefined>(path`task/${task.id}/complete`, body);
    return plainVariables(after ?? {}, task.processInstanceId || task.id);
  } catch (thrown) {
    // The engine undoes only its own step, and the claim was another. With no reply, that step may still be running.
    if (wasFree && username && toOmniError(thrown).outcome !== 'unknown')
      await rest.post(path`task/${task.id}/unclaim`).catch(() => undefined);
    throw thrown;
  }
}
