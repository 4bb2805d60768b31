import { OmniError } from '../core/errors.js';
import { withTimeLimit } from '../core/time-limit.js';
import type { Fetcher, FetchInit } from '../core/uri/fetcher.js';
import { writeSeconds } from '../core/uri/write.js';
import type { Context } from './context.js';
import { WORKFLOW_FILES } from './workflow/relay.js';

/** `rest` is what follows `$uri:SCHEME:`. */
export type Scheme = (rest: string, init: FetchInit, context: Context) => Promise<unknown>;

const SCHEMES = new Map<string, () => Promise<Scheme>>([
  // Commands and pipelines
  ['command', async () => (await import('./pipeline/command-scheme.js')).commandScheme],
  ['pipeline', async () => (await import('./pipeline/pipeline-scheme.js')).pipelineScheme],

  // Properties and what is kept in them
  ['property', async () => (await import('./store/property-scheme.js')).property],
  ['template', async () => (await import('./store/file-schemes.js')).template],
  ['drive', async () => (await import('./store/file-schemes.js')).drive],
  ['attachment', async () => (await import('./store/file-schemes.js')).attachment],
  ['i18n', async () => (await import('./store/messages.js')).i18n],
  ['user', async () => (await import('./store/users.js')).user],
  ['secret', async () => (await import('./store/users.js')).secret],
]);

/** Answers a `$uri:` of ours, and hands any other URI to the fallback. */
export async function answer(uri: string, init: FetchInit, context: Context): Promise<unknown> {
  const { workflowEngine } = context.options;
  if (workflowEngine && uri.startsWith(WORKFLOW_FILES)) return ask(workflowEngine, uri, init, context);
  const [, name = '', rest = ''] = /^\$uri:([\w-]+):?(.*)$/s.exec(uri) ?? [];
  const scheme = await SCHEMES.get(name)?.();
  if (scheme) return scheme(rest, init, context);
  const { fallback } = context.options;
  if (!fallback) throw new OmniError('no-backend', `${uri}: nothing here answers this URI.`, { uri });
  return ask(fallback, uri, { signal: context.signal, ...init }, context);
}

/** An element limits its own wait. A pipeline may have nobody who waits for it. */
function ask(fetcher: Fetcher, uri: string, init: FetchInit, { allowance }: Context): Promise<unknown> {
  return allowance
    ? withTimeLimit(uri, () => fetcher(uri, init), writeSeconds(init.body))
    : fetcher(uri, init);
}
