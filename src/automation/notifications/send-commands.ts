import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { isObject, member } from '../../core/json.js';
import type { Call, Command, Commands } from '../commands/command.js';
import { isTraced, markTraced, setTraced, shareOrigins, tracedAt } from '../pipeline/origin.js';
import { copyValue, isMap, textIn } from '../pipeline/values.js';
import { pathParameter } from '../store/parameters.js';
import { attachedFile, valueOf } from '../store/property.js';
import { getProperty } from '../store/reading.js';
import { filesIn } from './attachments.js';
import { FIELDS, readDraft, type Draft } from './draft.js';
import { send } from './send.js';
import {
  asUri,
  markComputed,
  markParameter,
  markRendered,
  markTemplate,
  markWritten,
  plainText,
  Written,
} from './written.js';

const HEADERS = [...FIELDS, 'subject', 'from', 'replyTo'];

/** These are filled in here, where the sender's words can still be told from the values among them. */
const verbatim = [...HEADERS, 'recipients', 'message', 'attachments', 'headers', 'body', 'input'];

const sending: Command = {
  verbatim,
  loaded: ['model'],
  readsVars: true,
  keepsBody: true,
  async run(call) {
    const isSimple = FIELDS.some((field) => field in call.parameters);
    return send(await completed(await (isSimple ? simpleDraft(call) : mimeDraft(call)), call), call.context);
  },
};

export const sendCommands: Commands = {
  'notification.send': sending,
  'notification.put': sending,
  'mail.send': sending,
  mail: sending,
  'property.send.delivery': { ...sending, run: deliverRecord },
};

async function simpleDraft(call: Call): Promise<Draft> {
  const { parameters } = call;
  const own = await markParameter('headers', call);
  const headers: Record<string, unknown> = isMap(own) ? own : {};
  for (const name of HEADERS) headers[name] = (await markParameter(name, call)) ?? headers[name];
  if (parameters.fromName && headers.from) {
    headers.from = `"${plainText(parameters.fromName).replace(/["<>\p{Cc}]/gu, '')}" <${plainText(headers.from)}>`;
  }
  const body = { contentType: parameters.contentType, content: await simpleContent(call) };
  return readDraft({ headers, body, attachments: await markParameter('attachments', call) });
}

async function simpleContent(call: Call): Promise<unknown> {
  const { parameters, message, isPiped, fill } = call;
  const given = parameters.message ?? (isPiped ? undefined : parameters.input);
  const isBody = given === undefined || (fill && typeof given === 'string' && /^[$#]\{body\}$/.test(given));
  if (isBody) {
    const text = await textIn(message.body);
    return text === undefined ? plainText(message.body) : markRendered(tracedAt(message, 'body', text));
  }
  const name = given === parameters.message ? 'message' : 'input';
  const isOwn = !isTraced(parameters) || tracedAt(parameters, name).origin?.isOwn;
  const isTemplate = isOwn && parameters.model !== undefined && typeof given === 'string' && !asUri(given);
  const content = await (isTemplate ? markTemplate(given, fill) : markParameter(name, call));
  return content instanceof Written ? content : plainText(content);
}

async function mimeDraft(call: Call): Promise<Draft> {
  const { parameters, isPiped, context } = call;
  if (parameters.headers) {
    const [headers, body] = [await markParameter('headers', call), await markParameter('body', call)];
    return readDraft({ headers, body, attachments: await markParameter('attachments', call) });
  }
  const { input } = parameters;
  const spelled = typeof input === 'string' && !isPiped && /^\s*\{/.test(input);
  const written = spelled ? await parseJson(input, 'The input of the notification') : copyValue(input);
  const given = isPiped
    ? written
    : await (spelled ? markWritten(written, call.trace) : markParameter('input', call));
  if (given instanceof Written && given.uri) {
    return readDraft(await markWritten(await context.fetch(given.uri), undefined));
  }
  const isComputed = isPiped === true || typeof written === 'string';
  return readDraft(isComputed ? markComputed(given) : given);
}

async function completed(draft: Draft, { parameters, message, context, fill }: Call): Promise<Draft> {
  if (!FIELDS.some((field) => [draft.headers.get(field)].flat().some((one) => plainText(one).trim()))) {
    throw new OmniError('config', 'The notification has no recipient: "to", "cc" and "bcc" are empty.');
  }
  const { model: given } = parameters;
  const uri = typeof given === 'string' && !fill ? asUri(given) : undefined;
  const value = uri ? await context.fetch(uri) : (given ?? {});
  const model =
    typeof value === 'string' ? await parseJson(value, uri ?? 'The model of the notification') : value;
  if (!isObject(model)) throw new OmniError('config', 'The model of the notification must be an object.');
  const { vars, body } = message;
  const payload = member(body, 'payload');
  return {
    ...draft,
    model: shareOrigins(model, { vars, body, ...model }),
    isTemplate: given !== undefined,
    payload,
  };
}

/** Mails the files of a record: its attachments, and those that its value holds or names. */
async function deliverRecord(call: Call): Promise<unknown> {
  const { parameters, context } = call;
  if (!parameters.recipients) throw new OmniError('config', 'The parameter "recipients" is missing.');
  const record = await getProperty(await pathParameter(call), context);
  const value = await valueOf(record);
  const asMail = shareOrigins(parameters, { ...parameters, message: parameters.message ?? '' });
  setTraced(asMail, 'to', tracedAt(parameters, 'recipients'));
  if (isTraced(parameters)) markTraced(asMail);
  const draft = await completed(await simpleDraft({ ...call, parameters: asMail }), call);
  const files = [
    ...(record.attachments ?? []).map(({ name }) => attachedFile(record, name)),
    ...filesIn(value),
  ];
  if (value instanceof Blob) files.push(value as File);
  else if (plainText(parameters.includeProperty) === 'true') {
    const name = typeof value === 'string' ? 'property.txt' : 'property.json';
    files.push(new File([record.content], name, { type: record.type.replace(/;.*/, '') }));
  }
  const model =
    parameters.model === undefined && isObject(value) ? { ...draft.model, ...value } : draft.model;
  return send({ ...draft, model, attachments: [...draft.attachments, ...files] }, context);
}
