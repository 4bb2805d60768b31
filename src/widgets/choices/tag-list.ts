import { signal } from '@preact/signals-core';
import type { Typed } from '../../core/form/field.js';
import { isList, sameJson, type Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { removalsOf } from '../removals.js';
import type { FreeText } from './combobox-model.js';

/** Commas, as Latin, Arabic and East Asian keyboards write them, and what parts the cells of a spreadsheet. */
const SEPARATOR = /[,،，、\t\r\n]/;

/**
 * The tags of a field, and the text in its box. That text is in the data from its first letter, as the last item,
 * so that no way of submitting can lose it.
 */
export class TagList implements FreeText {
  /** The last addition, in words for a screen reader. */
  readonly news = signal('');
  /** Text that spells a tag which is there already, and so is not in the data a second time. */
  private repeated?: Typed;

  constructor(
    private readonly control: Control,
    private readonly valueFor: (text: string) => Json,
    private readonly labelFor: (tag: Json) => string,
  ) {}

  /** The tags that are finished. */
  get tags(): readonly Json[] {
    const { value, field } = this.control;
    const stored = isList(value) ? value : [];
    const typed = field.typed.value;
    const [pending] = typed === this.repeated ? [] : this.valuesOf([typed?.text ?? '']);
    return pending !== undefined && sameJson(stored.at(-1), pending) ? stored.slice(0, -1) : stored;
  }

  text(): string {
    return this.control.field.typed.value?.text ?? '';
  }

  type(text: string): void {
    const finished = text.split(SEPARATOR);
    const rest = finished.pop() ?? '';
    this.add(this.valuesOf(finished), rest);
  }

  commit(): void {
    if (this.text()) this.add(this.valuesOf([this.text()]));
  }

  /** An input would join pasted lines into one. */
  readonly paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!SEPARATOR.test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    this.add(this.valuesOf(text.split(SEPARATOR)));
  };

  /** `text` is what stays in the box. */
  add(values: readonly Json[], text = ''): void {
    const tags = [...this.tags];
    const added: string[] = [];
    for (const value of values) {
      if (this.isRefused(value, tags)) continue;
      tags.push(value);
      added.push(this.labelFor(value));
    }
    this.store(tags, text);
    if (added.length) this.news.value = this.control.say('choiceAdded', { name: added.join(', ') });
  }

  removeAt(index: number, text = this.text()): void {
    const leaving = this.tags[index];
    if (leaving === undefined) return;
    if (text !== this.text()) this.store(this.tags, text);
    this.news.value = '';
    removalsOf(this.control).removeItem(
      this.labelFor(leaving),
      index,
      () => this.tags,
      (tags) => this.store(tags, this.text()),
      { isPossible: () => !this.isRefused(leaving, this.tags) },
    );
  }

  /** A tag is there once, unless the schema says outright that items need not be unique. */
  private isRefused(value: Json, tags: readonly Json[]): boolean {
    return this.control.field.spec.limits.uniqueItems !== false && tags.some((tag) => sameJson(tag, value));
  }

  private store(tags: readonly Json[], text: string): void {
    const { field, value } = this.control;
    const typed = { text };
    const pending = this.valuesOf([text]).filter((one) => !this.isRefused(one, tags));
    const all = [...tags, ...pending];
    this.repeated = pending.length ? undefined : typed;
    if (sameJson(all, value ?? [])) field.form.problems.setTyped(field, typed);
    else this.control.set(all.length ? all : undefined, typed);
  }

  private valuesOf(texts: readonly string[]): Json[] {
    return texts
      .map((text) => text.trim())
      .filter(Boolean)
      .map(this.valueFor);
  }
}
