import type { Commands } from '../commands/command.js';
import { optionalText, requiredText } from '../store/parameters.js';
import { deliver } from './delivery.js';
import { inboxCommands } from './inbox-commands.js';
import { OWED } from './owed.js';
import { readAll } from './records.js';
import { sendCommands } from './send-commands.js';
import { summaryOf } from './send.js';

export const commands: Commands = {
  ...sendCommands,
  ...inboxCommands,
  'notification.list': {
    async run({ parameters, context }) {
      const outcome = optionalText(parameters, 'outcome');
      return (await readAll(context, 'message'))
        .filter((kept) => !outcome || kept.outcome === outcome)
        .map((kept) => {
          const { attachments, ...message } = kept.message;
          const names = attachments && { attachments: attachments.map(({ name }) => name) };
          return { ...summaryOf(kept), time: kept.time, ...message, ...names };
        })
        .reverse();
    },
  },
  'notification.retry': {
    defaultParameter: 'id',
    run: async ({ parameters, context }) =>
      summaryOf(await deliver(requiredText(parameters, 'id'), context, true)),
  },
  'notification.resume': {
    async run({ context }) {
      const owed = await context.storage.list<string>('upkeep', OWED);
      const results = await Promise.allSettled(owed.map(({ value: id }) => deliver(id, context)));
      return results.flatMap((result) => (result.status === 'fulfilled' ? summaryOf(result.value) : []));
    },
  },
};
