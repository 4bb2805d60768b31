import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Field } from '../../core/form/field.js';
import type { FormSession } from '../../core/form/session.js';
import { tableOver } from '../../core/table/field-footer.js';
import { entries, entriesOf, hasEntries } from '../entries.js';
import { drawField } from '../frame/blocks.js';
import type { Control } from '../frame/control.js';
import { isLeftOutAsEmpty } from '../frame/emptiness.js';
import { errorMark } from '../frame/error-mark.js';

/** A root whose drawn properties are pages, of which one is open. Its entries stand at the end of the last. */
export class Pages {
  private readonly drawn = computed(() =>
    this.control.field.children.value.filter(
      (child) => child.slot.value.role !== 'entry' && child.drawn && !isLeftOutAsEmpty(child),
    ),
  );
  /** It follows the open page as others come and go, and gives the place to a neighbour if that one goes. */
  private readonly bookmark: FormSession['bookmark'];
  private readonly rootEntries: unknown;

  constructor(private readonly control: Control) {
    this.bookmark = control.view.session.bookmark;
    this.rootEntries = entries(control);
    control.reveal = (child) => this.show(child.slot.peek().role === 'entry' ? this.all.at(-1) : child);
  }

  get all(): readonly Field[] {
    return this.drawn.value;
  }

  get open(): Field | undefined {
    const { all } = this;
    const bookmark = this.bookmark.value;
    const index = bookmark.page ? all.indexOf(bookmark.page) : -1;
    bookmark.index = index < 0 ? Math.max(0, Math.min(bookmark.index, all.length - 1)) : index;
    return (bookmark.page = all[bookmark.index]);
  }

  /** The place of the open page. */
  get index(): number {
    const { open } = this;
    return open ? this.all.indexOf(open) : 0;
  }

  get isAtEnd(): boolean {
    return this.open === this.all.at(-1);
  }

  show(page: Field | undefined): void {
    if (!page || page === this.open || !this.all.includes(page)) return;
    this.bookmark.value = { page, index: this.all.indexOf(page) };
    const { dirty, drafts } = this.control.view.session;
    if (dirty) drafts?.changed();
  }

  fieldsOn(page: Field): Field[] {
    const root = this.control.field;
    const footers = root.children.value.filter((child) => tableOver(child)?.lineage().includes(page));
    return [page, ...footers, ...(page === this.all.at(-1) ? entriesOf(root) : [])];
  }

  nameOf(page: Field): string {
    return this.control.view.control(page).name;
  }

  errorMark(page: Field): unknown {
    return errorMark(this.control, () => this.fieldsOn(page));
  }

  /** What stands on a page; on the open one unless given. */
  content(page = this.open): unknown {
    const { control } = this;
    const rest = page === this.all.at(-1) && hasEntries(control.field) ? this.rootEntries : nothing;
    return html`${page ? keyed(page, drawField(control, page)) : nothing}${rest}`;
  }

  /** On paper, the other pages stand before and after the open one, which is left as it is. */
  printedAround(open: unknown): unknown {
    const { all, index } = this;
    const print = (pages: readonly Field[]): unknown =>
      this.control.view.printing.value
        ? pages.map((page) => html`<div class="page" part="page">${this.content(page)}</div>`)
        : nothing;
    return html`${print(all.slice(0, index))}${open}${print(all.slice(index + 1))}`;
  }
}
