import { CHANNELS, type ChannelName } from '../../core/notifications/commands.js';
import type { User } from '../../core/user.js';
import type { Context } from '../context.js';
import { bareEmail, type AddressBook, type Addressee } from './addresses.js';
import { channelAt } from './channel.js';
import { EXCLUDE, FIELDS, type Draft } from './draft.js';
import { allChoices, preferredChannels } from './records.js';
import { oneLine } from './text.js';
import { plainText } from './written.js';

export interface Recipient {
  /** Empty for a user who has none on this channel. */
  address: string;
  user?: User;
}

/** Those who get one and the same message. */
export interface Audience extends Record<(typeof FIELDS)[number], Recipient[]> {
  channel: ChannelName;
  locale: string;
  /** Its key among the backend's channels. */
  route: string;
}

type Stop = Recipient & { channel: ChannelName };

/** Each recipient is in one audience for each channel, in the first of to, cc and bcc that names them. */
export async function audiencesOf(draft: Draft, book: AddressBook, context: Context): Promise<Audience[]> {
  const { headers, byLanguage, byChannel } = draft;
  const choices = byChannel.isOn ? await allChoices(context) : undefined;
  const usualLocale = asLocale(plainText(headers.get('content-lang'))) ?? 'en';
  const excluded = await book.resolve(headers.get(EXCLUDE));
  const excludedUsers = new Set([
    ...(draft.spared ?? []),
    ...excluded.map((one) => (one.place ? undefined : one.user?.username)),
  ]);
  const taken = new Set(excluded.flatMap((one) => stopsOf(one, () => CHANNELS)).map(keyOf));
  const channelsOf = (user: User): readonly ChannelName[] =>
    choices ? preferredChannels(user, choices.get(user.username)) : ['email'];
  const audiences = new Map<string, Audience>();

  for (const field of FIELDS) {
    for (const addressee of await book.resolve(headers.get(field))) {
      const { user } = addressee;
      if (user && excludedUsers.has(user.username)) continue;
      const own = asLocale(addressee.locale) ?? asLocale(addressee.place ? undefined : user?.locale);
      const locale = (byLanguage.isOn ? own : undefined) ?? usualLocale;
      for (const stop of stopsOf(addressee, channelsOf)) {
        if (taken.has(keyOf(stop))) continue;
        taken.add(keyOf(stop));
        const { channel, address } = stop;
        const route = channelAt(`${channel}:${address}`, context.options.channels)
          ? `${channel}:${address}`
          : channel;
        const key = `${locale} ${route}`;
        const audience = audiences.get(key) ?? { channel, locale, route, to: [], cc: [], bcc: [] };
        audience[field].push({ address, user });
        audiences.set(key, audience);
      }
    }
  }
  return [...audiences.values()];
}

/** A user who wants no channel at all still has the inbox. */
function stopsOf({ user, place }: Addressee, channelsOf: (user: User) => readonly ChannelName[]): Stop[] {
  if (place || !user) return place ? [{ ...place, user }] : [];
  const stops = channelsOf(user).map((channel) => ({ channel, user, address: addressOf(user, channel) }));
  return stops.length ? stops : [{ channel: 'email', user, address: '' }];
}

export function addressOf({ username, email = '', phone = '' }: User, channel: ChannelName): string {
  if (channel === 'email') return bareEmail(plainText(email)) ?? '';
  return oneLine(plainText(channel === 'sms' ? phone : username));
}

function keyOf({ channel, address, user }: Stop): string {
  return JSON.stringify([
    channel,
    channel === 'email' ? address.toLowerCase() : address,
    address ? '' : user?.username,
  ]);
}

function asLocale(tag: string | undefined): string | undefined {
  try {
    return tag ? Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}
