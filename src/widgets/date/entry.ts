import type { DateCodec, DateKind, DateParts, DateResult } from '../../core/dates/date-codec.js';
import { now } from '../../core/dates/days.js';
import type { Typed } from '../../core/form/field.js';
import type { Message } from '../../core/i18n/messages.js';
import { sameJson, textOf, type Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { codecSource, type CodecSource } from './codec-source.js';

const UNREADABLE = { date: 'dateLike', time: 'timeLike', 'date-time': 'dateTimeLike' } as const;
/** No part of it can be taken for another. */
const EXAMPLE = { month: 12, day: 31, hour: 14, minute: 30, second: 0 };

/** Turns what the user types or picks into the field's value, and the value into text. */
export class DateEntry {
  readonly source: CodecSource;

  /** The value from before the typing began. Its text may not tell all of it, such as the seconds. */
  private untouched?: { value: Json | undefined; text: string };
  /** A pick that was refused. The picker goes on from it, for as long as its text is in the box. */
  private refused?: { parts: DateParts; typed: Typed };
  /** Text that was typed before there was a codec to read it. */
  private unread?: Typed;

  constructor(private readonly control: Control) {
    this.source = codecSource(
      control,
      () => this.kind,
      () => this.followCodec(),
    );
  }

  get kind(): DateKind {
    return this.control.field.spec.limits.format as DateKind;
  }

  get text(): string {
    const codec = this.source.codec();
    return this.control.text((value) => (typeof value === 'string' && codec?.show(value)) || textOf(value));
  }

  /** The day and time that the picker shows as chosen. */
  get parts(): DateParts | undefined {
    const { value } = this.control;
    if (this.isRefused) return this.refused?.parts;
    return typeof value === 'string' ? this.source.codec()?.toParts(value) : undefined;
  }

  /** Why the last pick was refused. */
  get refusal(): Message | undefined {
    return this.isRefused ? this.typed?.fault : undefined;
  }

  type(text: string): void {
    const { control } = this;
    const codec = this.source.codec();
    if (!this.typed) this.untouched = { value: control.value, text: this.text };
    if (!text.trim()) control.set(undefined, { text });
    else if (text === this.untouched?.text) control.set(this.untouched.value);
    else if (codec) this.enter(codec.read(text), text, codec);
    else control.set(text, (this.unread = { text }));
  }

  pick(parts: DateParts): void {
    const codec = this.source.codec();
    if (!codec || sameJson({ ...parts }, this.parts && { ...this.parts })) return;
    const result = codec.fromParts(parts);
    if ('value' in result) {
      this.control.set(result.value);
      return;
    }
    const typed = { text: codec.showParts(parts), fault: this.wording(result.fault, codec) };
    this.refused = { parts, typed };
    this.control.set(undefined, typed);
  }

  /** Lets readable text give way to the display format. That is no edit: the value stays as it is. */
  tidy(): void {
    const { field } = this.control;
    if (this.typed && !this.typed.fault && this.source.codec())
      field.form.problems.setTyped(field, undefined);
  }

  private get typed(): Typed | undefined {
    return this.control.field.typed.value;
  }

  private get isRefused(): boolean {
    return this.typed !== undefined && this.typed === this.refused?.typed;
  }

  private enter(result: DateResult, text: string, codec: DateCodec): void {
    if ('value' in result) this.control.set(result.value, { text });
    else this.control.set(undefined, { text, fault: this.wording(result.fault, codec) });
  }

  private wording(fault: 'unreadable' | 'skipped-hour', codec: DateCodec): Message {
    if (fault === 'skipped-hour') return { key: 'skippedHour' };
    const example = codec.showParts({ ...EXAMPLE, year: now().year });
    return { key: UNREADABLE[codec.clock ? this.kind : 'date'], values: { example } };
  }

  /** Text is never read again in another format, where its day and month might change places. */
  private followCodec(): void {
    const { typed, control } = this;
    const { field } = control;
    const codec = this.source.codec();
    this.untouched = undefined;
    if (!typed || !codec) return;
    const hasExample = typeof typed.fault === 'object' && typed.fault.values;
    if (typed === this.unread) this.type(typed.text);
    else if (hasExample)
      field.form.problems.setTyped(field, { ...typed, fault: this.wording('unreadable', codec) });
    else this.tidy();
  }
}
