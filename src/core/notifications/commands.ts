export const CHANNELS = ['email', 'sms', 'slack', 'teams'] as const;

export type ChannelName = (typeof CHANNELS)[number];

/** A message as one of its recipients sees it. It names no other recipient. */
export interface InboxItem {
  id: string;
  /** ISO 8601, in UTC. */
  time: string;
  subject: string;
  content: string;
  contentType: string;
  read: boolean;
  /** The task that it is about. */
  taskId?: string;
}

export interface Inbox {
  total: number;
  unread: number;
  /** The newest first. */
  items: InboxItem[];
}

export interface Preferences {
  subscriptions: { name: string; title?: string; enabled: boolean }[];
  /** Those that the backend can deliver to. */
  channels: { name: ChannelName; enabled: boolean }[];
}

/** What `<omni-notifications>` asks of a backend, for whoever is signed in: each command's parameters and its reply. */
export interface NotificationCommands {
  'notification.inbox': [{ limit?: number }, Inbox];
  /** All unless `ids` is given. */
  'notification.read': [{ ids?: string[] }, null];
  'notification.preferences.get': [object, Preferences];
  /** Changes only what it names. */
  'notification.preferences.put': [Partial<Record<keyof Preferences, Record<string, boolean>>>, Preferences];
}
