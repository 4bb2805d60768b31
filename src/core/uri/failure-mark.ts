import { member } from '../json.js';

/** Some servers refuse with status 200 and `{ "success": false }` or the like. A record may have such a key too. */
export function hasFailureMark(reply: unknown): boolean {
  const { success, ok, status, error, errors } = Object(reply) as Record<string, unknown>;
  return (
    success === false ||
    ok === false ||
    /^(error|fail)/.test(String(status)) ||
    Boolean(error ?? member(errors, '0'))
  );
}
