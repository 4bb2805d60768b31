import { OmniError } from '../../core/errors.js';
import type { User } from '../../core/user.js';
import type { AutomationEvent, Chain, Context } from '../context.js';
import type { Entry } from '../storage.js';
import { SUBSCRIBERS, type Listener } from '../subscribers.js';
import { Turns } from '../turns.js';
import { recordFailure } from './log.js';

/** An entry of the `events` table, which stays until all its listeners have ended. This is a stored format. */
export interface Pending {
  event: AutomationEvent;
  user?: User;
  depth: number;
  /** The listeners that led to this event. */
  causes: readonly string[];
  started: string[];
  ended: string[];
}

/** How many listeners may follow from one another, and how often after one write any may follow from itself. */
const MAX_CHAIN = 25;
const MAX_REPEATS = 200;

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
      const isTakenOver = thrown instanceof OmniError && thrown.code === 'conflict';
      if (!isTakenOver) await recordFailure(thrown, {}, context);
    }
  }
}

/** A listener is marked as started before it runs, so that no other tab runs it again. */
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
    this.context = publisher.with({ ...anew, isInFunction: false, user, depth, chain: this.chain });
  }

  async run(): Promise<void> {
    const { event, started, ended } = this.pending;
    for (const name of started.filter((one) => !ended.includes(one))) {
      const reason = 'The page was closed while this listener ran. It was not run again.';
      await recordFailure(new OmniError('pipeline', reason), { event, listener: name }, this.context);
      await this.mark('ended', name);
    }
    const subscribers = [...SUBSCRIBERS.entries()].filter(([, [concerns]]) => concerns(event));
    const outcomes = await Promise.allSettled(
      subscribers.map(async ([place, [, load]]) => {
        const subscriber = await load();
        const listeners =
          'listeners' in subscriber
            ? await subscriber.listeners(event, this.context)
            : [
                {
                  name: subscriber.name ?? `subscriber ${place + 1}`,
                  hear: subscriber.hear,
                  isBuiltIn: true,
                },
              ];
        await Promise.all(
          listeners.filter(({ name }) => !started.includes(name)).map((one) => this.tell(one)),
        );
      }),
    );
    const failed = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failed) throw failed.reason;
    await this.context.storage.commit([{ table: 'events', key: this.entry.key, value: undefined }]);
  }

  private async tell({ name, hear, isBuiltIn }: Listener & { isBuiltIn?: boolean }): Promise<void> {
    const { event } = this.pending;
    await this.mark('started', name);
    try {
      const chain = isBuiltIn ? this.chain : this.longerChain(name);
      await hear(structuredClone(event), this.context.with({ chain }));
    } catch (thrown) {
      await recordFailure(thrown, { event, listener: name }, this.context);
    }
    await this.mark('ended', name);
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

  private mark(stage: 'started' | 'ended', name: string): Promise<void> {
    return this.saves.take('', async () => {
      const { key, revision } = this.entry;
      const value = { ...this.pending, [stage]: [...this.pending[stage], name] };
      await this.context.storage.commit([{ table: 'events', key, value, revision }]);
      this.pending[stage].push(name);
      this.entry.revision++;
    });
  }
}
