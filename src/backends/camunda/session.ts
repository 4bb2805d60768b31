import type { Parameters } from '../../automation/commands/command.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import type { Definitions } from './definitions.js';
import type { Rest } from './rest.js';

/** What one command works with. */
export interface Session {
  rest: Rest;
  definitions: Definitions;
  user?: User;
  /** Everybody whom the fallback knows. */
  users(): Promise<readonly User[]>;
  /** Answers any URI: diagrams, tags, users and files. */
  fetch: Fetcher;
}

export type Handlers = Readonly<
  Record<string, (parameters: Parameters, session: Session) => Promise<unknown>>
>;
