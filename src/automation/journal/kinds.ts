import type { Call, Command } from '../commands/command.js';
import type { AutomationOptions } from '../context.js';
import { WORKFLOW_FILES } from '../workflow/relay.js';

/**
 * - `own`: it reads the store, and may commit to it.
 * - `request`: it reads from the web.
 * - `once`: it changes nothing, but takes time or shows in the console.
 * - `script`: it may read the clock, change the message, and make calls of its own.
 * - `outside`: it may have an effect that the store cannot see.
 */
export type CallKind = 'own' | 'request' | 'once' | 'script' | 'outside';

/** These only compute, or make calls that are recorded in their turn. Each pass runs them anew. */
const COMPUTING =
  /^(assert|error|eval|set|vars?|body|resolve|datetime)$|^(body|set|var|content|pipeline)\.|^data\.(?!encrypt$)|^transform\./;
const OUTSIDE = /^http\.(?!get$)|^(function\.(?!get$)|test\.run$)|:/;
const UNPREDICTABLE_SCRIPT = /Date|random|timestamp|^\s*\$?uri:/;
const OWN_SCHEME = /^\$uri:(property|template|drive|attachment|i18n|user)\b/;

export function kindOfCommand(name: string, command: Command, { parameters }: Call): CallKind | undefined {
  if (command.isHosted || command.isRemote || OUTSIDE.test(name)) return 'outside';
  if (name === 'script.run') {
    const { script } = parameters;
    return typeof script === 'string' && !UNPREDICTABLE_SCRIPT.test(script) ? undefined : 'script';
  }
  if (COMPUTING.test(name)) return undefined;
  if (name === 'http.get') return 'request';
  return name === 'wait' || name === 'log' ? 'once' : 'own';
}

/** A secret is never recorded. The calls of a command or pipeline are, one by one. */
export function kindOfFetch(uri: string, method: string, options: AutomationOptions): CallKind | undefined {
  if (/^\$uri:(command|pipeline|secret)(?![\w-])/.test(uri)) return undefined;
  const isRelayed = options.workflowEngine && uri.startsWith(WORKFLOW_FILES);
  return method === 'get' || (OWN_SCHEME.test(uri) && !isRelayed) ? 'own' : 'outside';
}

/** Every step is handed the body. It counts only where it may be what is sent. */
export function usedParameters({ parameters, isPiped }: Call, kind: CallKind): unknown {
  const isUsed = !isPiped || (kind === 'outside' && !('body' in parameters || 'args' in parameters));
  return isUsed ? parameters : { ...parameters, input: undefined };
}
