import { asText, member } from '../../core/json.js';
import type { AutomationEvent } from '../context.js';

const PREFIX = 'pipeforce.event.';

/** The spellings of an event's topic: bare, and with the path or the app and workflow that it is about. */
export function topicsOf({ key, payload }: AutomationEvent): string[] {
  const side = payload.target ?? payload.origin;
  const path = key.startsWith('property.') ? (asText(member(side, 'path')) ?? asText(side)) : undefined;
  const workflow = key.startsWith('workflow.') ? [payload.appName, payload.workflowName] : [];
  const names = path?.split('/') ?? workflow.filter((name) => typeof name === 'string');
  const tails = [[], names, names.map((name) => name.replaceAll('.', '_'))];
  return [...new Set(tails.map((tail) => [PREFIX + withoutPrefix(key), ...tail].join('.').toLowerCase()))];
}

/** `*` is one word and `#` any number of them. The prefix may be left out. */
export function matchesTopic(pattern: string, topic: string): boolean {
  const text = pattern.trim().toLowerCase();
  return [topic, withoutPrefix(topic)].some((spelling) => matches(text.split('.'), spelling.split('.')));
}

function withoutPrefix(topic: string): string {
  return topic.startsWith(PREFIX) ? topic.slice(PREFIX.length) : topic;
}

/** Going back only to the latest `#` keeps the work within the product of the two lengths. */
function matches(pattern: readonly string[], words: readonly string[]): boolean {
  let [at, word, hashAt, hashWord] = [0, 0, -1, 0];
  while (word < words.length) {
    if (pattern[at] === '#') [hashAt, hashWord] = [at++, word];
    else if (pattern[at] === '*' || pattern[at] === words[word]) [at, word] = [at + 1, word + 1];
    else if (hashAt < 0) return false;
    else [at, word] = [hashAt + 1, ++hashWord];
  }
  return pattern.slice(at).every((rest) => rest === '#');
}
