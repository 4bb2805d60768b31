import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { refusalOf, type FileRules, type RefusalReason } from '../../core/files/file-rules.js';
import type { Uploads } from '../../core/files/uploads.js';
import { icon } from '../../ui/icons.js';
import { layoutIcon } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { refusalText, rulesHint } from './rule-texts.js';

interface Refusal {
  readonly name: string;
  readonly reason: RefusalReason;
}

/**
 * Takes files from the picker or a drop, and hands those that the rules allow to `uploads`. The function that it
 * returns draws the zone above `content`, which takes drops too.
 */
export function dropZone(
  control: Control,
  uploads: Uploads,
  rules: () => FileRules,
): (content: unknown, isFilled: boolean) => unknown {
  const { field, id } = control;
  const refusals = signal<readonly Refusal[]>([]);
  const isOver = signal(false);

  const offer = (files: readonly File[], folders: ReadonlySet<string> = new Set()): void => {
    if (!field.editable || !files.length) return;
    const limits = rules();
    const refused: Refusal[] = [];
    let taken = field.spec.multiple ? uploads.values.length + uploads.pending.value.length : 0;
    for (const file of files) {
      const reason = folders.has(file.name) ? 'folder' : refusalOf(file, limits, taken);
      if (reason) {
        refused.push({ name: file.name, reason });
      } else {
        taken++;
        uploads.add(file);
      }
    }
    refusals.value = refused;
  };

  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // An input that still holds a file does not tell when that file is chosen again.
    input.value = '';
    offer(files);
  };

  // A locked field takes the drag too, or the browser would leave the page for the file.
  const onDrag = (event: DragEvent): void => {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dataTransfer.dropEffect = field.editable ? 'copy' : 'none';
    isOver.value = field.editable && (type === 'dragenter' || type === 'dragover');
    if (type === 'drop') offer([...dataTransfer.files], foldersIn(dataTransfer));
  };

  // The user has moved on, and a reason such as a full list may no longer hold.
  const onClick = ({ target }: Event): void => {
    if ((target as Element).closest('button, input')) refusals.value = [];
  };

  // The picker takes the focus from the window. The user has not left the field, so it is too soon for "required".
  const onFocusOut = (event: FocusEvent): void => {
    if (control.view.host.root.activeElement === event.target) event.stopPropagation();
  };

  const zone = (isFilled: boolean): unknown => {
    const { multiple, layout } = field.spec;
    const limits = rules();
    const describedBy = [control.describedBy, isFilled && `${id}-files`, `${id}-hint`];
    return html`<div class="drop-zone ${isFilled ? 'compact' : ''} ${isOver.value ? 'over' : ''}" part="box">
      <input
        type="file"
        id=${id}
        accept=${limits.accept.join() || nothing}
        ?multiple=${multiple}
        ?disabled=${field.disabled}
        aria-required=${field.required ? 'true' : nothing}
        aria-invalid=${control.error ? 'true' : nothing}
        aria-describedby=${describedBy.filter(Boolean).join(' ')}
        @change=${onChange}
        @focusout=${onFocusOut}
      />
      ${layout?.icon ? layoutIcon(control) : icon('upload')}
      <p>
        <span class="drop-action"
          >${control.say(multiple ? 'chooseFiles' : isFilled ? 'replaceFile' : 'chooseFile')}</span
        >
        <span class="drop-invitation">${control.say(multiple ? 'dropFiles' : 'dropFile')}</span>
        <span id="${id}-hint" class="file-note">${rulesHint(control, limits)}</span>
      </p>
    </div>`;
  };

  const refusalList = (): unknown => {
    if (!refusals.value.length || !field.editable) return nothing;
    const lines = refusals.value.map(
      ({ name, reason }) =>
        html`<p class="error" part="error">
          ${icon('alert')}<span>${refusalText(control, rules(), name, reason)}</span>
        </p>`,
    );
    return html`<div role="alert">${lines}</div>`;
  };

  return (content, isFilled) =>
    html`<div
      class="files"
      @click=${onClick}
      @dragenter=${onDrag}
      @dragover=${onDrag}
      @dragleave=${onDrag}
      @drop=${onDrag}
    >
      ${field.readOnly ? nothing : zone(isFilled)}${refusalList()}${content}
    </div>`;
}

/** A dropped folder comes as a file that cannot be read. */
function foldersIn({ items }: DataTransfer): Set<string> {
  const entries = [...items].map((item) => item.webkitGetAsEntry());
  return new Set(entries.flatMap((entry) => (entry?.isDirectory ? entry.name : [])));
}
