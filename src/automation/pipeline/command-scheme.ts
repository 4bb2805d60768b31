import { toOmniError } from '../../core/errors.js';
import { isObject } from '../../core/json.js';
import type { Parameters } from '../commands/command.js';
import type { Scheme } from '../schemes.js';
import { queryValues, replyAs, splitCall } from './call-uri.js';
import { copyValue } from './values.js';

/** `$uri:command:NAME?k=v`. The body's members win over the query's. */
export const commandScheme: Scheme = async (rest, { body, as, signal }, context) => {
  const { target, query } = splitCall(rest);
  try {
    // A copy, since commands may change their input.
    const parameters = { ...queryValues(query), ...bodyParameters(copyValue(body)) };
    return await replyAs(as, await (signal ? context.with({ signal }) : context).run(target, parameters));
  } catch (thrown) {
    throw signal?.aborted ? thrown : toOmniError(thrown, `$uri:command:${target}`);
  }
};

function bodyParameters(body: unknown): Parameters {
  if (body === undefined || body === null) return {};
  return isObject(body) && !(body instanceof Blob) ? body : { input: body };
}
