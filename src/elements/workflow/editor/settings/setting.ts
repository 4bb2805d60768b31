import type { MessageKey } from '../../../../core/i18n/messages.js';
import { asText, type JsonObject } from '../../../../core/json.js';
import type { Subject } from '../subject.js';

/** What a setting's fields are drawn with. */
export interface Offer {
  readonly say: (key: MessageKey) => string;
  /** The property paths of the app's forms and pipelines. */
  readonly forms: readonly string[];
  readonly pipelines: readonly string[];
}

/** One or a few fields of the panel's form, and their place in the BPMN. */
export interface Setting {
  /** Each of them is a JSON Schema. */
  fields(offer: Offer): Record<string, object>;
  read(): Record<string, unknown>;
  write(data: JsonObject): void;
  /** Why the data cannot be written. */
  refusal?(data: JsonObject): { key: MessageKey; path: string } | undefined;
}

/** A text that is one of Camunda's attributes. */
export function attribute(subject: Subject, name: string, title: MessageKey, hint?: MessageKey): Setting {
  return {
    fields: ({ say }) => ({ [name]: { type: 'string', title: say(title), description: hint && say(hint) } }),
    read: () => ({ [name]: subject.text(`camunda:${name}`) }),
    write: (data) => subject.set({ [`camunda:${name}`]: asText(data[name]) }),
  };
}

/** Options that are named by the last part of their paths. */
export function pathOptions(paths: readonly string[]): object[] {
  return [...new Set(paths)].map((path) => ({
    const: path,
    title: path.replace(/^global\/app\/[^/]+\/(form|pipeline)\//, (folder) =>
      paths.every((other) => other.startsWith(folder)) ? '' : folder,
    ),
  }));
}
