import { batch, signal, type ReadonlySignal } from '@preact/signals-core';
import type { Field } from '../../core/form/field.js';
import type { FormSession } from '../../core/form/session.js';
import { RemoteTexts } from '../../core/i18n/remote-texts.js';
import type { Translator } from '../../core/i18n/translator.js';
import { tableOver } from '../../core/table/field-footer.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { Painter } from '../../ui/painter.js';
import { shared } from '../../ui/settings.js';
import type { Direction } from '../../ui/surroundings.js';
import type { Widget } from '../widget.js';
import type { Control } from './control.js';

export interface ViewHost {
  readonly root: ShadowRoot;
  readonly translator: ReadonlySignal<Translator>;
  readonly direction: ReadonlySignal<Direction>;
  /** The host, or a field, has a button that submits, so no other is drawn. */
  readonly hasOtherSubmit: ReadonlySignal<boolean>;
  /** The host's own elements, by the path of the field that each stands in for. */
  readonly slotted: ReadonlySignal<ReadonlyMap<string, HTMLElement>>;
  /** Makes the control of a field. It is handed in, since groups draw fields and are drawn as fields. */
  readonly createControl: (field: Field, view: View) => Control;
  /** Submits as the user, so that a failure takes the focus to its cause. */
  readonly submit: () => void;
}

const FOCUSABLE =
  ':is(input, select, textarea, [contenteditable=true], [tabindex="0"], [data-focus]):not(:disabled)';

/** One form on screen: what its widgets share. */
export class View {
  readonly painter = new Painter();
  readonly texts: RemoteTexts;
  /** Set by a widget that draws the Submit button itself, or holds it back, as a wizard does. */
  readonly ownsSubmit = signal(false);
  /** The host's widgets. A form on screen takes up one that is registered later. */
  readonly customWidgets = signal(shared.widgets);
  /** True while the page is being printed: what is kept off screen is drawn too. */
  readonly printing = signal(false);
  /** Messages that appear just now are not announced one by one. */
  isShowingMany = false;
  /** What Enter in a text box does, where that is not to submit. */
  onEnter?: () => void;

  private readonly controls = new WeakMap<Field, Control>();
  private readonly loads = new Set<Promise<unknown>>();

  constructor(
    readonly session: FormSession,
    readonly host: ViewHost,
  ) {
    this.texts = new RemoteTexts((uri) => session.host.fetcher()(uri, { signal: session.signal }));
  }

  /** The element that has the focus, be it ours or one that the host has slotted in. */
  get focused(): Element | undefined {
    const slotted = [...this.host.slotted.peek().values()];
    return this.host.root.activeElement ?? slotted.find((element) => element.matches(':focus-within'));
  }

  /** It lasts as long as its field, so a widget's state outlives a closed tab or a folded row. */
  control(field: Field): Control {
    let control = this.controls.get(field);
    if (!control) this.controls.set(field, (control = this.host.createControl(field, this)));
    return control;
  }

  adopt(styles: Widget['styles'] = []): void {
    adoptStyles(this.host.root, styles);
  }

  /** The form is not ready, and no field is focused, until this has settled. */
  waitFor(load: Promise<unknown>): void {
    const done = (): boolean => this.loads.delete(load);
    this.loads.add(load);
    load.then(done, done);
  }

  async loaded(): Promise<void> {
    while (this.loads.size) await Promise.allSettled(this.loads);
  }

  wrapperOf(field: Field): HTMLElement | null {
    return this.host.root.getElementById(`${this.control(field).id}-field`);
  }

  /** Brings out several messages at once. The summary, or the field that gets the focus, speaks for them. */
  showMany(show: () => void): void {
    this.isShowingMany = true;
    try {
      batch(show);
    } finally {
      this.isShowingMany = false;
    }
  }

  /** Opens the pages and rows around a field, draws it, and puts the focus on `selector` or else its control. */
  async focus(field: Field, selector?: string): Promise<void> {
    let wrapper: HTMLElement | null = null;
    // The way to a footer leads past its table, which may be on another page.
    const way = field.lineage().flatMap((step) => [...(tableOver(step)?.lineage() ?? []), step]);
    for (const step of way) {
      if (step.parent) this.control(step.parent).reveal?.(step);
      if (!this.wrapperOf(step)) this.painter.finish();
      await this.loaded();
      wrapper = this.wrapperOf(step) ?? wrapper;
    }
    const target = this.host.slotted.peek().get(field.path) ?? this.controlIn(wrapper, field, selector);
    if (!target && wrapper) wrapper.tabIndex = -1;
    const focused = target ?? wrapper;
    focused?.focus({ preventScroll: true });
    (focused?.closest('.field') ?? focused)?.scrollIntoView({ block: 'nearest' });
  }

  private controlIn(wrapper: Element | null, field: Field, selector?: string): HTMLElement | undefined {
    const within = (wanted: string): HTMLElement | undefined =>
      wrapper?.querySelector<HTMLElement>(wanted) ?? undefined;
    const wrong = `${FOCUSABLE}[aria-invalid=true]`;
    // What the field's message is about may stand beside its frame, as an entry's key does.
    const blamed = `${wrong}[aria-describedby~="${this.control(field).id}-error"]`;
    return (
      (selector ? within(selector) : undefined) ??
      wrapper?.parentElement?.querySelector<HTMLElement>(blamed) ??
      [wrong, 'input:checked[type=radio]', FOCUSABLE, 'button:not(:disabled, .help-button)']
        .map(within)
        .find(Boolean)
    );
  }
}
