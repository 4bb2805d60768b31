import type { TaskFilter } from './commands.js';

export const CURRENT_USER = '${currentUser()}';
export const CURRENT_GROUPS = '${currentUserGroups()}';

export const DEFAULT_FILTERS: readonly TaskFilter[] = [
  { name: 'All Tasks', query: {} },
  { name: 'Assigned to Me', query: { assignee: CURRENT_USER } },
  { name: 'Assigned to my Group', query: { candidateGroups: CURRENT_GROUPS } },
  { name: "I'm involved", query: { involvedUser: CURRENT_USER } },
  { name: 'Started by Me', query: { startedBy: CURRENT_USER } },
  { name: 'TODO', query: { unassigned: true } },
];
