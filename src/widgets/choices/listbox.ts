import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Choice } from '../../core/schema/choices.js';
import { icon } from '../../ui/icons.js';

/** Up to this many options are all drawn, and may wrap. More get one line each, and are drawn in a window. */
const MOST_DRAWN_WHOLE = 300;
const WINDOW_ROWS = 60;
/** The rows of the window that lie above the first one in view. */
const LEAD_ROWS = 20;

export interface ListboxModel {
  options(): readonly Choice[];
  isSelected(option: Choice): boolean;
  isDisabled(option: Choice): boolean;
  pick(option: Choice): void;
  /** What stands before an option's label, such as a picture. */
  lead?(option: Choice): unknown;
}

/** A list of options that never has the focus itself: the input that owns it points at its active option. */
export class Listbox {
  private readonly element = createRef<HTMLElement>();
  private readonly activeIndex = signal(-1);
  private readonly topRow = signal(0);

  constructor(
    readonly id: string,
    private readonly model: ListboxModel,
  ) {}

  get active(): Choice | undefined {
    return this.model.options()[this.activeIndex.value];
  }

  get activeId(): string | undefined {
    return this.active && this.idAt(this.activeIndex.value);
  }

  /** Back to the top, with no option active. */
  reset(): void {
    this.activeIndex.value = -1;
    this.topRow.value = 0;
    this.element.value?.scrollTo({ top: 0 });
  }

  activate(index: number): void {
    this.activeIndex.value = index;
    this.element.value?.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
    this.followScroll();
  }

  /** Goes to the next or previous option, and from one end round to the other. */
  step(direction: 1 | -1): void {
    const { length } = this.model.options();
    const next = this.active ? this.activeIndex.value + direction : Math.min(direction, 0);
    if (length) this.activate((next + length) % length);
  }

  /** Goes this many rows on, and stops at the ends. */
  jump(rows: number): void {
    const last = this.model.options().length - 1;
    this.activate(Math.min(last, Math.max(0, this.activeIndex.value + rows)));
  }

  draw(labelId: string, isMultiple: boolean): TemplateResult {
    const options = this.model.options();
    const isWindowed = options.length > MOST_DRAWN_WHOLE;
    const rows = isWindowed ? this.rowsInWindow(options.length) : [...options.keys()];
    // Not in `repeat`'s callback, which runs too late for its signals to be followed.
    const drawn = rows.map((row) => ({ row, template: this.drawOption(options, row) }));
    return html`<div
      id=${this.id}
      class=${isWindowed ? 'listbox windowed' : 'listbox'}
      role="listbox"
      tabindex="-1"
      aria-labelledby=${labelId}
      aria-multiselectable=${isMultiple}
      style=${styleMap({ '--rows': options.length })}
      ${ref(this.element)}
      @scroll=${this.followScroll}
    >
      ${repeat(
        drawn,
        ({ row }) => row,
        ({ template }) => template,
      )}
    </div>`;
  }

  /** The active row is drawn wherever it is, since the input points at it. */
  private rowsInWindow(count: number): number[] {
    const first = Math.max(0, Math.min(this.topRow.value - LEAD_ROWS, count - WINDOW_ROWS));
    const rows = new Set(Array.from({ length: WINDOW_ROWS }, (_, offset) => first + offset));
    if (this.active) rows.add(this.activeIndex.value);
    return [...rows].sort((a, b) => a - b);
  }

  private drawOption(options: readonly Choice[], row: number): unknown {
    const { model } = this;
    const option = options[row];
    if (!option) return nothing;
    const isSelected = model.isSelected(option);
    return html`<div
      id=${this.idAt(row)}
      class=${row === this.activeIndex.value ? 'option active' : 'option'}
      role="option"
      title=${options.length > MOST_DRAWN_WHOLE ? option.label : nothing}
      aria-selected=${isSelected}
      aria-disabled=${model.isDisabled(option) ? 'true' : nothing}
      aria-setsize=${options.length}
      aria-posinset=${row + 1}
      style=${styleMap({ '--row': row })}
      @click=${() => model.pick(option)}
    >
      ${model.lead?.(option)}<span class="option-label"><bdi>${option.label}</bdi></span
      >${isSelected ? icon('check') : nothing}
    </div>`;
  }

  private idAt(row: number): string {
    return `${this.id}-${row}`;
  }

  private readonly followScroll = (): void => {
    const list = this.element.value;
    if (!list?.matches('.windowed') || !list.scrollHeight) return;
    this.topRow.value = Math.floor((list.scrollTop / list.scrollHeight) * this.model.options().length);
  };
}
