import { html, nothing } from 'lit';
import { isList, isObject, member, textOf, type Json } from '../../core/json.js';
import { LatestLoad } from '../../core/records/latest-load.js';
import { labelOf, valueOf } from '../../core/records/record-value.js';
import type { Widget } from '../widget.js';
import { fieldRecords } from './field-records.js';
import { picture } from './picture.js';
import { details, loadedRecord } from './record-details.js';
import { recordLinks } from './record-links.js';
import { recordStyles } from './records.styles.js';

/** Shows the record whose identification is the value. The user cannot change it; data, populate or a mapping does. */
const instanceReference: Widget = {
  frame: 'set',
  styles: [recordStyles],
  create: (control) => {
    const records = fieldRecords(control);
    const load = new LatestLoad<Json>(control.view.session);

    const card = (record: Json): unknown => {
      const source = records.value;
      const content = member(record, 'content');
      return html`<div class="record-card">
        <p class="record-title">
          ${picture(control, source, record)}<bdi>${labelOf(valueOf(record, source.options))}</bdi>
        </p>
        ${details(control, isObject(content) ? content : record)}
        ${source.options.offersLinks ? recordLinks(control, [valueOf(record, source.options)]) : nothing}
      </div>`;
    };

    return () => {
      const { value } = control;
      const text = textOf(value);
      if (!text) return html`<p class="empty">${control.say('recordNone')}</p>`;
      // The stored value stands in for the record until that is there.
      return html`<p class="record-stored"><bdi>${text}</bdi></p>
        ${isObject(value) || isList(value) ? nothing : loadedRecord(control, load, records.value, text, card)}`;
    };
  },
};

export default instanceReference;
