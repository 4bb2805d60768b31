import type { Message } from '../../core/i18n/messages.js';
import { pack } from '../../core/i18n/packs/notifications/index.js';
import { loadTranslator } from '../../core/i18n/translator.js';
import { asText, member, textOf } from '../../core/json.js';
import type { AutomationEvent, Context } from '../context.js';
import { readDraft, type Wording } from './draft.js';
import { allChoices } from './records.js';
import { send } from './send.js';
import { isChosen, type Subscription } from './subscriptions.js';
import { markWritten } from './written.js';

/** Sends what a subscription makes of an event. */
export async function push(
  subscription: Subscription,
  event: AutomationEvent,
  heard: Context,
): Promise<void> {
  const { definition, path, hasRecipients } = subscription;
  const { key, payload } = event;
  const context = heard.with({ appPath: path?.split('/', 3).join('/') });
  const written = await markWritten({ headers: subscription.headers, body: definition.body }, undefined);
  const draft = readDraft(written);
  const { headers, parts } = draft;

  const choices = [...(await allChoices(context)).values()];
  const whoChose = (value: boolean): string[] =>
    choices.filter((one) => isChosen(subscription, one) === value).map(({ username }) => username);
  if (!hasRecipients)
    headers.set(
      'bcc',
      whoChose(true).map((username) => ({ username })),
    );
  draft.spared = whoChose(false);
  if (context.user && subscription.isBuiltIn) draft.spared.push(context.user.username);

  const words = usualWords(event, subscription, context);
  if (!headers.has('subject')) headers.set('subject', wording(words.subject));
  if (!parts.length) parts.push({ contentType: 'text/plain', content: wording(words.content) });
  // People get their own language and channels without asking, and templates a suffix only when asked.
  if (!headers.has('x-pipeforce-multilang'))
    draft.byLanguage = { isOn: true, suffix: draft.byLanguage.suffix ?? '' };
  if (!headers.has('x-pipeforce-multichannel'))
    draft.byChannel = { isOn: true, suffix: draft.byChannel.suffix ?? '' };
  await send({ ...draft, payload, isTemplate: true, model: { ...payload, eventKey: key, payload } }, context);
}

function wording(message: Message): Wording {
  return async (locale) => (await loadTranslator(locale, {}, pack)).say(message);
}

function usualWords(
  { key, payload }: AutomationEvent,
  { title }: Subscription,
  { user }: Context,
): Record<'subject' | 'content', Message> {
  const text = (part: string, name: string): string => textOf(member(payload[part], name));
  const task = text('task', 'name') || text('task', 'taskDefinitionKey');
  const workflow = text('task', 'processName') || asText(payload.workflowName);
  if (key === 'workflow.task.assignment') {
    const content = [workflow, text('task', 'description')].filter(Boolean).join('\n');
    return { subject: { key: 'notifyAssigned', values: { task } }, content };
  }
  if (key === 'workflow.comment.create') {
    const author = [user?.firstName, user?.lastName].filter(Boolean).join(' ') || text('comment', 'author');
    const content = [author, text('comment', 'message')].filter(Boolean).join(': ');
    return { subject: { key: 'notifyCommented', values: { task } }, content };
  }
  const about = [workflow, task, text('target', 'path') || text('origin', 'path')];
  return {
    subject: title ?? { key: 'notifyEvent', values: { event: key } },
    content: about.filter(Boolean).join('\n'),
  };
}
