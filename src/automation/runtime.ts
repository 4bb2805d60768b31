import { OmniError } from '../core/errors.js';
import { withTimeLimit } from '../core/time-limit.js';
import type { FetchInit } from '../core/uri/fetcher.js';
import type { Call, Command, Commands, Parameters } from './commands/command.js';
import { GROUPS } from './commands/index.js';
import type { AutomationOptions, Context } from './context.js';
import { publish } from './events.js';
import { answer } from './schemes.js';
import type { Storage } from './storage.js';
import { deliver } from './store/delivery.js';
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
      fetch(uri: string, init: FetchInit = {}) {
        const ask = (asker: Context): Promise<unknown> => answer(uri, init, asker);
        return context.recorder?.fetch(uri, init, context, ask) ?? ask(inner());
      },
      command: async (name) => recorded(name, await findCommand(name, options)),
      async run(name, parameters = {}) {
        const command = await context.command(name);
        return command.run({ parameters, message: { headers: {}, vars: {}, body: null }, context: inner() });
      },
      async commit(change) {
        await publish(change, context);
        if (change.topics?.length) announce(change.topics);
      },
      deliver: (eventKeys) => deliver(eventKeys, context),
      with: (changes) => derive({ ...own, ...changes }),
    };
    // What a command stores on the way, such as a file, is not yet its effect.
    const inner = (): Context => (own.checkpoint ? context.with({ checkpoint: undefined }) : context);
    return context;
  };
  return derive({});
}

/** In a pipeline, a command goes through the run's journal, and one that is not ours has a time limit. */
function recorded(name: string, found: Command): Command {
  const inTime = (call: Call): unknown =>
    call.context.allowance ? withTimeLimit(name, () => found.run(call), found.timeLimit) : found.run(call);
  const command = found.isHosted || found.isRemote ? { ...found, run: inTime } : found;
  const run = (call: Call): unknown =>
    call.context.recorder ? call.context.recorder.command(name, command, call) : command.run(call);
  return { ...command, run };
}

/** The host's command of this name, else ours, else one that asks the fallback backend. */
async function findCommand(name: string, options: AutomationOptions): Promise<Command> {
  const hosted = commandIn(options.commands, name);
  if (hosted) return { ...hosted, readsVars: true, isHosted: true, run: (call) => hosted.run(call) };
  if (options.workflowEngine && name.startsWith('workflow.')) return relayed(name, options.workflowEngine);
  for (const [names, load] of GROUPS) {
    if (!names.test(name)) continue;
    const group = await load();
    const command = commandIn(group.commands, name) ?? group.find?.(name);
    if (command) return command;
  }
  return {
    isUnknown: true,
    isRemote: true,
    run: ({ parameters, context }) => runElsewhere(name, parameters, context),
  };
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
