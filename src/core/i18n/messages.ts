import type { english } from './locales/en.js';
import type { texts as appTexts } from './packs/app/en.js';
import type { texts as notificationTexts } from './packs/notifications/en.js';
import type { texts as taskTexts } from './packs/tasks/en.js';
import type { texts as workflowTexts } from './packs/workflow/en.js';

/** The keys of `english` and of every pack. */
export type MessageKey =
  | keyof typeof english
  | keyof typeof appTexts
  | keyof typeof notificationTexts
  | keyof typeof taskTexts
  | keyof typeof workflowTexts;

/** A text with `{name}` placeholders, or one per plural category, chosen by the `count` value. */
export type Template = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type Catalogue<English = typeof english> = Record<keyof English, Template>;

export type Texts = Partial<Record<MessageKey, Template>>;

/** The texts of one element, which a page without that element never loads. English is among its languages. */
export type Pack = Readonly<Record<string, () => Promise<{ texts: Texts }>>>;

/** A `Date` stands for its day in UTC. */
export type MessageValues = Record<string, string | number | Date | readonly string[]>;

/** A catalogue entry with its values, or finished text from a config or a server. */
export type Message = { key: MessageKey; values?: MessageValues } | string;
