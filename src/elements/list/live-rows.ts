import { writesTo } from '../../core/table/collection.js';
import type { ListState } from '../../core/table/list-state.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { isBackendUri } from '../../core/uri/reference.js';
import { mayAlter } from '../../core/uri/topics.js';
import { onWrite } from '../../core/uri/write.js';

/** The topics that a backend reports, or the URI of a write on this page. */
export type Change = readonly string[] | string;

/** Changes that come in a burst share one reload. */
const PAUSE_MS = 100;

let writeCount = 0;
onWrite(() => writeCount++, new AbortController().signal);

/** Fetches a list's rows again when the backend, or a write on this page, says that they may have changed. */
export class LiveRows {
  private timer?: ReturnType<typeof setTimeout>;
  private isWatched = false;
  private heardWrites = writeCount;
  private reloadsAtChange = 0;

  constructor(
    private readonly state: ListState,
    private readonly uri: string,
  ) {}

  /** While the list is out of the page, it hears of no change. */
  get mayHaveMissedChanges(): boolean {
    return this.isWatched || this.heardWrites !== writeCount;
  }

  follow(fetcher: Fetcher, signal: AbortSignal): void {
    const hear = (change: Change): void => this.hear(change);
    this.isWatched = isBackendUri(this.uri) && fetcher.watch !== undefined;
    if (this.isWatched) fetcher.watch?.(hear, signal);
    else onWrite(hear, signal);
    signal.addEventListener('abort', () => {
      this.heardWrites = this.timer ? -1 : writeCount;
      clearTimeout(this.timer);
      this.timer = undefined;
    });
  }

  hear(change: Change): void {
    const mayBeAltered =
      typeof change === 'string' ? writesTo(change, this.uri, document.baseURI) : mayAlter(change, this.uri);
    if (!mayBeAltered) return;
    this.reloadsAtChange = this.state.reloads;
    this.reloadSoon();
  }

  /** A backend's own word of that write is still on its way, and would cause a second reload. */
  followOwnWrite(): void {
    this.state.reload(this.isWatched ? PAUSE_MS / 2 : 0);
  }

  private reloadSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // The host, or the list after its own write, has asked for the rows since.
      if (this.state.reloads !== this.reloadsAtChange) return;
      // To cut a load short for each change would show nothing until the changes end.
      if (this.state.busy.peek()) this.reloadSoon();
      else this.state.reload();
    }, PAUSE_MS);
  }
}
