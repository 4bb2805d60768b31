import type { PipelineMessage } from '../commands/command.js';
import { linkOrigins } from './origin.js';

/** What the names in an expression stand for. */
export type Names = Record<string, unknown>;

/** What a pipeline knows besides its message. */
const SURROUNDINGS = ['request', 'response', 'exception'] as const;

export type RunningMessage = PipelineMessage & Partial<Record<(typeof SURROUNDINGS)[number], unknown>>;

/** The names of the message, and `own`. An assignment to `body` reaches the message. */
export function namesOf(message: RunningMessage, own: Names = {}): Names {
  const names = { ...own };
  const link = (name: string, key: keyof RunningMessage): void => {
    if (Object.hasOwn(own, name)) return;
    Object.defineProperty(names, name, {
      get: () => message[key] ?? null,
      set: (value: unknown) => Object.assign(message, { [key]: value }),
      configurable: true,
    });
  };
  for (const key of ['body', 'vars', 'headers', ...SURROUNDINGS] as const) link(key, key);
  link('var', 'vars');
  linkOrigins(message, names);
  return names;
}

/** The names of the message as they are now: quicker to copy for each item of a list. */
export function plainNames({ body, vars, headers, request = null }: RunningMessage): Names {
  return { body, vars, var: vars, headers, request };
}
