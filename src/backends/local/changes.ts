import type { ChangeListener } from '../../core/uri/fetcher.js';

/** Tells the topics of each commit to the watchers of a store, in this tab and in all others. */
export class Changes {
  constructor(private readonly name: string) {}

  announce(topics: readonly string[]): void {
    const channel = new BroadcastChannel(this.name);
    channel.postMessage(topics);
    channel.close();
  }

  watch(listener: ChangeListener, signal: AbortSignal): void {
    if (signal.aborted) return;
    const channel = new BroadcastChannel(this.name);
    channel.onmessage = ({ data }: MessageEvent<string[]>) => listener(data);
    signal.addEventListener('abort', () => channel.close(), { once: true });
  }
}
