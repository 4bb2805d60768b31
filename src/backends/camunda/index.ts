import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import { httpBackend } from '../http.js';
import { lazyFetcher } from '../lazy-fetcher.js';
import type { EngineAddress } from './address.js';

export interface CamundaOptions extends EngineAddress {
  /** Who is signed in. The fallback's user, unless given. */
  user?: User;

  /** Who can be assigned a task, besides the engine's own users. The fallback's users, unless given. */
  users?: readonly User[];

  /** Answers all but the `workflow.*` commands: diagrams, forms and tags are read from it. HTTP unless given. */
  fallback?: Fetcher;
}

/** Runs the `workflow.*` commands on an engine with the REST API of Camunda 7. */
export function camundaBackend(options: CamundaOptions): Fetcher {
  const fallback = options.fallback ?? httpBackend();
  return lazyFetcher(async () => (await import('./backend.js')).openBackend({ ...options, fallback }));
}
