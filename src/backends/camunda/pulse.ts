import type { ChangeListener } from '../../core/uri/fetcher.js';

const SOONEST_MS = 1000;
const LATEST_MS = 16_000;

/**
 * The engine tells nobody of changes, so those who watch are told to look again now and then: soon after a change of
 * their own, when a worker is likely to follow it up, and ever more rarely after that.
 */
export class Pulse {
  private readonly listeners = new Set<{ listener: ChangeListener }>();
  private timer?: ReturnType<typeof setTimeout>;

  watch(listener: ChangeListener, signal: AbortSignal): void {
    if (signal.aborted) return;
    const entry = { listener };
    if (this.listeners.add(entry).size === 1) this.wait(LATEST_MS);
    signal.addEventListener('abort', () => {
      this.listeners.delete(entry);
      if (this.listeners.size === 0) clearTimeout(this.timer);
    });
  }

  changed(): void {
    this.beat(SOONEST_MS);
  }

  private beat(untilNext: number): void {
    if (this.listeners.size === 0) return;
    this.wait(untilNext);
    for (const { listener } of [...this.listeners]) queueMicrotask(() => listener(['workflow']));
  }

  private wait(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (typeof document !== 'undefined' && document.hidden) this.wait(delay);
      else this.beat(Math.min(delay * 2, LATEST_MS));
    }, delay);
  }
}
