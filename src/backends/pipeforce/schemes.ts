import { OmniError } from '../../core/errors.js';
import { isObject } from '../../core/json.js';
import { encodeText } from '../../core/table/row-template.js';
import type { Fetcher, FetchInit } from '../../core/uri/fetcher.js';
import { httpBackend } from '../http.js';
import { Hub, type Call } from './hub.js';
import { signedInUser } from './identity.js';
import type { PipeforceOptions } from './index.js';
import { answerProperty } from './properties.js';
import { splitQuery } from './query.js';
import { HubTexts } from './texts.js';

type Scheme = (target: string, init: FetchInit & Call) => Promise<unknown>;

/** What only the local backend has. */
const LOCAL_COMMANDS =
  /^(store\.\w+|log\.(list|clear)|notification\.(inbox|read|preferences\.\w+|list|retry|resume))$/;

export function connect(options: PipeforceOptions): Fetcher {
  const hub = new Hub(options);
  const texts = new HubTexts(hub);
  const fallback = options.fallback ?? httpBackend();
  const resolve: Scheme = (_, { uri, method = 'get', as, signal }) => {
    if (method !== 'get') throw new OmniError('unsupported', `${uri} can only be read on a hub.`, { uri });
    return hub.command('resolve', { uri }, { uri, method, as, signal });
  };
  const schemes = new Map<string, Scheme>([
    ['property', (target, init) => answerProperty(hub, target, init)],
    ['command', (target, init) => runCommand(hub, target, init)],
    ['pipeline', (target, init) => runPipeline(hub, target, init)],
    ['i18n', (target, { uri }) => texts.answer(target, uri)],
    ['user', (target, init) => (target ? resolve(target, init) : signedInUser(hub, init))],
    [
      'template',
      (target, init) => (target.includes('/') ? answerProperty(hub, target, init) : resolve(target, init)),
    ],
    ['drive', resolve],
    ['attachment', resolve],
  ]);

  return async (uri, init = {}) => {
    const [, name = '', target = ''] = /^\$uri:([\w-]+):(.*)$/s.exec(uri) ?? [];
    const scheme = schemes.get(name);
    return scheme ? scheme(target, { ...init, uri }) : fallback(uri, init);
  };
}

async function runCommand(hub: Hub, target: string, init: FetchInit & Call): Promise<unknown> {
  const { uri, body, method = 'get' } = init;
  const { name, query } = splitQuery(target);
  if (LOCAL_COMMANDS.test(name))
    throw new OmniError('unsupported', `A hub has no command "${name}".`, { uri });
  const isInput = body !== undefined && (body instanceof Blob || !isObject(body));
  if (isInput) return hub.send(`command/${encodeText(name)}`, query, { ...init, method: 'post' });

  const parameters = { ...query, ...body };
  if (name.startsWith('workflow.')) return (await import('./workflow.js')).run(hub, name, parameters, init);
  return hub.command(name, parameters, { ...init, method });
}

/** A GET would fetch a pipeline's source, so each run is a POST. */
function runPipeline(hub: Hub, target: string, init: FetchInit & Call): Promise<unknown> {
  const { uri, body } = init;
  const { name, query } = splitQuery(target);
  const segments = name.split('/');
  if (segments.includes('..')) throw new OmniError('uri', `${uri} is not the path of a pipeline.`, { uri });
  if (name)
    return hub.send(`pipeline:${segments.map(encodeText).join('/')}`, query, { ...init, method: 'post' });
  if (body === undefined) return hub.command('resolve', { uri }, { ...init, method: 'post' });
  const source = typeof body === 'string' ? new Blob([body], { type: 'application/yaml' }) : body;
  return hub.send('pipeline', query, { ...init, method: 'post', body: source });
}
