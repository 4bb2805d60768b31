import { OmniError } from '../core/errors.js';
import type { FetchInit } from '../core/uri/fetcher.js';
import type { Command } from './commands/command.js';
import { GROUPS } from './commands/index.js';
import type { AutomationOptions, Context } from './context.js';
import { publish } from './events.js';
import { answer } from './schemes.js';
import type { Storage } from './storage.js';

/** `announce` is told the topics of each commit. */
export function createContext(
  options: AutomationOptions,
  storage: Storage,
  announce: (topics: readonly string[]) => void = () => undefined,
): Context {
  const derive = (own: Partial<Context>): Context => {
    const context: Context = {
      options,
      storage,
      user: options.user,
      depth: 0,
      ...own,
      fetch: (uri: string, init?: FetchInit) => answer(uri, init ?? {}, context),
      async run(name, parameters = {}) {
        const command = await findCommand(name, options);
        if (!command) throw new OmniError('unsupported', `There is no command "${name}".`);
        return command.run({ parameters, message: { headers: {}, vars: {}, body: null }, context });
      },
      async commit(change) {
        await publish(change, context);
        if (change.topics?.length) announce(change.topics);
      },
      with: (changes) => derive({ ...own, ...changes }),
    };
    return context;
  };
  return derive({});
}

export async function findCommand(name: string, options: AutomationOptions): Promise<Command | undefined> {
  if (options.commands && Object.hasOwn(options.commands, name)) return options.commands[name];
  for (const [names, load] of GROUPS) {
    if (!names.test(name)) continue;
    const { commands } = await load();
    if (Object.hasOwn(commands, name)) return commands[name];
  }
  return undefined;
}
