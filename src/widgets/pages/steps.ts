import { signal } from '@preact/signals-core';
import { toOmniError } from '../../core/errors.js';
import type { Field } from '../../core/form/field.js';
import type { Control } from '../frame/control.js';
import { fieldAt } from '../frame/frame.js';
import type { Pages } from './pages.js';

/** The way through a wizard: back at will, and onwards only past pages that are in order. */
export class Steps {
  /** The checks, and any upload or mapping that they wait for, are under way. */
  readonly checking = signal(false);
  private readonly visited = new WeakSet<Field>();

  constructor(
    private readonly control: Control,
    private readonly pages: Pages,
  ) {}

  /** Whether the user has been on this page, or has passed its place. */
  canJumpTo(page: Field): boolean {
    const { all, index, open } = this.pages;
    if (open) this.visited.add(open);
    return !this.control.field.editable || this.visited.has(page) || all.indexOf(page) < index;
  }

  back(): void {
    this.arrive(this.pages.all[this.pages.index - 1]);
  }

  next(): Promise<void> {
    // A mapping that is still running may add the very page that comes next.
    return this.advance(() => this.pages.all[this.pages.index + 1]);
  }

  async jumpTo(page: Field): Promise<void> {
    if (this.pages.all.indexOf(page) > this.pages.index) await this.advance(() => page);
    else this.arrive(page);
  }

  private async advance(target: () => Field | undefined): Promise<void> {
    const { pages, control } = this;
    if (!control.field.editable) {
      this.arrive(target());
      return;
    }
    const from = pages.open;
    if (this.checking.peek() || !(await this.check()) || pages.open !== from) return;
    const page = target();
    if (!page) return;
    const { problems } = control.field.form;
    for (const passed of pages.all.slice(pages.index, Math.max(0, pages.all.indexOf(page)))) {
      if (problems.blocks(passed)) return this.hold(passed);
    }
    this.arrive(page);
  }

  /** False if the checks could not be made, or the form has gone meanwhile. */
  private async check(): Promise<boolean> {
    const { session } = this.control.view;
    this.checking.value = true;
    try {
      await session.check();
      return !session.signal.aborted;
    } catch (thrown) {
      session.state.report(toOmniError(thrown));
      return false;
    } finally {
      this.checking.value = false;
    }
  }

  private hold(page: Field): Promise<void> {
    const { view } = this.control;
    const fields = [...page.walk()];
    // The focus may stay where it is, and then nothing else would read the message there.
    const current = fieldAt(view.focused);
    if (current && fields.includes(current)) current.touched.value = true;
    view.showMany(() => {
      for (const field of fields) field.touched.value = true;
    });
    const firstWrong = fields.find((field) => page.form.problems.shownAt(field, false));
    return view.focus(firstWrong ?? page);
  }

  /** The focus goes to the heading, so that the new page is read from its start. */
  private arrive(page: Field | undefined): void {
    const { view, field } = this.control;
    this.pages.show(page);
    const wizard = view.wrapperOf(field);
    wizard?.querySelector<HTMLElement>('.step-heading')?.focus({ preventScroll: true });
    wizard?.querySelector('.wizard-progress')?.scrollIntoView({ block: 'nearest' });
  }
}
