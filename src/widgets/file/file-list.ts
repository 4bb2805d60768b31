import { html, nothing, type TemplateResult } from 'lit';
import type { OmniError } from '../../core/errors.js';
import { formatSize } from '../../core/files/file-size.js';
import type { Upload, Uploads } from '../../core/files/uploads.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import { failureDetail } from '../../ui/notice.js';
import { each } from '../../ui/watch.js';
import type { Control } from '../frame/control.js';

interface Chip {
  readonly name: string;
  readonly size?: number;
  /** Under the name: progress, or what went wrong. */
  readonly detail?: unknown;
  readonly buttons: unknown;
  readonly isFailed?: boolean;
}

/** The chips of the stored files, followed by those of the files on their way. */
export function fileList(control: Control, uploads: Uploads, stored: readonly unknown[]): unknown {
  const { id } = control;
  const { lost } = uploads;
  const pending = uploads.pending.value;
  const landed = uploads.lastLanded.value;
  const chips = [
    stored,
    each(pending, (upload) => uploadChip(control, uploads, upload)),
    lost === undefined ? nothing : failedChip(control, uploads, lost),
  ];
  const isEmpty = !stored.length && !pending.length && lost === undefined;
  return html`<ul
      id="${id}-files"
      class="file-list"
      aria-labelledby=${control.field.readOnly ? `${id}-label` : nothing}
      ?hidden=${isEmpty}
    >
      ${chips}
    </ul>
    <span class="visually-hidden" role="status"
      >${landed === undefined ? nothing : control.say('fileAttached', { name: landed })}</span
    >`;
}

export function fileChip(control: Control, { name, size, detail, buttons, isFailed }: Chip): TemplateResult {
  return html`<li class=${isFailed ? 'file-chip failed' : 'file-chip'} part="file">
    ${icon(isFailed ? 'alert' : 'file')}
    <div class="file-text">
      <bdi class="file-name">${name}</bdi>
      ${size === undefined ? nothing : html`<bdi class="file-note">${formatSize(size, control.locale)}</bdi>`}
      ${detail}
    </div>
    ${buttons}
  </li>`;
}

/** For a button that goes when it is pressed, and would take the focus along. */
export function refocusing(control: Control, run: () => void): () => void {
  return () => {
    control.view.host.root.getElementById(control.id)?.focus({ preventScroll: true });
    run();
  };
}

function uploadChip(control: Control, uploads: Uploads, upload: Upload): TemplateResult {
  const { name, size } = upload.file;
  const state = upload.state.value;
  if (state.is === 'failed') return failedChip(control, uploads, name, upload, state.error);
  const share = state.is === 'stored' ? 1 : state.share;
  const label = control.say('attachingFile', { name });
  const detail = html`<progress aria-label=${label} value=${share ?? nothing}></progress>`;
  const run = refocusing(control, () => uploads.dismiss(upload));
  const buttons = iconButton({ icon: 'close', label: control.say('cancelUpload', { name }), run });
  return fileChip(control, { name, size, detail, buttons });
}

function failedChip(
  control: Control,
  uploads: Uploads,
  name: string,
  upload?: Upload,
  error?: OmniError,
): TemplateResult {
  const retry =
    upload &&
    html`<button
      type="button"
      class="link-button"
      aria-label=${control.say('retryUpload', { name })}
      @click=${refocusing(control, () => uploads.start(upload))}
    >
      ${control.say('retry')}
    </button>`;
  const reason = !error ? 'uploadInterrupted' : error.status === 413 ? 'uploadTooLarge' : undefined;
  const detail = html`<div class="error" part="error" role="alert">
    <div>
      ${control.say('uploadFailed')} ${reason && control.say(reason)}
      ${control.field.editable ? retry : nothing}
      ${error && failureDetail({ error, say: (key) => control.say(key) })}
    </div>
  </div>`;
  const run = refocusing(control, () => uploads.dismiss(upload));
  const buttons = iconButton({ icon: 'trash', label: control.say('removeNamed', { name }), run });
  return fileChip(control, { name, size: upload?.file.size, detail, buttons, isFailed: true });
}
