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
import { Uploads } from '../../core/files/uploads.js';
import type { Json } from '../../core/json.js';
import { isBackendUri } from '../../core/uri/reference.js';
import { iconButton } from '../../ui/icon-button.js';
import { readOnlyBox } from '../frame/box.js';
import type { Widget } from '../widget.js';
import { Downloads, loadContent } from './downloads.js';
import { dropZone } from './drop-zone.js';
import { fileChip, fileList, refocusing } from './file-list.js';
import { fileStyles } from './file.styles.js';
import { pdfViewer } from './pdf-viewer.js';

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
    const uploads = new Uploads(field, session, (chosen, init) =>
      isUploaded() ? upload(chosen, nameKey(), session.host.fetcher(), init) : embed(chosen, nameKey()),
    );
    const zone = dropZone(control, uploads, () => fileRules(field, isUploaded()));
    const downloads = new Downloads(control, async (value, name, lifetime) => ({
      content: await loadContent(control, value, lifetime),
      name,
    }));
    const previewed = signal<Json | undefined>(undefined);

    const storedFiles = (): StoredFile[] =>
      uploads.values.flatMap((value, index) => {
        const isBlank = isBlankReference(value);
        // In a list it takes a place, so it must be there to be removed.
        if (isBlank && !field.spec.multiple) return [];
        const facts = factsOf(value, nameKey());
        return { ...facts, name: (!isBlank && facts.name) || control.say('unnamedFile'), value, index };
      });

    const chip = ({ value, index, name, size, hasContent }: StoredFile, offersPreview: boolean): unknown => {
      const preview = (): unknown => (previewed.value = value);
      const remove = refocusing(control, () => uploads.removeValue(index));
      const buttons = [
        offersPreview &&
          iconButton({ icon: 'eye', label: control.say('previewFile', { name }), run: preview }),
        hasContent && downloads.button(value, name),
        field.editable &&
          iconButton({ icon: 'trash', label: control.say('removeNamed', { name }), run: remove }),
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
      return zone([fileList(control, uploads, chips), shown ? viewer(shown) : nothing], isFilled);
    };
  },
};

export default file;
