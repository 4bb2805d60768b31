import { signal, type ReadonlySignal } from '@preact/signals-core';

const FIRST_SCREEN = 12;
/** What one action of the user, such as opening a tab, draws at once. */
const AT_ONCE = 48;
const SLICE_MS = 16;
/** A tab in the background gets no frames. */
const LONGEST_FRAME_MS = 100;

/** The turn of what does not have to wait. */
export const NOW: ReadonlySignal<boolean> = signal(true);

/** Lets the first screen be painted, and then draws the rest in slices that never hold up input. */
export class Painter {
  private budget = FIRST_SCREEN;
  private readonly queue: (() => void)[] = [];
  private cancel?: () => void;

  /** Asks to draw this many fields. The signal turns true when it is their turn. */
  turn(fields: number): ReadonlySignal<boolean> {
    this.resume();
    if (this.budget > 0) {
      this.budget -= fields;
      return NOW;
    }
    return this.later();
  }

  /** The signal turns true after the next frame, when all that was asked for before is drawn. */
  later(): ReadonlySignal<boolean> {
    this.resume();
    const turn = signal(false);
    this.queue.push(() => (turn.value = true));
    return turn;
  }

  /** Draws all that is waiting, as before printing. */
  finish(): void {
    this.drawUntil(Infinity);
  }

  pause(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  resume(): void {
    this.cancel ??= afterPaint(() => this.slice());
  }

  private slice(): void {
    this.drawUntil(performance.now() + SLICE_MS);
    this.cancel = this.queue.length ? inNextTask(() => this.slice()) : undefined;
  }

  private drawUntil(deadline: number): void {
    while (this.queue.length && performance.now() < deadline) {
      this.budget = AT_ONCE;
      this.queue.shift()?.();
    }
    this.budget = AT_ONCE;
  }
}

/** A chain of timers would rest 4 ms after each slice. */
function inNextTask(work: () => void): () => void {
  const { port1, port2 } = new MessageChannel();
  const close = (): void => port1.close();
  port1.onmessage = (): void => {
    close();
    work();
  };
  port2.postMessage(null);
  return close;
}

/** Runs `work` once the next frame is on screen. Returns a function that calls it off. */
export function afterPaint(work: () => void): () => void {
  const run = (): void => {
    cancelAnimationFrame(frame);
    work();
  };
  let timer = setTimeout(run, LONGEST_FRAME_MS);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(run);
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}
