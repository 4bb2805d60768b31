import { OmniError } from '../../core/errors.js';
import { asNumber, isObject, member } from '../../core/json.js';
import { CHANNELS, type Inbox, type InboxItem, type Preferences } from '../../core/notifications/commands.js';
import type { User } from '../../core/user.js';
import type { Call, Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import { preferredChannels, read, readAll, save, write, type Kept } from './records.js';
import { allSubscriptions, isChosen } from './subscriptions.js';
import { unescapeSlack } from './text.js';

const USUAL_LIMIT = 20;

export const inboxCommands: Commands = {
  'notification.inbox': { run: inbox },
  'notification.read': { run: markAsRead },
  'notification.preferences.get': { run: ({ context }) => preferences(context) },
  'notification.preferences.put': { run: choose },
};

function signedIn({ user }: Context): User {
  if (user) return user;
  throw new OmniError('status', 'Notifications belong to a user, and nobody is signed in.', { status: 401 });
}

async function inbox({ parameters, context }: Call): Promise<Inbox> {
  const entries = (await readAll(context, 'inbox', signedIn(context).username)).reverse();
  const shown = entries.slice(0, Math.max(0, asNumber(parameters.limit) ?? USUAL_LIMIT));
  const items = await Promise.all(
    shown.map(async (entry) => {
      const kept = await read(context, 'message', entry.id);
      return kept ? [itemOf(kept, entry.read)] : [];
    }),
  );
  return {
    total: entries.length,
    unread: entries.filter((entry) => !entry.read).length,
    items: items.flat(),
  };
}

function itemOf({ id, time, taskId, message }: Kept, isRead: boolean): InboxItem {
  const { channel, subject, contentType } = message;
  const content = channel === 'slack' ? unescapeSlack(message.content) : message.content;
  return { id, time, subject, content, contentType, read: isRead, ...(taskId && { taskId }) };
}

async function markAsRead({ parameters: { ids }, context }: Call): Promise<null> {
  const { username } = signedIn(context);
  const named = ids === undefined ? undefined : new Set([ids].flat());
  const writes = (await readAll(context, 'inbox', username))
    .filter((entry) => !entry.read && (named?.has(entry.id) ?? true))
    .map(({ id }) => write('inbox', [username, id], { id, read: true }));
  if (writes.length) await save(writes, context);
  return null;
}

async function preferences(context: Context): Promise<Preferences> {
  const user = signedIn(context);
  const choices = await read(context, 'choices', user.username);
  const preferred = preferredChannels(user, choices);
  const offered = (await allSubscriptions(context)).filter((one) => one.isEnabled && one.isOfferedTo(user));
  return {
    subscriptions: offered.map((one) => ({
      name: one.name,
      ...(one.title && { title: one.title }),
      enabled: isChosen(one, choices) ?? one.hasRecipients,
    })),
    channels: CHANNELS.filter((name) => member(context.options.channels, name)).map((name) => ({
      name,
      enabled: preferred.includes(name),
    })),
  };
}

async function choose({ parameters, context }: Call): Promise<Preferences> {
  const { username } = signedIn(context);
  const known = {
    channels: CHANNELS,
    subscriptions: (await allSubscriptions(context)).map(({ name }) => name),
  };
  const switches = (kind: keyof typeof known): Record<string, boolean> => {
    const given = parameters[kind] ?? {};
    if (!isObject(given) || Object.values(given).some((value) => typeof value !== 'boolean')) {
      throw new OmniError('config', `The parameter "${kind}" must give true or false for each name.`);
    }
    const stranger = Object.keys(given).find((name) => !known[kind].some((one) => one === name));
    if (stranger !== undefined) throw new OmniError('config', `"${stranger}" is not among the ${kind}.`);
    return given as Record<string, boolean>;
  };
  await context.storage.lock(`choices:${username}`, async () => {
    const earlier = await read(context, 'choices', username);
    const subscriptions = { ...earlier?.subscriptions, ...switches('subscriptions') };
    const channels = { ...earlier?.channels, ...switches('channels') };
    await save([write('choices', [username], { username, subscriptions, channels })], context);
  });
  return preferences(context);
}
