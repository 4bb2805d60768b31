import { OmniError } from '../../core/errors.js';
import { CHANNELS, type ChannelName } from '../../core/notifications/commands.js';
import type { User } from '../../core/user.js';
import type { Context } from '../context.js';
import type { Write } from '../storage.js';
import type { ChannelMessage } from './channel.js';
import { OWED } from './owed.js';

/** Version 2 adds a message's `notBefore`. */
export const VERSION = 2;

/** `unknown`: it was handed over and no answer came, so it may have arrived. */
export type Outcome = 'pending' | 'sending' | 'delivered' | 'undelivered' | 'failed' | 'unknown';

/** The entries of the `notifications` table, by the start of their key. These are stored formats. */
interface Records {
  /** By id. */
  message: {
    id: string;
    /** ISO 8601, in UTC. */
    time: string;
    route: string;
    message: ChannelMessage;
    outcome: Outcome;
    attempts: number;
    error?: string;
    /** The earliest time of a pending message's next attempt, in milliseconds since 1970. */
    notBefore?: number;
    /** Its template failed, so there is nothing to send. */
    isBlank?: boolean;
    taskId?: string;
  };
  /** By user and message id. */
  inbox: { id: string; read: boolean };
  /** By user: what they have switched on or off. */
  choices: { username: string } & Record<'subscriptions' | 'channels', Record<string, boolean>>;
}

export type Kept = Records['message'];
export type Choices = Records['choices'];

type Kind = keyof Records;
type Versioned<Name extends Kind> = Records[Name] & { version: number };

function keyOf(kind: Kind, names: readonly string[]): string {
  return [kind, ...names.map((name) => name.replace(/[%/]/g, encodeURIComponent))].join('/');
}

function checked<Name extends Kind>(key: string, record: Versioned<Name>): Records[Name] {
  if (record.version <= VERSION) return record;
  throw new OmniError('storage', `The notification record ${key} was written by a newer omni-elements.`);
}

export async function read<Name extends Kind>(
  { storage }: Context,
  kind: Name,
  ...names: string[]
): Promise<Records[Name] | undefined> {
  const entry = await storage.get<Versioned<Name>>('notifications', keyOf(kind, names));
  return entry && checked(entry.key, entry.value);
}

export async function readAll<Name extends Kind>(
  { storage }: Context,
  kind: Name,
  ...names: string[]
): Promise<Records[Name][]> {
  const entries = await storage.list<Versioned<Name>>('notifications', `${keyOf(kind, names)}/`);
  return entries.map(({ key, value }) => checked(key, value));
}

export function write<Name extends Kind>(kind: Name, names: string[], record: Records[Name]): Write {
  return { table: 'notifications', key: keyOf(kind, names), value: { ...record, version: VERSION } };
}

/** A message, and the mark by which another tab finds it while it is unfinished. */
export function writesOf(kept: Kept): Write[] {
  const isOwed = kept.outcome === 'pending' || kept.outcome === 'sending';
  return [
    write('message', [kept.id], kept),
    { table: 'upkeep', key: OWED + kept.id, value: isOwed ? kept.id : undefined },
  ];
}

export function save(writes: readonly Write[], context: Context): Promise<void> {
  return context.commit({ writes, topics: ['notification'] });
}

export async function allChoices(context: Context): Promise<Map<string, Choices>> {
  return new Map((await readAll(context, 'choices')).map((choices) => [choices.username, choices]));
}

export function preferredChannels({ channels = ['email'] }: User, choices?: Choices): ChannelName[] {
  return CHANNELS.filter((name) => choices?.channels[name] ?? channels.includes(name));
}
