import { html, nothing, type TemplateResult } from 'lit';
import { serverWords, type OmniError } from '../core/errors.js';
import type { MessageKey } from '../core/i18n/messages.js';
import { icon } from './icons.js';

export interface Notice {
  /** A `danger` is announced at once; an `info` waits for a pause. */
  readonly tone: 'danger' | 'info';
  /** It has been announced, and is not to be read again as it changes. */
  readonly quiet?: boolean;
  readonly title: string;
  readonly detail?: unknown;
  readonly actions?: readonly { label: string; run: () => unknown }[];
}

export function notice({ tone, quiet, title, detail, actions = [] }: Notice): TemplateResult {
  const buttons = actions.map(
    ({ label, run }) =>
      html`<button type="button" class="button small" part="button" @click=${run}>${label}</button>`,
  );
  return html`<div
    class="notice ${tone}"
    part="notice"
    role=${tone === 'danger' ? 'alert' : 'status'}
    aria-live=${quiet ? 'off' : nothing}
  >
    ${icon(tone === 'danger' ? 'alert' : 'info')}
    <div class="notice-body">
      <p class="notice-title">${title}</p>
      ${detail ? html`<div class="notice-detail" dir=${typeof detail === 'string' ? 'auto' : nothing}>${detail}</div>` : nothing}
      ${buttons.length ? html`<div class="notice-actions">${buttons}</div>` : nothing}
    </div>
  </div>`;
}

export interface FailureNotice extends Pick<Notice, 'quiet' | 'title' | 'actions'> {
  readonly error: OmniError;
  readonly say: (key: MessageKey) => string;
  /** What failed is the author's to mend, such as a schema that is missing, so it is named in the open. */
  readonly isAuthorFault?: boolean;
}

/** The author's faults, and a full browser storage, whose message is written for users. */
const OPEN_CODES = ['storage', 'no-backend', 'uri', 'schema', 'config', 'expression'];

/** An alert in plain words. URLs, status codes, pipeline steps and tracebacks stay behind a fold. */
export function failureNotice(failure: FailureNotice): TemplateResult {
  return notice({ ...failure, tone: 'danger', detail: failureDetail(failure) });
}

export function failureDetail({ error, say, isAuthorFault }: Omit<FailureNotice, 'title'>): unknown {
  return (isAuthorFault ?? OPEN_CODES.includes(error.code))
    ? error.message
    : html`<p dir="auto">${serverWords(error.body)}</p>
        <details>
          <summary>${say('errorDetails')}</summary>
          <p dir="auto">${error.message}</p>
        </details>`;
}

export function skeleton(label: string): TemplateResult {
  return html`<div class="skeleton" role="status">
    <span class="visually-hidden">${label}</span><span></span><span></span><span></span>
  </div>`;
}
