import { computed, untracked, type ReadonlySignal } from '@preact/signals-core';
import { readJson, writeJson } from '../../core/exact-number.js';
import { readRecordOptions } from '../../core/records/record-options.js';
import { RecordSource } from '../../core/records/record-source.js';
import type { Control } from '../frame/control.js';

/** The source of a field's records. It is a new one when a branch or a script gives the field other options. */
export function fieldRecords(control: Control, usualList?: string): ReadonlySignal<RecordSource> {
  const { field, view } = control;
  const written = computed(() => writeJson(control.options));
  return computed(() => {
    const options = readJson(written.value) as Control['options'];
    const read = readRecordOptions(options, untracked(() => field.path) || 'the root', usualList);
    return new RecordSource(field, read, () => view.session.host.fetcher());
  });
}
