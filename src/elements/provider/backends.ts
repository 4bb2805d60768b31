import { camundaBackend } from '../../backends/camunda/index.js';
import { localBackend, type LocalOptions } from '../../backends/local/index.js';
import { pipeforceBackend, type PipeforceOptions } from '../../backends/pipeforce/index.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { isList, isObject, member } from '../../core/json.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';

/** What a provider's attributes say, with their JSON parsed. */
export interface BackendSettings {
  store?: string;
  files?: string;
  pyodide?: string;
  python?: LocalOptions['python'];
  pipeforce?: string;
  token?: PipeforceOptions['token'];
  camunda?: string;
  user?: User;
  users?: readonly User[];
  channels?: Readonly<Record<string, string>>;
  secrets?: Readonly<Record<string, string>>;
}

export type Given = Partial<Record<keyof BackendSettings, unknown>>;

type Layer = [
  turnedOnBy: (keyof BackendSettings)[],
  make: (settings: BackendSettings & { workflowEngine?: Fetcher }, fallback: Fetcher) => Fetcher,
];

/** Each backend hands what is not its own to the one before it. */
const LAYERS: readonly Layer[] = [
  [
    ['store', 'files'],
    // A hub takes this one's place, so that no record stays in the browser by mistake.
    ({ store = '', pipeforce, ...rest }, fallback) =>
      pipeforce ? fallback : localBackend({ ...rest, name: store || undefined, fallback }),
  ],
  [
    ['pipeforce'],
    ({ pipeforce: url, token }, fallback) => (url ? pipeforceBackend({ url, token, fallback }) : fallback),
  ],
  [
    ['camunda'],
    ({ camunda: url, user, users, pipeforce }, fallback) =>
      url ? camundaBackend({ url, fallback, ...(!pipeforce && { user, users }) }) : fallback,
  ],
];

/** Nothing if no backend is turned on. An attribute that cannot be read fails each call, so that it is shown. */
export function backendFor(given: Given, fallback: Fetcher): Fetcher | undefined {
  const layers = LAYERS.filter(([names]) => names.some((name) => (given[name] ?? undefined) !== undefined));
  if (!layers.length) return undefined;
  try {
    const settings = settingsOf(given);
    // A local pipeline's workflow commands go back up to the engine.
    const workflowEngine: Fetcher | undefined = settings.camunda ? (uri, init) => top(uri, init) : undefined;
    const top = layers.reduce((below, [, make]) => make({ ...settings, workflowEngine }, below), fallback);
    return top;
  } catch (thrown) {
    return () => Promise.reject(toOmniError(thrown));
  }
}

function settingsOf(given: Given): BackendSettings {
  const isUser = (value: unknown): boolean => typeof member(value, 'username') === 'string';
  const read = (name: keyof Given, expected: string, fits: (value: unknown) => boolean): unknown => {
    const written = given[name] ?? '';
    if (written === '') return undefined;
    try {
      const value: unknown = typeof written === 'string' ? JSON.parse(written) : written;
      if (fits(value)) return value;
    } catch {
      // The parser's message would quote the secrets.
    }
    throw new OmniError('config', `<omni-provider>: "${name}" must be ${expected}.`);
  };
  const users = read(
    'users',
    'a JSON array of objects with a "username"',
    (all) => isList(all) && all.every(isUser),
  ) as User[] | undefined;
  const name =
    typeof given.user === 'string' && /^\s*[^\s{]/.test(given.user) ? given.user.trim() : undefined;
  return {
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)),
    users,
    user: name
      ? (users?.find(({ username }) => username === name) ?? { username: name })
      : read('user', 'a name, or a JSON object with a "username"', isUser),
    channels: read('channels', 'a JSON object', isObject),
    python: read('python', 'a JSON object', isObject),
    secrets: read('secrets', 'a JSON object', isObject),
  } as BackendSettings;
}
