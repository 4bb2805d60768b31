import type { ChannelName } from '../../core/notifications/commands.js';

/** A finished message, as a channel gets it. Its subject, addresses and headers hold no line break. */
export interface ChannelMessage {
  channel: ChannelName;
  locale: string;
  to: string[];
  cc: string[];
  /** For the envelope alone. These addresses are in no header and no content. */
  bcc: string[];
  subject: string;
  content: string;
  contentType: string;
  /** `from`, `reply-to` and the sender's own. */
  headers: Record<string, string>;
  /** The plain twin of an HTML content, if the sender wrote one. */
  text?: string;
  attachments?: { name: string; contentType: string; content: Blob }[];
}

/** A URL to post to, or a function that throws or rejects if it fails. */
export type Channel = string | ((message: ChannelMessage) => unknown);

/** A webhook reaches one chat, so a chat may have an entry of its own: `slack:sales`. */
export type Channels = Readonly<Partial<Record<ChannelName | `${'slack' | 'teams'}:${string}`, Channel>>>;

export function channelAt(route: string, channels: Channels = {}): Channel | undefined {
  const channel = Object.hasOwn(channels, route) ? channels[route as ChannelName] : undefined;
  return channel === '' ? undefined : (channel ?? undefined);
}
