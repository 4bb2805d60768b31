import { batch, computed, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Choice } from '../../core/schema/choices.js';
import { isComposing } from '../../ui/composition.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import { box } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { wire } from '../frame/wire.js';
import { Listbox, type ListboxModel } from './listbox.js';

const PAGE_ROWS = 8;

/** What a widget tells its combobox. The functions may read signals. */
export interface ComboboxModel extends Omit<ListboxModel, 'options'> {
  /** The options for the text in the box, which may be empty. */
  find(query: string): readonly Choice[];
  /** A line to show above the options, such as why none can be picked. */
  note(): string | undefined;
  /** Backspace was pressed in the empty box. */
  erase(): void;
}

/** A text box that filters a list of options under it: WAI-ARIA's editable combobox. It holds no value. */
export class Combobox {
  private readonly isOpen = signal(false);
  private readonly query = signal('');
  private readonly options = computed(() => this.model.find(this.query.value));
  private readonly list: Listbox;
  private input?: HTMLInputElement;

  constructor(
    private readonly control: Control,
    private readonly model: ComboboxModel,
  ) {
    this.list = new Listbox(`${control.id}-options`, {
      ...model,
      options: () => this.options.value,
      pick: (option) => {
        // Left open, the list would cover whatever the pointer goes to next.
        if (this.pick(option)) this.close();
      },
    });
  }

  focus(): void {
    this.input?.focus();
  }

  /** `before` goes into the box ahead of the text. */
  draw(before: unknown, placeholder: string | undefined): TemplateResult {
    const { control, list } = this;
    const isOpen = this.isOpen.value && control.field.editable;
    const input = html`<input
      type="text"
      part="input"
      role="combobox"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded=${isOpen}
      aria-controls=${isOpen ? list.id : nothing}
      aria-activedescendant=${(isOpen ? list.activeId : undefined) ?? nothing}
      placeholder=${placeholder ?? nothing}
      .value=${live(this.query.value)}
      ${wire(control)}
      ${ref(this.holdInput)}
      @click=${this.open}
      @input=${this.onInput}
      @keydown=${this.onKeyDown}
      @blur=${this.closeSoon}
    />`;
    const after = html`<span class="opener" @mousedown=${keepFocus} @click=${this.toggle}
        >${icon('chevronDown')}</span
      >
      <span class="visually-hidden" aria-live="polite">${isOpen ? this.summary() : nothing}</span>`;
    return box(control, input, { before, after, popup: isOpen ? watch(this.drawPopup) : nothing });
  }

  private readonly drawPopup = (): TemplateResult => {
    const note = this.note();
    return html`<div class="popup options" popover="manual" @mousedown=${keepFocus}>
      ${note ? html`<p class="options-note">${note}</p>` : nothing}${this.list.draw(`${this.control.id}-label`)}
    </div>`;
  };

  private note(): string | undefined {
    const text = this.query.value.trim();
    const note = this.model.note();
    if (this.options.value.length) return note;
    return note ?? this.control.say(text ? 'noMatchingOptions' : 'noOptions', { text });
  }

  private summary(): string {
    return this.note() ?? this.control.say('optionCount', { count: this.options.value.length });
  }

  private readonly open = (): void => {
    if (this.isOpen.value || !this.control.field.editable) return;
    this.isOpen.value = true;
    this.input?.parentElement?.querySelector<HTMLElement>('.options')?.showPopover();
  };

  private close(): void {
    batch(() => {
      this.isOpen.value = false;
      this.search('');
    });
  }

  /** The input also loses the focus when it is removed, in the middle of drawing. */
  private readonly closeSoon = (): void => queueMicrotask(() => this.close());

  private readonly holdInput = (input?: Element): void => {
    this.input = input as HTMLInputElement | undefined;
    if (!input) this.closeSoon();
  };

  private readonly toggle = (): void => {
    this.focus();
    if (this.isOpen.value) this.close();
    else this.open();
  };

  private search(query: string): void {
    batch(() => {
      this.query.value = query;
      this.list.reset();
    });
  }

  private pick(option: Choice | undefined): boolean {
    if (!option || this.model.isDisabled(option)) return false;
    this.model.pick(option);
    if (this.query.value) this.search('');
    return true;
  }

  private readonly onInput = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    this.search(value);
    this.open();
    if (value.trim())
      this.list.activate(this.options.value.findIndex((option) => !this.model.isDisabled(option)));
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const action = this.actionFor(event);
    if (!action) return;
    // Neither must the form take this Enter, nor a dialog around it this Escape.
    event.preventDefault();
    event.stopPropagation();
    action();
  };

  private actionFor({ key, altKey, repeat }: KeyboardEvent): (() => unknown) | undefined {
    const { list } = this;
    const isEmpty = !this.query.value;
    if (key === 'ArrowDown') return altKey ? this.open : () => this.step(1);
    if (key === 'ArrowUp') return altKey ? () => this.close() : () => this.step(-1);
    // A key that is held to delete the text must not go on to the values.
    if (key === 'Backspace' && isEmpty && !repeat) return () => this.model.erase();
    if (!this.isOpen.value) return undefined;
    if (key === 'Enter') return () => this.pick(list.active);
    if (key === 'Escape') return () => this.close();
    if (key === 'PageDown') return () => list.jump(PAGE_ROWS);
    if (key === 'PageUp') return () => list.jump(-PAGE_ROWS);
    // While there is text, these two move its caret.
    if (key === 'Home' && isEmpty) return () => list.jump(-Infinity);
    if (key === 'End' && isEmpty) return () => list.jump(Infinity);
    return undefined;
  }

  private step(direction: 1 | -1): void {
    this.open();
    this.list.step(direction);
  }
}

function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
