import type { ChangeListener } from '../../core/uri/fetcher.js';

/** Tells the topics of a commit to the watchers of a store, in this tab and in all others. */
export function announce(store: string, topics: readonly string[]): void {
  const channel = new BroadcastChannel(store);
  channel.postMessage(topics);
  channel.close();
}

export function watch(store: string, listener: ChangeListener, signal: AbortSignal): void {
  if (signal.aborted) return;
  const channel = new BroadcastChannel(store);
  channel.onmessage = ({ data }: MessageEvent<string[]>) => listener(data);
  signal.addEventListener('abort', () => channel.close(), { once: true });
}
