import { computed, type ReadonlySignal } from '@preact/signals-core';
import { setValue } from '../../core/form/edits.js';
import type { Field, Typed } from '../../core/form/field.js';
import { titleOf, withVariables } from '../../core/form/labels.js';
import type { Message, MessageKey, MessageValues } from '../../core/i18n/messages.js';
import type { Json, JsonObject, JsonType } from '../../core/json.js';
import type { Choice } from '../../core/schema/choices.js';
import type { WidgetControl } from '../../ui/custom-widgets.js';
import { onDemand } from './on-demand.js';
import type { View } from './view.js';

const shownValues = onDemand(() => import('./shown-value.js'));

let count = 0;

/** One field as its widget sees it. The getters read signals, so the widget is drawn again when they change. */
export class Control implements WidgetControl {
  /** For the element that the label names. */
  readonly id = `f${++count}`;
  /** Set by a widget that keeps some of its fields off screen: brings that one on. */
  reveal?: (child: Field) => void;
  /** Draws the whole field: its frame, and the widget in it. */
  readonly draw: () => unknown;
  /** The widget draws its members as fields, which then show their own messages. */
  drawsMembers = false;

  private ownTurn?: ReadonlySignal<boolean>;
  private readonly problem = computed(() => {
    const finding = this.field.form.problems.shownAt(this.field, !this.drawsMembers);
    return finding && this.words(finding.message);
  });

  constructor(
    readonly field: Field,
    readonly view: View,
    drawer: (control: Control) => () => unknown,
  ) {
    this.draw = drawer(this);
  }

  get value(): Json | undefined {
    return this.field.value.value;
  }

  get path(): string {
    return this.field.path;
  }

  get type(): JsonType | undefined {
    return this.field.spec.type;
  }

  get format(): string | undefined {
    return this.field.spec.limits.format;
  }

  get options(): JsonObject {
    return this.field.spec.options;
  }

  get choices(): readonly Choice[] | undefined {
    return this.field.choices;
  }

  get required(): boolean {
    return this.field.required;
  }

  get readOnly(): boolean {
    return this.field.readOnly;
  }

  get disabled(): boolean {
    return this.field.disabled;
  }

  get locale(): string {
    return this.view.host.translator.value.locale;
  }

  get title(): string {
    return this.words(titleOf(this.field, this.view.host.translator.value, (source) => this.show(source)));
  }

  /** The title without the asterisk that some schemas write into it, for use inside a sentence. */
  get name(): string {
    return this.title.replace(/\s*\*$/, '');
  }

  get description(): string | undefined {
    const { description } = this.field.spec;
    return description ? this.fill(this.words(description)) : undefined;
  }

  get placeholder(): string | undefined {
    const { placeholder } = this.field.spec;
    return placeholder && this.field.editable ? this.words(placeholder) : undefined;
  }

  /** The message that is on show. */
  get error(): string | undefined {
    return this.problem.value;
  }

  /** The ids of the message and the description, for `aria-describedby`. */
  get describedBy(): string | undefined {
    const ids = [this.error && `${this.id}-error`, this.field.spec.description && `${this.id}-description`];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  /** The user's text if it is still what the value came from, or cannot be read; else the value, written out. */
  text(write: (value: Json) => string): string {
    const { value } = this;
    return this.field.typed.value?.text ?? (value === undefined || value === null ? '' : write(value));
  }

  /** `undefined` clears the field. Pass `typed` where the text in the box is not simply the value. */
  set(value: Json | undefined, typed?: Typed): void {
    if (this.field.editable) setValue(this.field, value, typed);
  }

  /** For a field that is drawn outside a block: true once the painter has come to it. */
  turn(): ReadonlySignal<boolean> {
    return (this.ownTurn ??= this.view.painter.turn(1));
  }

  /** Fills in `{{variables}}` as their fields show them. `write` may escape each. */
  fill(text: string, write?: (value: string) => string): string {
    return withVariables(text, this.field, { write, show: (source) => this.show(source) });
  }

  say(key: MessageKey, values?: MessageValues): string {
    return this.words({ key, values });
  }

  words(message: Message): string {
    const translator = this.view.host.translator.value;
    return this.view.texts.resolve(translator.say(message), translator.locale);
  }

  private show(source: Field): string | undefined {
    return shownValues(this.view)?.shownValue(source, this);
  }
}
