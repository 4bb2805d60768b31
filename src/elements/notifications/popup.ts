import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { writeFailureTitle } from '../../core/i18n/write-failure.js';
import type { InboxItem, Preferences } from '../../core/notifications/commands.js';
import type { Mailbox } from '../../core/notifications/mailbox.js';
import { linesOfHtml } from '../../core/text/html-lines.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import { failureNotice } from '../../ui/notice.js';
import type { Bell } from './bell.js';

const PREVIEW_LENGTH = 200;

const OUR_NAMES = new Map<string, MessageKey>([
  ['task-assigned', 'notifyWhenAssigned'],
  ['task-commented', 'notifyWhenCommented'],
  ['email', 'notifyEmail'],
]);

const BRANDS = new Map(Object.entries({ sms: 'SMS', slack: 'Slack', teams: 'Teams' }));

export function popupContent(bell: Bell, mailbox: Mailbox): TemplateResult {
  const { say } = bell;
  const { items = [], unread = 0, total = 0 } = mailbox.inbox.value ?? {};
  const showOlder = async ({ target }: Event): Promise<void> => {
    const list = (target as Element).parentElement;
    await mailbox.showOlder();
    list?.querySelectorAll<HTMLElement>('.message > details > summary')[items.length]?.focus();
  };
  return html`<div class="head">
      <h2>${say('notifications')}</h2>
      ${total ? html`<button type="button" class="text-button" aria-disabled=${unread ? nothing : 'true'} @click=${() => unread && mailbox.markAsRead()}>${say('notifyMarkAllRead')}</button>` : nothing}
    </div>
    ${failure(bell, mailbox)}
    <div class="messages">
      ${
        items.length
          ? html`<ul>
              ${repeat(
                items,
                ({ id }) => id,
                (item) => message(bell, mailbox, item),
              )}
            </ul>`
          : nothing
      }
      ${mailbox.inbox.value && !total ? html`<p class="none">${say('notifyNone')}</p>` : nothing}
      ${total > items.length ? html`<button type="button" class="text-button older" @click=${showOlder}>${say('notifyOlder')}</button>` : nothing}
    </div>
    ${preferences(bell, mailbox)}`;
}

function failure({ say }: Bell, mailbox: Mailbox): unknown {
  const failed = mailbox.failure.value;
  if (!failed) return nothing;
  const title = say(failed.isWrite ? writeFailureTitle(failed.error, 'notifyNotSaved') : 'loadFailed');
  const actions = [{ label: say('retry'), run: failed.retry }];
  return failureNotice({ title, error: failed.error, say, actions });
}

function message(bell: Bell, mailbox: Mailbox, item: InboxItem): TemplateResult {
  const { say } = bell;
  const { id, read, subject, time } = item;
  const markAsRead = ({ currentTarget }: Event): void => {
    (currentTarget as Element).closest('li')?.querySelector('summary')?.focus();
    if (!read) void mailbox.markAsRead([id]);
  };
  return html`<li class="message ${read ? '' : 'unread'}" part="message">
    <details>
      <summary @click=${markAsRead}>
        ${read ? nothing : html`<span class="visually-hidden">${say('notifyIsUnread')}</span>`}
        <bdi class="subject">${subject || say('notifyNoSubject')}</bdi>
        <bdi class="preview">${guard([item.content], () => textIn(item).slice(0, PREVIEW_LENGTH))}</bdi>
        <time datetime=${time}>${shownTime(time, bell.element.translator.value.locale)}</time>
      </summary>
      ${guard([item.content], () => content(item))} ${taskLink(bell, item)}
    </details>
    ${read ? nothing : iconButton({ icon: 'check', label: say('notifyMarkRead'), run: markAsRead })}
  </li>`;
}

function textIn({ content, contentType }: InboxItem): string {
  return contentType === 'text/html' ? linesOfHtml(content).join('\n') : content;
}

function content(item: InboxItem): unknown {
  const plain = html`<div class="content plain" dir="auto" .textContent=${textIn(item)}></div>`;
  if (item.contentType !== 'text/html') return plain;
  const rich = import('../../ui/sanitize.js').then(
    ({ shownNodes }) => html`<div class="content" dir="auto">${shownNodes(item.content)}</div>`,
    () => plain,
  );
  return html`${until(rich, plain)}`;
}

function taskLink({ say, taskHref }: Bell, { taskId }: InboxItem): unknown {
  if (!taskId || !taskHref.value) return nothing;
  const close = ({ target }: Event): void =>
    (target as Element).closest<HTMLElement>('.popup')?.hidePopover();
  return html`<a
    class="button small quiet"
    href=${taskHref.value + encodeURIComponent(taskId)}
    @click=${close}
    >${say('notifyOpenTask')}</a
  >`;
}

/** Today's messages need no date. */
function shownTime(time: string, locale: string): string {
  const moment = new Date(time);
  const dateStyle = moment.toDateString() === new Date().toDateString() ? undefined : 'medium';
  return Number.isNaN(moment.getTime())
    ? ''
    : moment.toLocaleString(locale, { dateStyle, timeStyle: 'short' });
}

function preferences({ say }: Bell, mailbox: Mailbox): unknown {
  const chosen = mailbox.preferences.value;
  if (!chosen) return nothing;
  const choice = (
    kind: keyof Preferences,
    { name, title, enabled }: Preferences['subscriptions'][number],
  ): unknown => {
    const key = OUR_NAMES.get(name);
    const onChange = ({ target }: Event): unknown =>
      mailbox.choose(kind, name, (target as HTMLInputElement).checked);
    return html`<label>
      <input type="checkbox" .checked=${live(enabled)} @change=${onChange} />
      <bdi>${title ?? (key ? say(key) : (BRANDS.get(name) ?? name))}</bdi>
    </label>`;
  };
  const group = (kind: keyof Preferences, legend: MessageKey): unknown =>
    chosen[kind].length
      ? html`<fieldset>
          <legend>${say(legend)}</legend>
          ${chosen[kind].map((one) => choice(kind, one))}
        </fieldset>`
      : nothing;
  return html`<details class="preferences">
    <summary>${say('notifySubscriptions')} ${icon('chevronDown')}</summary>
    ${group('subscriptions', 'notifyAbout')} ${group('channels', 'notifyChannels')}
  </details>`;
}
