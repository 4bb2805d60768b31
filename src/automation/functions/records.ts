import { OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import type { Entry } from '../storage.js';

export const VERSION = 1;

/** An entry of the `functions` table, under the script's name. This is a stored format. */
export interface Deployment {
  version: number;
  name: string;
  code: string;
  /** New with each deployment, so that a worker in any tab knows when to load the script again. */
  edition: string;
  /** In milliseconds since 1970. */
  created: number;
  modified: number;
  /** `changing` while a hook runs. `removed` keeps a stored script from coming back before it is called. */
  status: 'changing' | 'ok' | 'error' | 'removed';
  statusMessage?: string;
  /** The stored script as it was last seen, unless there was none that deploys by itself. */
  seen?: { code: string; updated: number };
}

export async function readDeployment(
  name: string,
  { storage }: Context,
): Promise<Entry<Deployment> | undefined> {
  const entry = await storage.get<Deployment>('functions', name);
  if (entry && entry.value.version > VERSION) {
    throw new OmniError('storage', `${name} was deployed by a newer omni-elements, and is left as it is.`);
  }
  return entry;
}

export async function listDeployments({ storage }: Context): Promise<Deployment[]> {
  return (await storage.list<Deployment>('functions', '')).map(({ value }) => value);
}

/** Whether it was written, which it is not if another has changed the entry since that revision. */
export async function writeDeployment(
  key: string,
  value: Deployment | undefined,
  revision: number,
  context: Context,
): Promise<boolean> {
  try {
    await context.commit({ writes: [{ table: 'functions', key, value, revision }], topics: ['function'] });
    return true;
  } catch (thrown) {
    if (thrown instanceof OmniError && thrown.code === 'conflict') return false;
    throw thrown;
  }
}
