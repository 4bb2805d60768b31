import { signal } from '@preact/signals-core';

/** The children of a form that stand in for a field, by the JSON Pointer in their `slot`. */
export class SlottedFields {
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
    const children = this.element.querySelectorAll<HTMLElement>(':scope > [slot^="/"]');
    if (children.length || this.byPath.peek().size) {
      this.byPath.value = new Map(Array.from(children, (child) => [child.slot, child]));
    }
  }
}
