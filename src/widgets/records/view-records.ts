import { html, nothing } from 'lit';
import { textOf, type Json } from '../../core/json.js';
import { LatestLoad } from '../../core/records/latest-load.js';
import type { RecordSource } from '../../core/records/record-source.js';
import { identificationOf, labelOf } from '../../core/records/record-value.js';
import { openDialog } from '../../ui/dialog.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../frame/control.js';
import { picture } from './picture.js';
import { details, loadedRecord } from './record-details.js';

/** Opens a dialog with all of the chosen records, as they are now. */
export function viewButton(control: Control, source: RecordSource, chosen: readonly Json[]): unknown {
  const known = chosen.filter((value) => identificationOf(value) !== undefined);
  const [first, second] = known;
  if (!source.options.offersView || first === undefined) return nothing;
  const name = second ? control.name : labelOf(first);
  const run = (): void => viewRecords(control, source, known, name);
  return iconButton({
    icon: 'eye',
    label: control.say('recordView', { name }),
    run,
    disabled: control.disabled,
  });
}

function viewRecords(control: Control, source: RecordSource, values: readonly Json[], title: string): void {
  const { session, host } = control.view;
  const shown = values.map((value) => ({ value, load: new LatestLoad<Json>(session) }));
  const whole = (record: Json): unknown => [picture(control, source, record), details(control, record)];
  const content = (): unknown =>
    shown.map(
      ({ value, load }) =>
        html`<div class="record-view">
          ${shown.length > 1 ? html`<h3 class="record-title"><bdi>${labelOf(value)}</bdi></h3>` : nothing}
          ${loadedRecord(control, load, source, textOf(identificationOf(value)), whole)}
        </div>`,
    );
  const closeLabel = control.say('close');
  const { closed } = openDialog(host.root, { title, closeLabel, content, signal: session.signal });
  for (const { load } of shown) closed.addEventListener('abort', load.forget);
}
