import type { Commands } from '../commands/command.js';
import { attachmentCommands } from './attachment-commands.js';
import { changeCommands } from './change-commands.js';
import { queryCommands } from './query-commands.js';
import { tagCommands } from './tag-commands.js';

export const commands: Commands = {
  ...queryCommands,
  ...changeCommands,
  ...tagCommands,
  ...attachmentCommands,
};
