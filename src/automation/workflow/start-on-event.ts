import type { Subscriber } from '../subscribers.js';
import { readAll } from './engine/records.js';

export const isResumable = true;

/** Starts each workflow that has a message or signal start event of this name. The engine loads only then. */
export const hear: Subscriber = async ({ key: event, payload }, context) => {
  const waiting = (await readAll(context.storage, 'latest')).filter(({ triggers }) =>
    triggers.includes(event),
  );
  const results = await Promise.allSettled(
    waiting.map(({ key }) =>
      context
        .with({ recorder: context.recorder?.forPart(key) })
        .run('workflow.start', { key, event, variables: payload }),
    ),
  );
  const failed = results.find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
};
