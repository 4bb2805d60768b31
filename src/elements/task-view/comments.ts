import { computed, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatSize } from '../../core/files/file-size.js';
import type { Comment } from '../../core/workflow/commands.js';
import { iconButton } from '../../ui/icon-button.js';
import { notice } from '../../ui/notice.js';
import { watch } from '../../ui/watch.js';
import { loadFailure, mishapNotice } from './failures.js';
import { fileButton } from './file-button.js';
import { taskIcon } from './icons.js';
import { inSight } from './in-sight.js';
import { avatar, timeMark } from './marks.js';
import type { Workplace } from './workplace.js';

/** An attachment travels inside its command. */
const MOST_ATTACHED_BYTES = 10_000_000;

/** The comments on the task's whole process, and the box for another. */
export function comments(place: Workplace): unknown {
  const { task, screen, comment: draft } = place;
  const writing = composer(place);
  const isWritable = computed(() => task.may('comment') || !draft.isEmpty);
  return watch(() => {
    const found = task.comments.value;
    if (!found) return nothing;
    const canWrite = isWritable.value;
    const thread =
      found instanceof Error ? loadFailure(screen, found) : found.map((one) => entry(place, one));
    if (!canWrite && Array.isArray(thread) && !thread.length) return nothing;
    return html`<div class="comments" part="comments">
      <h3>${screen.say('taskComments')}</h3>
      ${thread}${canWrite ? writing : nothing}
    </div>`;
  });
}

function entry(place: Workplace, { author, time, message, attachments }: Comment): TemplateResult {
  return html`<article class="comment">
    ${avatar(author)}
    <div>
      <p class="byline"><bdi>${author}</bdi> ${timeMark(place.screen, time, 'long')}</p>
      <p class="prose" dir="auto">${message}</p>
      ${attachments.length ? html`<div class="files">${attachments.map((file) => fileButton(place, file))}</div>` : nothing}
    </div>
  </article>`;
}

function composer(place: Workplace): unknown {
  const { task, screen, comment: draft } = place;
  const { say, root } = screen;
  const refused = signal<readonly File[]>([]);
  const focusBox = (): void => root.querySelector<HTMLElement>('.composer textarea')?.focus();

  const attach = (chosen: FileList | null | undefined): void => {
    const files = Array.from(chosen ?? []);
    refused.value = files.filter(({ size }) => size > MOST_ATTACHED_BYTES);
    draft.files.value = [...draft.files.value, ...files.filter(({ size }) => size <= MOST_ATTACHED_BYTES)];
  };
  const picked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    attach(input.files);
    input.value = '';
  };
  const dragged = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') attach(event.dataTransfer.files);
  };

  const send = async (): Promise<void> => {
    focusBox();
    if (draft.isEmpty || !task.may('comment')) return;
    await task.attempt('comment', 'taskCommentFailed', async () => {
      await place.commentSender.send();
      refused.value = [];
    });
    await screen.refresh();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void send();
  };

  const chip = (file: File): TemplateResult => {
    const remove = (): void => {
      draft.files.value = draft.files.value.filter((other) => other !== file);
      focusBox();
    };
    return html`<span class="file">
      <bdi>${file.name}</bdi><small>${formatSize(file.size, screen.locale)}</small>
      ${iconButton({ icon: 'close', label: say('removeNamed', { name: file.name }), run: remove })}
    </span>`;
  };

  const problems = (): unknown => {
    const mishap = task.mishap.value;
    const size = formatSize(MOST_ATTACHED_BYTES, screen.locale);
    return [
      refused.value.map((file) =>
        inSight(file, notice({ tone: 'danger', title: say('fileTooLarge', { name: file.name, size }) })),
      ),
      mishap?.title === 'taskCommentFailed' ? mishapNotice(screen, mishap) : nothing,
    ];
  };

  const note = (): unknown =>
    !draft.isEmpty && task.may('comment') && (task.may('complete') || task.may('cancel'))
      ? html`<p class="note">${say('taskCommentGoesAlong')}</p>`
      : nothing;

  return watch(
    () =>
      html`<div class="composer" @dragover=${dragged} @drop=${dragged}>
        <div class="box" part="box">
          <textarea
            part="input"
            rows="2"
            dir="auto"
            aria-label=${say('taskWriteComment')}
            placeholder=${say('taskWriteComment')}
            .value=${live(draft.text.value)}
            @input=${({ target }: Event) => draft.write((target as HTMLTextAreaElement).value)}
            @keydown=${onKey}
          ></textarea>
        </div>
        ${draft.files.value.length ? html`<div class="files">${draft.files.value.map(chip)}</div>` : nothing}${problems()}
        <div class="actions">
          <input type="file" multiple hidden @change=${picked} />
          <button
            type="button"
            class="button small tool"
            part="button"
            @click=${() => root.querySelector<HTMLElement>('.composer [type=file]')?.click()}
          >
            ${taskIcon('clip')}${say('taskAttach')}
          </button>
          <button
            type="button"
            class="button small quiet"
            part="button"
            aria-disabled=${task.running.value !== undefined}
            ?disabled=${!task.may('comment')}
            @click=${send}
          >
            ${task.running.value === 'comment' ? html`<span class="spinner"></span>` : nothing}${say('taskSendComment')}
          </button>
        </div>
        ${note()}
      </div>`,
  );
}
