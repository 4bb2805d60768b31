import { DETACHED, type Context } from '../context.js';
import { pause } from '../pipeline/allowance.js';
import { Interruption } from './interruption.js';
import type { Journal } from './journal.js';
import { Pass } from './pass.js';
import { Recorder } from './recorder.js';

const MAX_RESTARTS = 200;
const MAX_BACKOFF_MS = 100;

/**
 * Runs work whose calls go into a journal. It goes on where the journal ends by running from the start, with each
 * call that is there answered from its record. In the same way it starts over when it has read a stale property.
 */
export class RecordedRun {
  private pass?: Pass;

  constructor(readonly journal: Journal) {}

  async run<Result>(context: Context, work: (context: Context) => Promise<Result>): Promise<Result> {
    for (let restarts = 0; ; restarts++) {
      const pass = (this.pass = new Pass(this.journal, context, restarts > 0));
      const [ending] = await Promise.allSettled([
        work(context.with({ ...DETACHED, recorder: new Recorder(pass) })),
      ]);
      await pass.end();
      const thrown: unknown = ending.status === 'rejected' ? ending.reason : undefined;
      pass.postponeOn(thrown);
      const { interruption } = pass;
      if (!interruption) {
        if (ending.status === 'rejected') throw thrown;
        return ending.value;
      }
      // What was thrown names the step as well.
      if (interruption.reason !== 'stale' || restarts >= MAX_RESTARTS)
        throw new Interruption(interruption.reason, thrown ?? interruption);
      pass.forgetStale();
      if (restarts) await pause(Math.random() * Math.min(2 ** restarts, MAX_BACKOFF_MS), context.signal);
    }
  }

  /** Leaves in the journal what a retry is not to do again. Says whether what it will do may have happened already. */
  prepareRetry(thrown: unknown): { isUnknown: boolean } {
    const isUnknown = this.pass?.endsUnknown(thrown) ?? false;
    this.pass?.forgetFailed(thrown);
    return { isUnknown };
  }
}
