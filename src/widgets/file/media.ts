import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { fetchFile } from '../../core/files/content-reference.js';
import { fileRules, takesImages } from '../../core/files/file-rules.js';
import { isMediaId, mediaCollection, mediaName, mediaUri, uploadMedia } from '../../core/files/media.js';
import type { Store } from '../../core/files/uploads.js';
import { textOf, type Json } from '../../core/json.js';
import { iconButton } from '../../ui/icon-button.js';
import { readOnlyBox } from '../frame/box.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { Downloads } from './downloads.js';
import { dropZone } from './drop-zone.js';
import { fileChip, fileList, refocusing } from './file-list.js';
import { fileStyles } from './file.styles.js';
import { imagePreview } from './image-preview.js';
import { undoableUploads } from './undoable.js';

/** One file that a server keeps. The data holds its uuid. */
const media: Widget = {
  frame: 'label',
  styles: [fileStyles],
  create: (control) => {
    const { field } = control;
    const { session } = control.view;
    const collection = (): string =>
      mediaCollection(control.options.mediaDefinition, field.form.definition.sources.uri);
    const uriOf = (uuid: Json): string => mediaUri(collection(), textOf(uuid));

    /** The file that was last sent or fetched, which need not be fetched again. */
    const atHand = signal<{ uri: string; content: Blob } | undefined>(undefined);
    const contentAt = (uri: string): Blob | undefined =>
      atHand.value?.uri === uri ? atHand.value.content : undefined;
    const load = async (uri: string, lifetime: AbortSignal): Promise<Blob> => {
      const content = contentAt(uri) ?? (await fetchFile(uri, session.host.fetcher(), lifetime));
      if (uri === uriOf(control.value ?? null)) atHand.value = { uri, content };
      return content;
    };

    const store: Store = async (file, init) => {
      const uuid = await uploadMedia(file, collection(), session.host.fetcher(), init);
      if (!init.signal?.aborted) atHand.value = { uri: uriOf(uuid), content: file };
      return uuid;
    };
    const nameOf = (value: Json): string =>
      isMediaId(value) ? mediaName(contentAt(uriOf(value)), control.name) : textOf(value);
    const { uploads, remove } = undoableUploads(control, store, nameOf);
    const zone = dropZone(control, uploads, () => fileRules(field, true));
    const downloads = new Downloads(control, async (uuid, _name, lifetime) => {
      const content = await load(uriOf(uuid), lifetime);
      return { content, name: mediaName(content, control.name) };
    });

    const removeButton = (name: string): unknown => {
      const run = refocusing(control, () => remove(0));
      const label = control.say('removeNamed', { name });
      return field.editable ? iconButton({ icon: 'trash', label, run }) : nothing;
    };

    const chip = (value: Json): unknown => {
      if (!isMediaId(value))
        return fileChip(control, { name: textOf(value), buttons: removeButton(textOf(value)) });
      const uri = uriOf(value);
      const content = contentAt(uri);
      const name = nameOf(value);
      const preview = takesImages(fileRules(field, true))
        ? imagePreview({ control, uri, name, load: (lifetime) => load(uri, lifetime) })
        : nothing;
      const detail = html`${content ? nothing : html`<bdi class="file-note">${value}</bdi>`}
      ${downloads.status(value, name)}${preview}`;
      const buttons = [downloads.button(value, name), removeButton(name)];
      return fileChip(control, { name, size: content?.size, detail, buttons });
    };

    return () => {
      const chips = uploads.values.filter((value) => value !== '').map(chip);
      const isFilled = chips.length + uploads.pending.value.length > 0 || uploads.lost !== undefined;
      if (field.readOnly && !isFilled) return readOnlyBox(control, control.say('noFile'));
      return [zone(fileList(control, uploads, chips), isFilled), removalsOf(control).draw()];
    };
  },
};

export default media;
