import { parseJson } from '../documents/parse-json.js';
import { OmniError } from '../errors.js';
import { copyJson, isObject, keysOf, member, typeOf, type Json } from '../json.js';
import { refusalIn, saysFailed, withoutKeys } from '../uri/refusal.js';
import type { Field } from './field.js';
import type { Call } from './mapping-calls.js';

/** The data in the answer of a mapping or connector, or `null` for none. It throws where the answer is no data. */
export async function readMappingReply(
  answer: unknown,
  sent: Json | undefined,
  { id: uri, kind }: Call,
  root: Field,
): Promise<Json> {
  // Text in place of an object is a sign-in page, or JSON with comments.
  const isUnread = typeof answer === 'string' && isObject(sent);
  const reply = (isUnread ? await parseJson(answer, uri) : copyJson(answer)) ?? null;
  if (reply === null || !isObject(sent)) return reply;
  if (!isObject(reply))
    throw new OmniError('parse', `${uri}: the reply is a JSON ${typeOf(reply)}, not the form's data.`, {
      uri,
    });

  const isOurs = (key: string): boolean => member(sent, key) !== undefined || root.child(key) !== undefined;
  if (saysFailed(withoutKeys(reply, isOurs))) throw refusalIn(reply, uri);
  // A mapping's reply replaces the data, so this one would erase every entry.
  if (kind === 'mapping' && keysOf(reply).length && !keysOf(reply).some(isOurs))
    throw new OmniError('parse', `${uri}: the reply has none of the form's fields.`, { uri, body: reply });
  return reply;
}
