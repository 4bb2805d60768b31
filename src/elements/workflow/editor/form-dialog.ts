import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { toOmniError, type OmniError } from '../../../core/errors.js';
import type { MessageKey } from '../../../core/i18n/messages.js';
import { writeFailureTitle } from '../../../core/i18n/write-failure.js';
import { isObject, type JsonObject } from '../../../core/json.js';
import { openDialog } from '../../../ui/dialog.js';
import { askBeforeUnload } from '../../../ui/leave-guard.js';
import { failureNotice } from '../../../ui/notice.js';
import { ask } from '../../../ui/question.js';
import { isDiagramFault } from '../stage.js';
import type { WorkflowScreen } from '../workflow-screen.js';

interface FormDialog {
  readonly title: MessageKey;
  readonly schema: object;
  readonly data?: JsonObject;
  readonly submit: MessageKey;
  /** If it rejects, the dialog says why, and stays open with what was typed. */
  readonly run: (data: JsonObject) => Promise<void>;
}

export function formDialog(screen: WorkflowScreen, { title, schema, data, submit, run }: FormDialog): void {
  const { say, root } = screen;
  const state = signal<'open' | 'sending' | OmniError>('open');
  const send = async ({ detail }: CustomEvent<{ data: unknown }>): Promise<void> => {
    if (state.value === 'sending') return;
    state.value = 'sending';
    try {
      await run(isObject(detail.data) ? detail.data : {});
      dialog.close();
    } catch (thrown) {
      if (!screen.signal.aborted) screen.report((state.value = toOmniError(thrown)));
    }
  };
  const form = Object.assign(document.createElement('omni-form'), { schema, data });
  form.append(Object.assign(document.createElement('span'), { slot: 'actions', hidden: true }));
  form.addEventListener('submit', (event) => void send(event));
  let isEdited = false;
  form.addEventListener('change', () => (isEdited = true));
  const mayClose = (): boolean => {
    const question = {
      title: say('askDiscard'),
      detail: 'notSavedYet',
      yes: 'discardChanges',
      no: 'keepEditing',
    } as const;
    if (isEdited) ask({ root, say, signal: dialog.closed }, question, dialog.close);
    return !isEdited;
  };
  const failure = (error: OmniError): unknown =>
    failureNotice({
      title: say(writeFailureTitle(error, 'bpmnFailed')),
      error,
      say,
      isAuthorFault: isDiagramFault(error),
    });
  const content = (): unknown => {
    const { value } = state;
    return html`<div class="form-dialog">
      ${form} ${typeof value === 'object' ? failure(value) : nothing}
      <button type="button" class="button primary" part="button" @click=${() => form.submit()}>
        ${value === 'sending' ? html`<span class="spinner"></span>` : nothing}${say(submit)}
      </button>
    </div>`;
  };
  const dialog = openDialog(root, {
    title: say(title),
    closeLabel: say('close'),
    content,
    mayClose,
    signal: screen.signal,
  });
  askBeforeUnload(() => isEdited, dialog.closed, screen.element);
}
