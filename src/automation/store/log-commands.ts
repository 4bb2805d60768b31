import { OmniError } from '../../core/errors.js';
import type { Call, Commands } from '../commands/command.js';
import { Journal } from '../journal/journal.js';
import type { Write } from '../storage.js';
import { deliver, journalAddress, PENDING_VERSION, type Pending } from './delivery.js';
import type { LogEntry } from './log.js';
import { optionalText, requiredText } from './parameters.js';
import { orderedUuid } from './paths.js';

export const commands: Commands = {
  'log.list': {
    run: async ({ context }) =>
      (await context.storage.list<LogEntry>('log', ''))
        .map(({ key, value: { retry, ...facts } }) => ({
          id: key,
          ...facts,
          ...(retry && { canRetry: true }),
        }))
        .reverse(),
  },
  'log.clear': {
    async run({ context }) {
      const entries = await context.storage.list('log', '');
      const writes = entries.map(({ key }) => ({ table: 'log', key, value: undefined }) as const);
      await context.commit({ writes, topics: ['log'] });
    },
  },
  'log.retry': { defaultParameter: 'id', run: retryListener },
};

/** The entry becomes a pending event again, for its listener alone. A new failure is a new entry. */
async function retryListener({ parameters, context }: Call): Promise<void> {
  const { storage } = context;
  const id = requiredText(parameters, 'id');
  const gone = new OmniError('status', `The log has no entry "${id}". It may have been retried already.`, {
    status: 404,
  });
  const entry = await storage.get<LogEntry>('log', id);
  if (!entry) throw gone;
  const { retry, listener } = entry.value;
  if (!retry || !listener)
    throw new OmniError('status', `The log's entry "${id}" holds no listener to run again.`, { status: 400 });

  const key = orderedUuid();
  const { journal: batch, ...cause } = retry;
  const journal = new Journal(storage, journalAddress(key, listener));
  const isGoingOn = batch && optionalText(parameters, 'fromStart') !== 'true';
  if (isGoingOn) journal.take(batch);
  const pending: Pending = { ...cause, version: PENDING_VERSION, only: listener, started: [], ended: [] };
  const writes: Write[] = [
    { table: 'log', key: id, value: undefined, revision: entry.revision },
    { table: 'events', key, value: pending },
    ...(isGoingOn ? journal.unsavedWrites() : []),
  ];
  await context.commit({ writes, topics: ['log'] }).catch((thrown: unknown) => {
    throw thrown instanceof OmniError && thrown.code === 'conflict' ? gone : thrown;
  });
  await deliver([key], context);
}
