import { OmniError, toOmniError } from '../../core/errors.js';
import { asText, member } from '../../core/json.js';
import type { User } from '../../core/user.js';
import type { Context } from '../context.js';
import { isLoadFailure } from '../journal/interruption.js';
import type { Write } from '../storage.js';
import { recordFailure } from '../store/log.js';
import { orderedUuid } from '../store/paths.js';
import { AddressBook } from './addresses.js';
import { readAttachment, withoutTwins } from './attachments.js';
import { addressOf, audiencesOf, type Audience } from './audiences.js';
import { channelAt, type ChannelMessage } from './channel.js';
import { compose, envelopeOf } from './compose.js';
import { deliver, firstResult } from './delivery.js';
import { FIELDS, type Draft } from './draft.js';
import { save, write, writesOf, type Kept } from './records.js';
import { oneLine } from './text.js';
import { plainText } from './written.js';

export interface Report {
  messages: (Pick<Kept, 'id' | 'outcome' | 'attempts' | 'error'> &
    Pick<ChannelMessage, 'channel' | 'locale' | 'to'>)[];
  /** The addresses and templates that led nowhere. */
  problems: string[];
}

/**
 * Stores the messages of a draft, and then delivers them. It rejects only if problems left nobody to write to, as a
 * caller that tried again would otherwise send the other messages twice.
 */
export async function send(draft: Draft, context: Context): Promise<Report> {
  const problems = new Set<string>();
  const users = (await context.run('iam.user.list')) as User[];
  const book = new AddressBook(users, draft.payload, problems, context);
  const audiences = await audiencesOf(draft, book, context);
  await addSenders(draft, book);

  const attachments = await withoutTwins(
    await Promise.all(draft.attachments.map((one) => readAttachment(one, context))),
  );
  const messages: Kept[] = [];
  const inboxes = new Map<string, Write>();
  for (const audience of audiences) {
    const kept = await prepare(draft, audience, context);
    if (attachments.length && audience.channel === 'email') kept.message.attachments = attachments;
    messages.push(kept);
    if (kept.isBlank) problems.add(kept.error ?? '');
    else fileInInboxes(kept, audience, inboxes);
    for (const problem of unreachable(audience, context)) problems.add(problem);
  }
  context.checkpoint?.expect({ messages: messages.map(summaryOf), problems: [...problems] });
  if (messages.length) await save([...messages.flatMap(writesOf), ...inboxes.values()], context);

  if (problems.size) {
    const failure = new OmniError('config', [...problems].join(' '));
    if (messages.every(({ isBlank }) => isBlank)) throw failure;
    await recordFailure(failure, { listener: 'notifications' }, context);
  }
  const finished = await Promise.all(
    messages.map(async (kept) => (kept.outcome === 'pending' ? deliver(kept.id, context) : kept)),
  );
  return { messages: finished.map(summaryOf), problems: [...problems] };
}

export function summaryOf({ id, outcome, attempts, error, message }: Kept): Report['messages'][number] {
  const { channel, locale, to } = message;
  return { id, channel, locale, to, outcome, attempts, ...(error && { error }) };
}

async function addSenders({ headers, passedOn }: Draft, book: AddressBook): Promise<void> {
  for (const header of ['from', 'reply-to']) {
    const [sender] = await book.resolve(headers.get(header));
    const address = sender?.place?.address ?? (sender?.user && addressOf(sender.user, 'email'));
    const name = /^([^<]+)<[^<]*$/.exec(plainText(headers.get(header)))?.[1] ?? '';
    const shownName = oneLine(name.replace(/["\\]/g, ''));
    if (address) passedOn[header] = shownName ? `"${shownName}" <${address}>` : address;
  }
}

async function prepare(draft: Draft, audience: Audience, context: Context): Promise<Kept> {
  const message = envelopeOf(draft, audience);
  const fault = await compose(message, draft, audience, context).then(
    () => undefined,
    (thrown: unknown) => {
      // The template is not at fault, and nothing is stored yet, so the whole call can be made again.
      if (isLoadFailure(thrown, context.options)) throw thrown;
      return { isBlank: true, error: toOmniError(thrown).message };
    },
  );
  const facts = { route: audience.route, message, ...fault };
  const taskId = asText(member(member(draft.payload, 'task'), 'id'));
  const time = new Date().toISOString();
  return { id: orderedUuid(), time, attempts: 0, taskId, ...facts, ...firstResult(facts, context) };
}

/** A user on several channels sees the notification once, and as the mail if there is one. */
function fileInInboxes({ id }: Kept, audience: Audience, inboxes: Map<string, Write>): void {
  for (const { user } of FIELDS.flatMap((field) => audience[field])) {
    if (!user || (inboxes.has(user.username) && audience.channel !== 'email')) continue;
    inboxes.set(user.username, write('inbox', [user.username, id], { id, read: false }));
  }
}

/** Where the channel is missing altogether, no address is missed. */
function unreachable(audience: Audience, { options }: Context): string[] {
  const { channel, route } = audience;
  const recipients = channelAt(route, options.channels) ? FIELDS.flatMap((field) => audience[field]) : [];
  return recipients.flatMap(({ user }) =>
    user && !addressOf(user, channel) ? `The user "${user.username}" has no ${channel} address.` : [],
  );
}
