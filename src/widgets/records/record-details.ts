import { html, nothing, type TemplateResult } from 'lit';
import { isList, isObject, textOf, type Json } from '../../core/json.js';
import type { LatestLoad } from '../../core/records/latest-load.js';
import type { RecordSource } from '../../core/records/record-source.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';

/** What lies deeper is shown as JSON. */
const MOST_LEVELS = 4;

/** Draws one record once it has come, and says so while it is loading or has failed. */
export function loadedRecord(
  control: Control,
  load: LatestLoad<Json>,
  source: RecordSource,
  identification: string,
  draw: (record: Json) => unknown,
): unknown {
  const key = keyFor(source, identification);
  const { value, error } = load.read(key, (signal) => source.record(identification, signal));
  if (error) return failureMessage(control, 'recordFailed', error, load.forget);
  if (value !== undefined) return draw(value);
  return html`<p class="running" role="status"><span class="spinner"></span>${control.say('loading')}</p>`;
}

function keyFor(source: RecordSource, identification: string): string {
  try {
    return JSON.stringify([identification, source.recordUri(identification)]);
  } catch {
    // The load will say what is wrong with it.
    return identification;
  }
}

export function details(control: Control, value: Json | undefined, level = 0): unknown {
  if (typeof value === 'boolean') return control.say(value ? 'yes' : 'no');
  if (!(isObject(value) || isList(value)) || level >= MOST_LEVELS) return plain(textOf(value));
  if (!Object.keys(value).length) return plain('');
  const inner = (item: Json | undefined): unknown => details(control, item, level + 1);
  if (isList(value)) {
    if (value.every((item) => !isObject(item) && !isList(item))) return plain(value.map(textOf).join(', '));
    return value.map(inner);
  }
  const row = ([key, item]: [string, Json | undefined]): TemplateResult =>
    html`<div>
      <dt>${plain(key.replaceAll('_', ' '))}</dt>
      <dd>${inner(item)}</dd>
    </div>`;
  return html`<dl class="record-details">${Object.entries(value).map(row)}</dl>`;
}

function plain(text: string): unknown {
  return text ? html`<bdi>${text}</bdi>` : nothing;
}
