import type { ListState } from '../../core/table/list-state.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { mayAlter } from '../../core/uri/topics.js';

/** Changes that come in a burst share one reload. */
const PAUSE_MS = 100;

/** Fetches a list's rows again when the backend says that they may have changed. */
export class LiveRows {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly state: ListState,
    private readonly uri: string,
  ) {}

  follow(fetcher: Fetcher, signal: AbortSignal): void {
    fetcher.watch?.((topics) => this.hear(topics), signal);
    signal.addEventListener('abort', () => {
      clearTimeout(this.timer);
      this.timer = undefined;
    });
  }

  hear(topics: readonly string[]): void {
    if (mayAlter(topics, this.uri)) this.reloadSoon();
  }

  private reloadSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // To cut a load short for each change would show nothing until the changes end.
      if (this.state.busy.peek()) this.reloadSoon();
      else this.state.reload();
    }, PAUSE_MS);
  }
}
