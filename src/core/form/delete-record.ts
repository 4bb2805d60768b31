import { toOmniError } from '../errors.js';
import { write } from '../uri/write.js';
import type { FormSession } from './session.js';
import type { StoredRecord } from './sources.js';

/** Deletes the loaded record, unless it has changed meanwhile. Its values stay, and can be submitted anew. */
export function deleteRecord(session: FormSession, { uri, base }: StoredRecord): Promise<boolean> {
  const { submission, host, state, edits } = session;
  return submission.alone(async () => {
    try {
      await write(host.fetcher(), uri, { method: 'delete', base });
      session.record = undefined;
      session.submitted(state.data.peek(), edits.peek());
      submission.status.value = 'deleted';
      return true;
    } catch (thrown) {
      submission.status.value = 'idle';
      host.failed((submission.removalFailure.value = session.withoutSecrets(toOmniError(thrown, uri))));
      return false;
    }
  });
}
