import { signal } from '@preact/signals-core';
import { nothing } from 'lit';
import {
  embed,
  factsOf,
  isBlankReference,
  upload,
  type FileFacts,
} from '../../core/files/content-reference.js';
import { fileRules } from '../../core/files/file-rules.js';
import type { Store } from '../../core/files/uploads.js';
import type { Json } from '../../core/json.js';
import { isBackendUri } from '../../core/uri/reference.js';
import { iconButton } from '../../ui/icon-button.js';
import { readOnlyBox } from '../frame/box.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { Downloads, loadContent } from './downloads.js';
import { dropZone } from './drop-zone.js';
import { fileChip, fileList, refocusing } from './file-list.js';
import { fileStyles } from './file.styles.js';
import { pdfViewer } from './pdf-viewer.js';
import { undoableUploads } from './undoable.js';

interface StoredFile extends FileFacts {
  readonly value: Json;
  readonly index: number;
}

/** One content reference, or a list of them. */
const file: Widget = {
  frame: 'label',
  styles: [fileStyles],
  create: (control) => {
    const { field } = control;
    const { session } = control.view;
    const nameKey = (): string => field.spec.fileNameKey ?? 'name';
    const isUploaded = (): boolean => isBackendUri(session.output ?? '');
    const nameOf = (value: Json): string =>
      (!isBlankReference(value) && factsOf(value, nameKey()).name) || control.say('unnamedFile');
    const store: Store = (chosen, init) =>
      isUploaded() ? upload(chosen, nameKey(), session.host.fetcher(), init) : embed(chosen, nameKey());
    const { uploads, remove } = undoableUploads(control, store, nameOf);
    const zone = dropZone(control, uploads, () => fileRules(field, isUploaded()));
    const downloads = new Downloads(control, async (value, name, lifetime) => ({
      content: await loadContent(control, value, lifetime),
      name,
    }));
    const previewed = signal<Json | undefined>(undefined);

    const storedFiles = (): StoredFile[] =>
      uploads.values.flatMap((value, index) => {
        // In a list it takes a place, so it must be there to be removed.
        if (isBlankReference(value) && !field.spec.multiple) return [];
        return { ...factsOf(value, nameKey()), name: nameOf(value), value, index };
      });

    const chip = ({ value, index, name, size, hasContent }: StoredFile, offersPreview: boolean): unknown => {
      const preview = (): unknown => (previewed.value = value);
      const run = refocusing(control, () => remove(index));
      const buttons = [
        offersPreview &&
          iconButton({ icon: 'eye', label: control.say('previewFile', { name }), run: preview }),
        hasContent && downloads.button(value, name),
        field.editable && iconButton({ icon: 'trash', label: control.say('removeNamed', { name }), run }),
      ].map((button) => (button === false ? nothing : button));
      return fileChip(control, { name, size, detail: downloads.status(value, name), buttons });
    };

    const viewer = ({ value, name }: StoredFile): unknown =>
      pdfViewer({ control, value, name, download: () => downloads.start(value, name) });

    return () => {
      const stored = storedFiles();
      const isFilled = stored.length + uploads.pending.value.length > 0 || uploads.lost !== undefined;
      if (field.readOnly && !isFilled) return readOnlyBox(control, control.say('noFile'));
      const viewable = field.spec.variant === 'pdf' ? stored.filter(({ hasContent }) => hasContent) : [];
      const shown = viewable.find(({ value }) => value === previewed.value) ?? viewable[0];
      const chips = stored.map((one) => chip(one, viewable.length > 1 && one.hasContent));
      const content = [fileList(control, uploads, chips), shown ? viewer(shown) : nothing];
      return [zone(content, isFilled), removalsOf(control).draw()];
    };
  },
};

export default file;
