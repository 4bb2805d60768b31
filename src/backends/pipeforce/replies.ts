import { fileText } from '../../core/documents/file-text.js';
import { isHtml, parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { asNumber, asText, isList, isObject, member, textOf, type Json } from '../../core/json.js';

/** The API names no status for an unknown command, so the words decide. */
const UNKNOWN_COMMAND = /CommandNotFound|(unknown|no such) command|command \S+ (was )?not found/i;

/** A success is the final body as it is: JSON, text or nothing. */
export async function readReply(reply: Blob, uri: string, as?: 'text'): Promise<unknown> {
  const text = await fileText(reply);
  if (text.trim() === '') return as ? text : null;
  const mayBeJson = reply.type.includes('json') || /^\s*[{[]/.test(text);
  const value = mayBeJson ? await parseJson(text, uri).catch(() => text) : text;
  const status = asNumber(member(value, 'statusCode'));
  if (member(value, 'status') === 'error' && status !== undefined) throw hubError(uri, status, value);
  return as ? text : value;
}

/** Tells of the URI that was asked for, and not of the request that was made for it. */
export function refusalOf(error: OmniError, uri: string, api: string): OmniError {
  if (error.status !== undefined) return hubError(uri, error.status, error.body);
  const message = `${uri}: ${error.message.replace(/https?:\/\/\S+/, () => api)}`;
  return new OmniError(error.code, message, { uri, cause: error, outcome: error.outcome });
}

/** Where the API promises an array. Some versions answer a single match without one. */
export function listOf(reply: unknown, uri: string): readonly Json[] {
  if (isList(reply)) return reply;
  if (reply === null) return [];
  if (isObject(reply)) return [reply];
  const text = textOf(reply as Json);
  const what = isHtml(text) ? 'an HTML page, probably to sign in' : `"${text.slice(0, 60)}"`;
  throw new OmniError('parse', `${uri}: the hub answered with ${what}, where JSON was expected.`, { uri });
}

function hubError(uri: string, status: number, body: unknown): OmniError {
  const detail = (key: string): string => textOf(member(member(body, 'value'), key));
  const words = [detail('message'), member(body, 'statusMessage'), member(body, 'message'), body]
    .map(asText)
    .find((text) => text && !isHtml(text));
  const place = [
    detail('pipelinePath') && `pipeline ${detail('pipelinePath')}`,
    detail('commandName') && `command ${detail('commandName')}`,
    detail('commandLine') && `line ${detail('commandLine')}`,
  ].filter(Boolean);
  const cause = words?.slice(0, 1000) ?? (status === 401 ? 'the token is missing or has expired.' : '');
  const where = place.length ? ` (${place.join(', ')})` : '';
  const message = `${uri}: the hub answered with status ${status}${where}${cause ? `: ${cause}` : '.'}`;
  const isUnknown = UNKNOWN_COMMAND.test(`${detail('type')} ${cause}`);
  return new OmniError(isUnknown ? 'unsupported' : 'status', message, { uri, status, body });
}
