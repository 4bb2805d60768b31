import { OmniError } from '../core/errors.js';
import type { FetchInit } from '../core/uri/fetcher.js';
import type { Command, Commands, Parameters } from './commands/command.js';
import { GROUPS } from './commands/index.js';
import type { AutomationOptions, Context } from './context.js';
import { publish } from './events.js';
import { answer } from './schemes.js';
import type { Storage } from './storage.js';
import { relayed } from './workflow/relay.js';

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
      command: (name) => findCommand(name, options),
      async run(name, parameters = {}) {
        const command = await findCommand(name, options);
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

/** The host's command of this name, else ours, else one that asks the fallback backend. */
async function findCommand(name: string, options: AutomationOptions): Promise<Command> {
  const hosted = commandIn(options.commands, name);
  if (hosted) return { ...hosted, readsVars: true, run: (call) => hosted.run(call) };
  if (options.workflowEngine && name.startsWith('workflow.')) return relayed(name, options.workflowEngine);
  for (const [names, load] of GROUPS) {
    if (!names.test(name)) continue;
    const group = await load();
    const command = commandIn(group.commands, name) ?? group.find?.(name);
    if (command) return command;
  }
  return { isUnknown: true, run: ({ parameters, context }) => runElsewhere(name, parameters, context) };
}

function commandIn(commands: Commands | undefined, name: string): Command | undefined {
  return commands && Object.hasOwn(commands, name) ? commands[name] : undefined;
}

async function runElsewhere(name: string, parameters: Parameters, context: Context): Promise<unknown> {
  const { options, signal } = context;
  const uri = `$uri:command:${encodeURIComponent(name).replaceAll('%3A', ':')}`;
  try {
    if (options.fallback) return await options.fallback(uri, { method: 'post', body: parameters, signal });
  } catch (thrown) {
    if (!(thrown instanceof OmniError && thrown.code === 'no-backend')) throw thrown;
  }
  const advice = 'Check its spelling. A command that needs a server runs only through a fallback backend.';
  throw new OmniError('unsupported', `There is no command "${name}" here. ${advice}`, { uri });
}
