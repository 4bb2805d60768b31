import { asText, member } from '../../core/json.js';
import type { AutomationEvent } from '../context.js';

const PREFIX = 'pipeforce.event.';

/** `pattern` is an event's key or a message topic, where `*` stands for one word and `#` for any number. */
export function matchesEvent(pattern: string, event: AutomationEvent): boolean {
  const parts = pattern.toLowerCase().split('.');
  return topicsOf(event).some((topic) => fits(parts, topic.toLowerCase().split('.')));
}

function topicsOf({ key, payload }: AutomationEvent): string[] {
  const keys = key === 'property.updated' ? [key, 'property.changed'] : [key];
  const path = asText(member(payload.target ?? payload.origin, 'path'));
  const workflow = [payload.appName, payload.workflowName].flatMap((name) => asText(name) ?? []).join('/');
  const subject = path ?? workflow;
  // A dot in a name is written as `_` in some topics, and kept in others.
  const endings = subject
    ? [subject, subject.replaceAll('.', '_')].map((text) => `.${text.replaceAll('/', '.')}`)
    : [];
  return keys.flatMap((name) => [name, ...['', ...endings].map((ending) => PREFIX + name + ending)]);
}

function fits(parts: readonly string[], words: readonly string[]): boolean {
  /** The numbers of words that the parts so far may have used up. */
  let used = [0];
  for (const part of parts) {
    const [least] = used;
    if (least === undefined) return false;
    used =
      part === '#'
        ? Array.from({ length: words.length - least + 1 }, (_, more) => least + more)
        : used.filter((at) => at < words.length && (part === '*' || part === words[at])).map((at) => at + 1);
  }
  return used.includes(words.length);
}
