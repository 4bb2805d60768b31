import { OmniError } from '../../../core/errors.js';
import { holds } from '../../../core/permissions.js';
import type { User } from '../../../core/user.js';
import type { TaskAction } from '../../../core/workflow/commands.js';
import { nameOf, type TaskRecord } from './records.js';

const ADMIN_ROLES = ['ROLE_ADMIN', 'admin'];
const ACTIONS: readonly TaskAction[] = ['claim', 'unclaim', 'assign', 'complete', 'cancel', 'comment'];

/** With nobody signed in, it is the host's own code that asks. */
export function isAdmin(user: User | undefined): boolean {
  return !user || ADMIN_ROLES.some((role) => holds(user, role));
}

export function isOpenToAll({ candidateUsers, candidateGroups }: TaskRecord): boolean {
  return candidateUsers.length === 0 && candidateGroups.length === 0;
}

export function isNamedCandidate({ candidateUsers, candidateGroups }: TaskRecord, user: User): boolean {
  return (
    candidateUsers.includes(user.username) || candidateGroups.some((group) => user.groups?.includes(group))
  );
}

export function actionsFor(record: TaskRecord, user: User | undefined): TaskAction[] {
  const { assignee } = record.task;
  const admin = isAdmin(user);
  const isMine = assignee === user?.username;
  const isStarter = user !== undefined && record.process.startedBy === user.username;
  const mayClaim =
    !assignee && user !== undefined && (admin || isOpenToAll(record) || isNamedCandidate(record, user));
  const allowed: Record<TaskAction, boolean> = {
    claim: mayClaim,
    unclaim: assignee !== null && (isMine || admin),
    assign: isMine || admin || mayClaim || (!assignee && isStarter),
    complete: isMine || !user,
    cancel: isMine || admin || isStarter,
    comment: true,
  };
  return ACTIONS.filter((action) => allowed[action]);
}

export function demand(action: TaskAction, record: TaskRecord, user: User | undefined): void {
  if (actionsFor(record, user).includes(action)) return;
  if (record.task.assignee && action !== 'cancel') throw taken(record);
  throw forbidden(`${nameOf(record.task)}: ${user?.username ?? 'nobody'} may not ${action} it.`);
}

export function taken({ task }: TaskRecord): OmniError {
  return new OmniError('conflict', `${nameOf(task)} has been claimed by ${task.assignee}.`, { status: 409 });
}

export function forbidden(message: string): OmniError {
  return new OmniError('workflow', message, { status: 403 });
}
