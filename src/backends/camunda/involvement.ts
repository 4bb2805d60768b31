import { path, type Rest } from './rest.js';
import { HIDDEN, type TypedValues } from './variables.js';

/** The engine knows who is linked to a task. Who took part in its process is kept in one hidden variable for each. */
export function involvementName(username: string): string {
  return `${HIDDEN}involved:${username}`;
}

export function involving(...usernames: (string | undefined)[]): TypedValues {
  return Object.fromEntries(
    usernames.flatMap((name) => (name ? [[involvementName(name), { type: 'Boolean', value: true }]] : [])),
  );
}

/** For after a step has succeeded, which must not be reported as failed for want of this mark. */
export async function involve(
  processInstanceId: string,
  rest: Rest,
  username: string | undefined,
): Promise<void> {
  if (!username || !processInstanceId) return;
  const change = { modifications: involving(username) };
  await rest.post(path`process-instance/${processInstanceId}/variables`, change).catch(() => undefined);
}
