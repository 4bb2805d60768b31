import type { CommandGroup } from './command.js';

/** Each group is loaded when a command that it may hold is first asked for. The first that has it wins. */
export const GROUPS: readonly [names: RegExp, load: () => Promise<CommandGroup>][] = [
  // Pipelines and data
  [/^(\w+$|(body|content|set|var|pipeline|event|message)\.)/, () => import('./control.js')],
  [/^data\./, () => import('./data/index.js')],
  [/^http\./, () => import('./http.js')],
  [/^script\./, () => import('./script.js')],
  [/^(json|validate)\./, () => import('./validate.js')],
  [/^transform\..*\bcsv\b/, () => import('./convert/csv.js')],
  [/^transform\..*\bxml\b/, () => import('./convert/xml.js')],

  // Properties and users
  [/^(property|drive)\./, () => import('../store/commands.js')],
  [/^iam\./, () => import('../store/users.js')],
  [/^i18n\./, () => import('../store/messages.js')],
  [/^log\./, () => import('../store/log-commands.js')],
  [/^store\./, () => import('../store/backup.js')],

  // Templates
  [/^transform\.ftl$/, () => import('./template.js')],

  // Workflows
  [/^workflow\./, () => import('../workflow/commands/index.js')],

  // Notifications
  [/^(notification\.|mail(\.|$)|property\.send\.)/, () => import('../notifications/commands.js')],

  // Functions
  [/^(function\.|test\.run$)|:/, () => import('../functions/commands.js')],
];
