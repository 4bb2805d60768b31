import { OmniError, toOmniError } from '../errors.js';
import { asText, isList, member } from '../json.js';
import type { Fetcher, FetchInit } from '../uri/fetcher.js';
import { write } from '../uri/write.js';
import type { User } from '../user.js';
import type { WorkflowCommands } from '../workflow/commands.js';

export type CommandName = keyof WorkflowCommands;
export type CommandParameters<Name extends CommandName> = WorkflowCommands[Name][0];

const USER = '$uri:user:';

export const commandUri = (name: CommandName): string => `$uri:command:${name}`;

/** Runs the workflow commands of one backend, and learns which of them it lacks. */
export class WorkflowClient {
  private readonly lacking = new Set<CommandName>();

  constructor(readonly fetcher: () => Fetcher) {}

  /** A command counts as offered until it has been refused. */
  offers(name: CommandName): boolean {
    return !this.lacking.has(name);
  }

  /** Another backend has taken the place of this one. */
  forget(): void {
    this.lacking.clear();
  }

  /** The reply is `unknown`, since a host's own fetcher may answer anything. */
  async run<Name extends CommandName>(
    name: Name,
    body: CommandParameters<Name>,
    signal?: AbortSignal,
  ): Promise<unknown> {
    try {
      return await this.call(name, { method: 'post', body, signal });
    } catch (thrown) {
      throw toOmniError(thrown, commandUri(name));
    }
  }

  /** For a command that changes something. It has no signal: a write that is under way ends even if the user leaves. */
  change<Name extends CommandName>(name: Name, body: CommandParameters<Name>): Promise<unknown> {
    return write((_, init) => this.call(name, init), commandUri(name), { method: 'post', body });
  }

  /** Resolves to `undefined` if the backend lacks the command. */
  async ask<Name extends CommandName>(
    name: Name,
    body: CommandParameters<Name>,
    signal?: AbortSignal,
  ): Promise<unknown> {
    if (!this.offers(name)) return undefined;
    return this.run(name, body, signal).catch((thrown: unknown) => {
      if (this.offers(name)) throw thrown;
    });
  }

  /** Asked with no parameters, a command can be "not found", or have no answer, only because it does not exist. */
  async probe(name: 'workflow.tasks.count' | 'workflow.filter.list', signal: AbortSignal): Promise<unknown> {
    const reply = await this.ask(name, {}, signal).catch((thrown: unknown) => {
      if (toOmniError(thrown).status !== 404) throw thrown;
    });
    if (reply === undefined || reply === null) this.lacking.add(name);
    return reply;
  }

  async user(signal?: AbortSignal): Promise<User | undefined> {
    try {
      const reply = await this.fetcher()(USER, { signal });
      const username = asText(member(reply, 'username'));
      if (!username) return undefined;
      return { username, groups: namesIn(member(reply, 'groups')), roles: namesIn(member(reply, 'roles')) };
    } catch (thrown) {
      const error = toOmniError(thrown, USER);
      if (isUnsupported(thrown) || error.status === 404) return undefined;
      throw error;
    }
  }

  private async call(name: CommandName, init: FetchInit | undefined): Promise<unknown> {
    try {
      return await this.fetcher()(commandUri(name), init);
    } catch (thrown) {
      if (isUnsupported(thrown)) this.lacking.add(name);
      throw thrown;
    }
  }
}

export function namesIn(list: unknown): string[] {
  return isList(list) ? list.filter((name) => typeof name === 'string') : [];
}

export function listIn(reply: unknown, place: string, what: string): readonly unknown[] {
  if (isList(reply)) return reply;
  throw new OmniError('parse', `${place}: the reply is not an array of ${what}.`, { uri: place });
}

function isUnsupported(thrown: unknown): boolean {
  const { code } = Object(thrown) as { code?: unknown };
  return code === 'unsupported' || code === 'no-backend';
}
