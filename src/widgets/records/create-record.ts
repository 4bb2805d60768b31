import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { OmniError } from '../../core/errors.js';
import { isObject, type Json } from '../../core/json.js';
import { overlay } from '../../core/form/merge.js';
import { ownCopy } from '../../core/form/sources.js';
import { LatestLoad } from '../../core/records/latest-load.js';
import type { Creation, RecordSource } from '../../core/records/record-source.js';
import { identificationOf } from '../../core/records/record-value.js';
import { write } from '../../core/uri/write.js';
import { openDialog } from '../../ui/dialog.js';
import { askBeforeUnload } from '../../ui/leave-guard.js';
import { notice, skeleton } from '../../ui/notice.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';

/** Opens a form for a new record in a dialog, and hands over the record once it is saved. */
export function createRecord(control: Control, source: RecordSource, created: (record: Json) => void): void {
  const { session, host } = control.view;
  const load = new LatestLoad<HTMLElement>(session);
  const isAsking = signal(false);
  let isEdited = (): boolean => false;

  const formFor = ({ schema, output }: Creation): HTMLElement => {
    const fetcher = session.host.fetcher();
    const unidentified = new OmniError('parse', `${output} answered with no identification, id or uuid.`, {
      uri: output,
      outcome: 'unknown',
    });
    let record: Json = null;
    const save = async (data: Json): Promise<void> => {
      const reply = await write(fetcher, output, { method: 'post', body: data });
      record = overlay(data, isObject(reply) ? ownCopy(reply, output) : undefined) ?? data;
      if (identificationOf(record) === undefined) throw unidentified;
    };
    const form = Object.assign(document.createElement('omni-form'), { schema, output, fetcher });
    form.failureTitle = ({ message }) =>
      message === unidentified.message ? control.say('recordUnidentified') : undefined;
    isEdited = () => form.hasUnsentEdits;
    // Its events end at the shadow root of the outer form, so the page never sees them.
    form.addEventListener('submit', ({ detail: { data, respondWith } }) => respondWith(save(data)));
    form.addEventListener('saved', () => {
      if (dialog.closed.aborted) return;
      dialog.close();
      created(record);
    });
    return form;
  };

  const stay = (): void => {
    host.root.activeElement?.closest<HTMLElement>('.dialog-body')?.focus();
    isAsking.value = false;
  };

  const question = (): unknown =>
    notice({
      tone: 'danger',
      title: control.say('recordUnsaved'),
      actions: [
        { label: control.say('recordKeep'), run: stay },
        { label: control.say('recordDiscard'), run: () => dialog.close() },
      ],
    });

  const content = (): unknown => {
    const { value: form, error } = load.read('form', (ended) => source.creation(ended).then(formFor));
    if (error) return failureMessage(control, 'loadFailed', error, load.forget);
    return html`${isAsking.value ? question() : nothing}${form ?? skeleton(control.say('loading'))}`;
  };

  const mayClose = (): boolean => {
    if (!isEdited()) return true;
    isAsking.value = true;
    host.root.querySelector<HTMLElement>('.dialog-body > .notice button')?.focus();
    return false;
  };

  const dialog = openDialog(host.root, {
    title: control.say('recordCreateFor', { name: control.name }),
    closeLabel: control.say('close'),
    content,
    mayClose,
    signal: session.signal,
  });
  dialog.closed.addEventListener('abort', load.forget);
  askBeforeUnload(() => isEdited(), dialog.closed, host.root);
}
