import { OmniError, toOmniError } from '../../core/errors.js';
import type { User } from '../../core/user.js';
import { DETACHED, type AutomationEvent, type Chain, type Context } from '../context.js';
import { isInterruption } from '../journal/interruption.js';
import { Journal, type Address } from '../journal/journal.js';
import type { RecordedRun } from '../journal/recorded-run.js';
import type { Entry, Write } from '../storage.js';
import { cloneValue } from '../stored-value.js';
import { SUBSCRIBERS, type Listener } from '../subscribers.js';
import { Turns } from '../turns.js';
import { failureWrites, recordDelay } from './log.js';

/** An entry of the `events` table, which stays until all its listeners have ended. This is a stored format. */
export interface Pending {
  /** Version 1 has none. Its listeners kept no journal, so nothing is known of one that has started. */
  version?: number;
  event: AutomationEvent;
  user?: User;
  depth: number;
  /** The listeners that led to this event. */
  causes: readonly string[];
  /** In a retry, the one listener that hears it. */
  only?: string;
  started: string[];
  ended: string[];
}

export const PENDING_VERSION = 2;

/** How many listeners may follow from one another, and how often after one write any may follow from itself. */
const MAX_CHAIN = 25;
const MAX_REPEATS = 200;

const CUT_OFF =
  'The page was closed while this listener ran, so it is not known what took effect. It was not run again.';
const GONE = 'This listener has not finished, and it was removed or no longer listens to the event.';

export function journalAddress(eventKey: string, listener: string): Address {
  return { table: 'upkeep', prefix: `journal/${eventKey}/${encodeURIComponent(listener)}/` };
}

/** Delivers stored events in turn. It never rejects: what cannot be delivered now is left for later. */
export async function deliver(keys: readonly string[], context: Context): Promise<void> {
  const { storage } = context;
  for (const key of keys) {
    try {
      await storage.lock(`event:${key}`, async () => {
        const entry = await storage.get<Pending>('events', key);
        if (entry) await new Delivery(entry, context).run();
      });
    } catch (thrown) {
      const isTakenOver = isInterruption(thrown, 'superseded') || toOmniError(thrown).code === 'conflict';
      if (!isTakenOver) await recordDelay(thrown, context);
    }
  }
}

/** A listener is marked as started before it runs. Whoever finds that mark with the lock free goes on with it. */
class Delivery {
  private readonly context: Context;
  private readonly chain: Chain;
  private readonly saves = new Turns();
  private readonly pending: Pending;

  constructor(
    private readonly entry: Entry<Pending>,
    publisher: Context,
  ) {
    const { user, depth, causes } = (this.pending = entry.value);
    this.chain = { listeners: causes, repeats: publisher.chain?.repeats ?? { count: 0 } };
    const anew = { signal: undefined, pipelinePath: undefined, appPath: undefined, allowance: undefined };
    this.context = publisher.with({
      ...DETACHED,
      ...anew,
      isInFunction: false,
      user,
      depth,
      chain: this.chain,
    });
  }

  async run(): Promise<void> {
    const { event, version = 1 } = this.pending;
    if (version > PENDING_VERSION)
      throw new OmniError('storage', `The event ${event.key} was stored by a newer omni-elements.`);
    if (version === 1) for (const name of this.unfinished()) await this.failUnknown(name);
    this.pending.version = PENDING_VERSION;

    const subscribers = [...SUBSCRIBERS.entries()].filter(([, [concerns]]) => concerns(event));
    await allOf(
      subscribers.map(async ([place, [, load]]) => {
        const subscriber = await load();
        const listeners =
          'listeners' in subscriber
            ? await subscriber.listeners(event, this.context)
            : [{ name: `subscriber ${place + 1}`, ...subscriber, isBuiltIn: true }];
        const { only, ended } = this.pending;
        const due = listeners.filter(({ name }) => (only ?? name) === name && !ended.includes(name));
        await allOf(due.map((listener) => this.tell(listener)));
      }),
    );
    for (const name of this.unfinished())
      await this.fail(name, new OmniError('pipeline', GONE), await this.journalOf(name));
    await this.context.storage.commit([{ table: 'events', key: this.entry.key, value: undefined }]);
  }

  private unfinished(): string[] {
    const { started, ended, only } = this.pending;
    return (only ? [only] : started).filter((name) => !ended.includes(name));
  }

  private async tell(listener: Listener & { isBuiltIn?: boolean }): Promise<void> {
    const { name, hear, isResumable, isBuiltIn } = listener;
    const { event, started } = this.pending;
    const isResumed = started.includes(name);
    if (isResumed && !isResumable) return this.failUnknown(name);
    const run = isResumable ? await this.runOf(name) : undefined;
    if (!isResumed) await this.mark('started', name);
    try {
      const context = this.context.with({ chain: isBuiltIn ? this.chain : this.longerChain(name) });
      const work = (own: Context): Promise<void> => hear(cloneValue(event), own);
      await (run ? run.run(context, work) : work(context));
    } catch (thrown) {
      if (isInterruption(thrown, 'postponed', 'superseded')) throw thrown;
      const isUnknown = run?.prepareRetry(thrown).isUnknown;
      return this.fail(name, thrown, run?.journal, isUnknown ? 'unknown' : undefined);
    }
    await this.mark('ended', name, run?.journal.removal());
  }

  private async runOf(name: string): Promise<RecordedRun> {
    const { RecordedRun } = await import('../journal/recorded-run.js');
    return new RecordedRun(await this.journalOf(name));
  }

  private journalOf(name: string): Journal | Promise<Journal> {
    const address = journalAddress(this.entry.key, name);
    const { storage } = this.context;
    return this.unfinished().includes(name) ? Journal.open(storage, address) : new Journal(storage, address);
  }

  /** The journal moves into the log's entry, from where the listener can be run again. */
  private async fail(
    listener: string,
    thrown: unknown,
    journal?: Journal,
    outcome?: 'unknown',
  ): Promise<void> {
    const { event, user, depth, causes } = this.pending;
    const retry = { event, user, depth, causes, journal: journal?.all() };
    const writes = await failureWrites(thrown, { event, listener, retry, outcome }, this.context);
    await this.mark('ended', listener, [...writes, ...(journal?.removal() ?? [])], ['log']);
  }

  private failUnknown(listener: string): Promise<void> {
    return this.fail(listener, new OmniError('pipeline', CUT_OFF), undefined, 'unknown');
  }

  private longerChain(name: string): Chain {
    const { listeners, repeats } = this.chain;
    if (listeners.includes(name)) repeats.count++;
    if (listeners.length < MAX_CHAIN && repeats.count <= MAX_REPEATS) {
      return { listeners: [...listeners, name], repeats };
    }
    const limit = repeats.count > MAX_REPEATS ? `${MAX_REPEATS} repeats` : `${MAX_CHAIN} listeners in a row`;
    const names = [...new Set([...listeners, name])].join(', ');
    throw new OmniError('limit', `Listeners trigger each other, past the limit of ${limit}: ${names}.`);
  }

  private mark(
    stage: 'started' | 'ended',
    name: string,
    writes: Write[] = [],
    topics?: string[],
  ): Promise<void> {
    return this.saves.take('', async () => {
      const { key, revision } = this.entry;
      const value = { ...this.pending, [stage]: [...this.pending[stage], name] };
      await this.context.commit({ writes: [{ table: 'events', key, value, revision }, ...writes], topics });
      this.pending[stage].push(name);
      this.entry.revision++;
    });
  }
}

/** Unlike `Promise.all`, it does not give up the event's lock while a listener still runs. */
async function allOf(work: readonly Promise<void>[]): Promise<void> {
  const failed = (await Promise.allSettled(work)).find((outcome) => outcome.status === 'rejected');
  if (failed) throw failed.reason;
}
