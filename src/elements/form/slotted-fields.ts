import { signal } from '@preact/signals-core';

/** The children that a host has given a form. */
export class SlottedFields {
  readonly hasActions = signal(false);
  /** Those that stand in for a field, by the JSON Pointer in their `slot`. */
  readonly byPath = signal<ReadonlyMap<string, HTMLElement>>(new Map());
  private readonly observer = new MutationObserver(() => this.read());

  constructor(private readonly element: HTMLElement) {
    this.read();
  }

  start(): void {
    this.observer.observe(this.element, { childList: true });
    this.read();
  }

  stop(): void {
    this.observer.disconnect();
  }

  private read(): void {
    this.hasActions.value = this.element.querySelector(':scope > [slot=actions]') !== null;
    const children = this.element.querySelectorAll<HTMLElement>(':scope > [slot^="/"]');
    if (children.length || this.byPath.peek().size) {
      this.byPath.value = new Map(Array.from(children, (child) => [child.slot, child]));
    }
  }
}
