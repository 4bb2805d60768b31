import type { Commands } from '../../commands/command.js';
import { commands as comments } from './comments.js';
import { commands as definitions } from './definitions.js';
import { commands as filters } from './filters.js';
import { commands as inbox } from './inbox.js';
import { commands as processes } from './processes.js';
import { commands as taskActions } from './task-actions.js';

export const commands: Commands = {
  ...definitions,
  ...processes,
  ...inbox,
  ...taskActions,
  ...comments,
  ...filters,
};
