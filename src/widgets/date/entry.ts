import type { DateCodec, DateFault, DateKind, DateParts, DateResult } from '../../core/dates/date-codec.js';
import { dayOf, now, type Day } from '../../core/dates/days.js';
import type { Typed } from '../../core/form/field.js';
import type { Message } from '../../core/i18n/messages.js';
import { sameJson, textOf, type Json } from '../../core/json.js';
import type { CodecSource } from './codec-source.js';
import type { Holder } from './holder.js';

const UNREADABLE = { date: 'dateLike', time: 'timeLike', 'date-time': 'dateTimeLike' } as const;
/** No part of it can be taken for another. */
const EXAMPLE = { month: 12, day: 31, hour: 14, minute: 30, second: 0 };

/** Turns what the user types or picks into a value, and the value into text. */
export class DateEntry {
  /** The value from before the typing began. Its text may not tell all of it, such as the seconds. */
  private untouched?: { value: Json | undefined; text: string };
  /** A pick that was refused. The picker goes on from it, for as long as its text is in the box. */
  private refused?: { parts: DateParts; typed: Typed };
  /** Text that was typed before there was a codec to read it. */
  private unread?: Typed;

  constructor(
    private readonly holder: Holder,
    readonly source: CodecSource,
  ) {}

  get kind(): DateKind {
    return this.source.kind();
  }

  get text(): string {
    const { value, typed } = this.holder.held();
    const codec = this.source.codec();
    return typed?.text ?? (typeof value === 'string' ? codec?.show(value) : undefined) ?? textOf(value);
  }

  /** The day and time that the picker shows as chosen. */
  get parts(): DateParts | undefined {
    const { value } = this.holder.held();
    if (this.isRefused) return this.refused?.parts;
    return typeof value === 'string' ? this.source.codec()?.toParts(value) : undefined;
  }

  get day(): Day | undefined {
    const { parts } = this;
    return parts && dayOf(parts);
  }

  /** Why the last pick was refused. */
  get refusal(): Message | undefined {
    return this.isRefused ? this.typed?.fault : undefined;
  }

  type(text: string): void {
    const { holder } = this;
    const codec = this.source.codec();
    // A value can look right and be wrong, as one with no offset is. Typing it again has to mend it.
    if (!this.typed)
      this.untouched = holder.isFlagged() ? undefined : { value: holder.held().value, text: this.text };
    if (!text.trim()) holder.set(undefined, { text });
    else if (text === this.untouched?.text) holder.set(this.untouched.value);
    else if (codec) this.enter(codec.read(text), text, codec);
    else holder.set(text, (this.unread = { text }));
  }

  pick(parts: DateParts): void {
    const codec = this.source.codec();
    if (!codec || sameJson({ ...parts }, this.parts && { ...this.parts })) return;
    const result = codec.fromParts(parts);
    if ('value' in result) {
      this.holder.set(result.value);
      return;
    }
    const typed = { text: codec.showParts(parts), fault: this.wording(result.fault, codec) };
    this.refused = { parts, typed };
    this.holder.set(undefined, typed);
  }

  clear(): void {
    this.holder.set(undefined);
  }

  /** Lets readable text give way to the display format. That is no edit: the value stays as it is. */
  tidy(): void {
    if (this.typed && !this.typed.fault && this.source.codec()) this.holder.setTyped(undefined);
  }

  /** Text is never read again in another format, where its day and month might change places. */
  followCodec(): void {
    const { typed } = this;
    const codec = this.source.codec();
    this.untouched = undefined;
    if (!typed || !codec) return;
    const hasExample = typeof typed.fault === 'object' && typed.fault.values;
    if (sameJson(typed, this.unread)) this.type(typed.text);
    else if (hasExample) this.holder.setTyped({ ...typed, fault: this.wording('unreadable', codec) });
    else this.tidy();
    this.unread = undefined;
  }

  private get typed(): Typed | undefined {
    return this.holder.held().typed;
  }

  private get isRefused(): boolean {
    return this.typed !== undefined && sameJson(this.typed, this.refused?.typed);
  }

  private enter(result: DateResult, text: string, codec: DateCodec): void {
    if ('value' in result) this.holder.set(result.value, { text });
    else this.holder.set(undefined, { text, fault: this.wording(result.fault, codec) });
  }

  private wording(fault: DateFault, codec: DateCodec): Message {
    if (fault === 'skipped-hour') return { key: 'skippedHour' };
    if (fault === 'wrong-weekday') return { key: 'wrongWeekday' };
    const example = codec.showParts({ ...EXAMPLE, year: now().year });
    return { key: UNREADABLE[codec.clock ? this.kind : 'date'], values: { example } };
  }
}
