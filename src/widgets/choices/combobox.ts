import { batch, computed, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Choice } from '../../core/schema/choices.js';
import { fold } from '../../core/text/fold.js';
import { isComposing } from '../../ui/composition.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import { box } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { wire } from '../frame/wire.js';
import type { ComboboxModel } from './combobox-model.js';
import { Listbox } from './listbox.js';

export type { ComboboxModel };

const PAGE_ROWS = 8;

/** A text box that filters a list of options under it: WAI-ARIA's editable combobox. It holds no value. */
export class Combobox {
  private readonly isOpen = signal(false);
  /** `undefined` until the user types, which a single select must tell from a box that the user has emptied. */
  private readonly typed = signal<string | undefined>(undefined);
  private readonly query = computed(() => this.model.freeText?.text() ?? this.typed.value ?? '');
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

  /** Makes the first match of the typed text the active option. A widget calls it when its options come late. */
  suggest(): void {
    // Where any text is a value, Enter must add what was typed, and not the first option that resembles it.
    if (this.query.value.trim() && !this.model.freeText)
      this.list.activate(this.options.value.findIndex((option) => !this.model.isDisabled(option)));
  }

  /** `before` goes into the box ahead of the text, and `buttons` behind it. */
  draw(before: unknown, placeholder: string | undefined, buttons: unknown = nothing): TemplateResult {
    const { control, list, model } = this;
    const isOpen = this.isOpen.value && control.field.editable;
    const text = this.typed.value ?? model.chosenLabel?.() ?? this.query.value;
    const input = html`<input
      type="text"
      part="input"
      role="combobox"
      dir=${text ? 'auto' : nothing}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded=${isOpen}
      aria-controls=${isOpen ? list.id : nothing}
      aria-activedescendant=${(isOpen ? list.activeId : undefined) ?? nothing}
      placeholder=${placeholder ?? nothing}
      .value=${live(text)}
      ${wire(control)}
      ${ref(this.holdInput)}
      @click=${this.onClick}
      @input=${this.onInput}
      @keydown=${this.onKeyDown}
      @paste=${model.freeText?.paste}
      @blur=${this.leaveSoon}
    />`;
    const after = html`${buttons}<span class="opener" @mousedown=${keepFocus} @click=${this.toggle}
        >${icon('chevronDown')}</span
      >
      <span class="visually-hidden" aria-live="polite">${isOpen ? this.summary() : nothing}</span>`;
    return box(control, input, { before, after, popup: isOpen ? watch(this.drawPopup) : nothing });
  }

  private readonly drawPopup = (): TemplateResult => {
    const note = this.note();
    const list = this.list.draw(`${this.control.id}-label`, !this.model.chosenLabel);
    return html`<div class="popup options" popover="manual" @mousedown=${keepFocus}>
      ${note ? html`<p class="options-note">${note}</p>` : nothing}${list}
    </div>`;
  };

  private note(): string | undefined {
    const text = this.query.value.trim();
    const note = this.model.note(text);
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
    if (this.query.value) return;
    this.model.asked?.('');
    if (this.model.chosenLabel && this.typed.value === undefined)
      this.list.activate(this.options.value.findIndex((option) => this.model.isSelected(option)));
  };

  private readonly onClick = (): void => {
    if (!this.isOpen.value) this.selectLabel();
    this.open();
  };

  /** So that typing starts a new search, and does not add to the chosen option's name. */
  private selectLabel(): void {
    if (this.model.chosenLabel) this.input?.select();
  }

  private close(): void {
    batch(() => {
      this.isOpen.value = false;
      this.search(undefined);
    });
  }

  /** The input also loses the focus when it is removed, in the middle of drawing. */
  private readonly leaveSoon = (): void =>
    queueMicrotask(() => {
      if (!this.control.field.removed) this.settle();
      this.close();
    });

  /** Takes the text for what it plainly says: a new value, the name of one option, or none. */
  private settle(): void {
    const { model } = this;
    model.freeText?.commit();
    if (!model.chosenLabel || this.typed.value === undefined) return;
    const text = fold(this.typed.value).trim();
    const [named, namesake] = this.options.value.filter(({ label }) => fold(label).trim() === text);
    if (!text) model.erase();
    else if (!namesake) this.pick(named);
  }

  private readonly holdInput = (input?: Element): void => {
    this.input = input as HTMLInputElement | undefined;
    if (!input) queueMicrotask(() => this.close());
  };

  private readonly toggle = (): void => {
    this.focus();
    if (this.isOpen.value) this.close();
    else this.onClick();
  };

  private search(typed: string | undefined): void {
    batch(() => {
      if (!this.model.freeText) this.typed.value = typed;
      else if (typed !== undefined) this.model.freeText.type(typed);
      this.list.reset();
    });
  }

  private pick(option: Choice | undefined): boolean {
    if (!option || this.model.isDisabled(option)) return false;
    const hadQuery = this.query.value !== '';
    this.model.pick(option);
    if (this.model.chosenLabel) this.close();
    else if (hadQuery) this.search(undefined);
    if (hadQuery && this.isOpen.value) this.model.asked?.('');
    return true;
  }

  private readonly onInput = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    this.search(value);
    if (value || this.isOpen.value) this.model.asked?.(value);
    // A list with nothing to suggest would only cover what lies below.
    if (this.model.freeText && !(this.query.value && this.options.value.length)) this.close();
    else this.open();
    this.suggest();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const action = this.actionFor(event);
    if (!action) return;
    // Neither must the form take this Enter, nor a dialog around it this Escape.
    event.preventDefault();
    event.stopPropagation();
    action();
    if (!this.isOpen.value) this.selectLabel();
  };

  private actionFor({ key, altKey, repeat }: KeyboardEvent): (() => unknown) | undefined {
    const { list, model } = this;
    const isEmpty = !this.input?.value;
    if (key === 'ArrowDown') return altKey ? this.open : () => this.step(1);
    if (key === 'ArrowUp') return altKey ? () => this.close() : () => this.step(-1);
    // A key that is held to delete the text must not go on to the values.
    if (key === 'Backspace' && isEmpty && !repeat) return () => model.erase();
    if (key === 'Enter' && (this.isOpen.value || model.freeText)) return () => this.enter();
    if (!this.isOpen.value) return undefined;
    if (key === 'Escape') return () => this.close();
    if (key === 'PageDown') return () => list.jump(PAGE_ROWS);
    if (key === 'PageUp') return () => list.jump(-PAGE_ROWS);
    // While there is text, these two move its caret.
    if (key === 'Home' && !this.query.value) return () => list.jump(-Infinity);
    if (key === 'End' && !this.query.value) return () => list.jump(Infinity);
    return undefined;
  }

  private enter(): void {
    if (this.list.active) {
      this.pick(this.list.active);
      return;
    }
    this.settle();
    if (this.model.freeText ?? (this.model.chosenLabel && !this.query.value.trim())) this.close();
  }

  /** A list that opens on the chosen option stays there. */
  private step(direction: 1 | -1): void {
    const wasOpen = this.isOpen.value;
    this.open();
    if (wasOpen || !this.list.active) this.list.step(direction);
  }
}

function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
