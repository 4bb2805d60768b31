import { signal } from '@preact/signals-core';
import type { Field } from '../form/field.js';
import type { Json, JsonObject } from '../json.js';
import type { FieldSpec } from '../schema/field-spec.js';
import { arrayMembers, type Slot } from '../schema/members.js';
import type { Day } from './days.js';
import { readIso } from './iso.js';
import { DAY, localReading, type ClockReading, type DateKind } from './wall-clock.js';

/** How a field, or each end of a period, spells its dates. */
export interface DateSpelling {
  readonly kind: DateKind;
  readonly mask?: string;
  readonly options: JsonObject;
}

/**
 * Filled in by mask.ts as it loads, which keeps date-fns out of every form's download. The validator of a schema
 * with a mask waits for that file, so no verdict is given without it.
 */
export const maskReader = signal<((stored: string, mask: string) => ClockReading | undefined) | undefined>(
  undefined,
);

const itemSpecs = new WeakMap<FieldSpec, FieldSpec>();

export function isPeriod({ variant, type = 'array' }: FieldSpec): boolean {
  return variant === 'datetimeperiod' && type === 'array';
}

/** A period's options may stand on the array or on its items. */
export function spellingOf(field: Field): DateSpelling {
  const { spec } = field;
  const { limits, options } = isPeriod(spec) ? itemSpec(field) : spec;
  const kind = limits.format === 'date' || limits.format === 'time' ? limits.format : 'date-time';
  return { kind, mask: limits.mask, options: { ...options, ...spec.options } };
}

/** `undefined` for a value that is not in this spelling. */
function readStored(value: Json | undefined, { kind, mask }: DateSpelling): ClockReading | undefined {
  if (typeof value !== 'string') return undefined;
  return mask ? maskReader.value?.(value, mask) : readIso(value, kind);
}

/** A date is its own day everywhere. A date-time falls on the day that the viewer sees. */
export function storedDay(value: Json | undefined, spelling: DateSpelling): Day | undefined {
  const reading = readStored(value, spelling);
  if (!reading) return undefined;
  const { wall, offset } = reading;
  return spelling.kind === 'date' || offset === undefined ? Math.floor(wall / DAY) : dayAt(wall - offset);
}

export function dayAt(instant: number): Day {
  return Math.floor(localReading(instant).wall / DAY);
}

export function endsBeforeStart([first, last]: readonly Json[], spelling: DateSpelling): boolean {
  const [start = NaN, end = NaN] = [first, last].map((value) => {
    const reading = readStored(value, spelling);
    return reading && reading.wall - (reading.offset ?? 0);
  });
  return end < start;
}

function itemSpec(field: Field): FieldSpec {
  const { spec, expansion } = field.outline.value;
  let item = itemSpecs.get(spec);
  if (!item) {
    const { positions, row } = arrayMembers(expansion);
    const slot: Slot = positions[0] ?? row ?? { role: 'row', schemas: [], required: true };
    itemSpecs.set(spec, (item = field.form.definition.specFor(slot)));
  }
  return item;
}
