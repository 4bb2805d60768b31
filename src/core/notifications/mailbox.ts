import { batch, signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';
import { isList, member } from '../json.js';
import type { Fetcher } from '../uri/fetcher.js';
import { write } from '../uri/write.js';
import type { Inbox, NotificationCommands, Preferences } from './commands.js';

const PAGE_SIZE = 20;

/** How a backend says that it keeps no notifications, or that nobody is signed in. */
const NOT_OFFERED = new Set<unknown>(['unsupported', 'no-backend', 401, 403, 404, 405, 501]);

export interface Failure {
  error: OmniError;
  isWrite: boolean;
  retry: () => Promise<void>;
}

/** One user's messages and subscriptions, kept current. */
export class Mailbox {
  readonly isOffered = signal(false);
  readonly inbox = signal<Inbox | undefined>(undefined);
  readonly preferences = signal<Preferences | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  fetcher?: Fetcher;

  private connection = new AbortController();
  private limit = PAGE_SIZE;
  private latestRead = 0;
  private unsavedChoices = 0;

  constructor(private readonly report: (error: OmniError) => void) {}

  connect(fetcher: Fetcher): Promise<void> {
    this.close();
    this.fetcher = fetcher;
    const { signal } = (this.connection = new AbortController());
    fetcher.watch?.((topics) => topics.includes('notification') && void this.reload(), signal);
    return this.reload();
  }

  close(): void {
    this.connection.abort();
  }

  /** Only somebody who looks needs the subscriptions. */
  async open(): Promise<void> {
    const { signal } = this.connection;
    try {
      await Promise.all([this.reload(), this.reloadPreferences()]);
    } catch (thrown) {
      if (!signal.aborted && !isNotOffered(thrown)) this.fail(thrown, false, () => this.open());
    }
  }

  showOlder(): Promise<void> {
    this.limit += PAGE_SIZE;
    return this.reload();
  }

  /** All unless `ids` is given. */
  markAsRead(ids?: string[]): Promise<void> {
    return this.write(async () => {
      await this.send('notification.read', { ids });
      await this.reload();
    });
  }

  /** The choice shows at once, and is taken back unless it is known to be saved. */
  choose(kind: keyof Preferences, name: string, enabled: boolean): Promise<void> {
    const show = (value: boolean): void => {
      const all = this.preferences.peek();
      const changed = all?.[kind].map((one) => (one.name === name ? { ...one, enabled: value } : one));
      this.preferences.value = all && { ...all, [kind]: changed };
    };
    return this.write(async () => {
      show(enabled);
      this.unsavedChoices++;
      try {
        await this.send('notification.preferences.put', { [kind]: { [name]: enabled } });
      } catch (thrown) {
        show(!enabled);
        throw thrown;
      } finally {
        this.unsavedChoices--;
      }
    });
  }

  private async reloadPreferences(): Promise<void> {
    const reply = await this.ask('notification.preferences.get', {});
    const isSound = isList(member(reply, 'subscriptions')) && isList(member(reply, 'channels'));
    if (isSound && !this.unsavedChoices) this.preferences.value = reply;
  }

  private async reload(): Promise<void> {
    const { signal } = this.connection;
    const read = ++this.latestRead;
    const isCurrent = (): boolean => read === this.latestRead && !signal.aborted;
    try {
      const reply = await this.ask('notification.inbox', { limit: this.limit });
      if (isCurrent()) this.show(isList(member(reply, 'items')) ? reply : undefined);
    } catch (thrown) {
      if (!isCurrent()) return;
      if (isNotOffered(thrown)) this.show(undefined);
      else this.fail(thrown, false, () => this.open());
    }
  }

  private show(inbox: Inbox | undefined): void {
    batch(() => {
      this.inbox.value = inbox;
      this.isOffered.value = inbox !== undefined;
      if (!this.failure.peek()?.isWrite) this.failure.value = undefined;
    });
  }

  private async write(change: () => Promise<void>): Promise<void> {
    const { signal } = this.connection;
    this.failure.value = undefined;
    try {
      await change();
    } catch (thrown) {
      if (!signal.aborted) this.fail(thrown, true, () => this.write(change));
    }
  }

  private fail(thrown: unknown, isWrite: boolean, retry: Failure['retry']): void {
    const error = toOmniError(thrown);
    this.failure.value = { error, isWrite, retry };
    this.isOffered.value = true;
    this.report(error);
  }

  private async send<Name extends keyof NotificationCommands>(
    name: Name,
    body: NotificationCommands[Name][0],
  ): Promise<void> {
    if (this.fetcher) await write(this.fetcher, `$uri:command:${name}`, { method: 'post', body });
  }

  private async ask<Name extends keyof NotificationCommands>(
    name: Name,
    body: NotificationCommands[Name][0],
  ): Promise<NotificationCommands[Name][1]> {
    const { signal } = this.connection;
    const reply = await this.fetcher?.(`$uri:command:${name}`, { method: 'post', body, signal });
    signal.throwIfAborted();
    return reply as NotificationCommands[Name][1];
  }
}

function isNotOffered(thrown: unknown): boolean {
  const { code, status } = toOmniError(thrown);
  return NOT_OFFERED.has(code) || NOT_OFFERED.has(status);
}
