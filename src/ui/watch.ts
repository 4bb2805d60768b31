import { effect, untracked } from '@preact/signals-core';
import { html, noChange } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { repeat } from 'lit/directives/repeat.js';

type Draw = () => unknown;

class Watch extends AsyncDirective {
  private draw?: Draw;
  private stop?: () => void;

  render(draw: Draw): unknown {
    if (draw === this.draw) return noChange;
    this.draw = draw;
    return this.isConnected ? this.follow(draw) : untracked(draw);
  }

  protected override disconnected(): void {
    this.stop?.();
  }

  protected override reconnected(): void {
    if (this.draw) this.setValue(this.follow(this.draw));
  }

  /** Returns the first result, and commits each later one. */
  private follow(draw: Draw): unknown {
    const results: unknown[] = [];
    let isFirst = true;
    this.stop?.();
    this.stop = effect(() => {
      const result = draw();
      if (isFirst) results.push(result);
      else untracked(() => this.setValue(result));
    });
    isFirst = false;
    return results.pop();
  }
}

/** Draws this part again, and nothing around it, whenever a signal that `draw` has read changes. */
export const watch = directive(Watch);

/**
 * `repeat`, keyed by identity, in a form that works with signals. It draws the items at once, as `repeat` would
 * wait until their signals are no longer followed. And each gets a template around it, as Lit does not
 * disconnect a directive that is itself the item which it removes.
 */
export function each<Item>(items: readonly Item[], draw: (item: Item, index: number) => unknown): unknown {
  const drawn = items.map(draw);
  return repeat(
    items,
    (item) => item,
    (_, index) => html`${drawn[index]}`,
  );
}
