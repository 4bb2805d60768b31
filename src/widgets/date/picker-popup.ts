import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { icon, type IconName } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';

/** Called each time that the popup opens. The function that it returns draws what is in it. */
export type Panel = (close: () => void) => () => unknown;

/** A button in a field's box, and the dialog that it opens. The dialog is empty while it is closed. */
export class PickerPopup {
  private readonly content = signal<(() => unknown) | undefined>(undefined);
  private readonly opener = createRef<HTMLElement>();
  private readonly popover = createRef<HTMLElement>();

  constructor(
    private readonly control: Control,
    private readonly panel: Panel,
  ) {}

  button(name: IconName, label: string): TemplateResult {
    const { id, field } = this.control;
    return html`<button
      type="button"
      class="icon-button"
      part="icon-button"
      popovertarget="${id}-picker"
      aria-haspopup="dialog"
      aria-label=${label}
      aria-describedby="${id}-label"
      title=${label}
      ?disabled=${field.disabled}
      ${ref(this.opener)}
      @click=${this.toggle}
    >
      ${icon(name)}
    </button>`;
  }

  dialog(label: string): TemplateResult {
    return html`<div
      id="${this.control.id}-picker"
      class="popup date-picker"
      popover
      role="dialog"
      tabindex="-1"
      aria-label=${label}
      ${ref(this.popover)}
      @toggle=${this.onToggle}
      @keydown=${this.onKeyDown}
      @focusout=${this.onFocusOut}
    >
      ${this.content.value?.() ?? nothing}
    </div>`;
  }

  open(): void {
    const popover = this.popover.value;
    if (!popover) return;
    this.content.value = this.panel(() => this.close());
    popover.togglePopover(true);
    const first = popover.querySelector<HTMLElement>('[tabindex="0"]') ?? popover.querySelector('select');
    first?.focus();
  }

  private get isOpen(): boolean {
    return this.popover.value?.matches(':popover-open') ?? false;
  }

  private close(): void {
    this.popover.value?.togglePopover(false);
    this.opener.value?.focus();
  }

  /** The browser would open it too, but with nothing in it to take the focus. */
  private readonly toggle = (event: Event): void => {
    event.preventDefault();
    if (this.isOpen) this.close();
    else this.open();
  };

  private readonly onToggle = (): void => {
    if (!this.isOpen) this.content.value = undefined;
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // A dialog of the host's around the form stays open.
    event.preventDefault();
    event.stopPropagation();
    this.close();
  };

  private readonly onFocusOut = ({ relatedTarget: next }: FocusEvent): void => {
    const popover = this.popover.value;
    const hasLeft = next instanceof Node && next !== this.opener.value && !popover?.contains(next);
    if (hasLeft && this.isOpen) popover?.togglePopover(false);
  };
}
