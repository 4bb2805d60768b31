import { readJson } from '../../core/exact-number.js';
import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import type { FieldError } from '../../core/form/validate.js';
import { loadTranslator } from '../../core/i18n/translator.js';
import { copyJson, isObject, type Json } from '../../core/json.js';
import { loadSchema } from '../../core/schema/graph/load.js';
import { resolveReference } from '../../core/uri/reference.js';
import { loadValidator } from '../../core/validation/validator.js';
import { textIn } from '../pipeline/values.js';
import { optionalText } from '../store/parameters.js';
import { flag, isGiven, wrongParameter } from './arguments.js';
import type { Call, Command, Commands } from './command.js';

const ERRORS_IN_MESSAGE = 10;

const DRAFTS = new Map([
  ['V4', 'http://json-schema.org/draft-04/schema#'],
  ['V6', 'http://json-schema.org/draft-06/schema#'],
  ['V7', 'http://json-schema.org/draft-07/schema#'],
  ['V201909', 'https://json-schema.org/draft/2019-09/schema'],
  ['V202012', 'https://json-schema.org/draft/2020-12/schema'],
]);

const validate: Command = {
  defaultParameter: 'schema',
  async run(call) {
    const errors = await errorsOf(call);
    const throws = flag(call.parameters, 'throwException');
    // As a guard in a pipeline, it lets the body pass.
    if (errors.length === 0) return throws && call.isPiped ? undefined : { status: 'ok' };
    const named = errors
      .slice(0, ERRORS_IN_MESSAGE)
      .map(({ path, message }) => (path ? `${path}: ${message}` : message));
    const message =
      named.join(' ') + (errors.length > named.length ? ` And ${errors.length - named.length} more.` : '');
    if (!throws) return { status: 'error', message, errors };
    const body = { type: 'validation', message, errors };
    throw new OmniError('pipeline', `The input is not valid. ${message}`, { status: 400, body });
  },
};

export const commands: Commands = { 'json.validate': validate, 'validate.json': validate };

async function errorsOf(call: Call): Promise<FieldError[]> {
  const { input = null, schema } = call.parameters;
  const text = await textIn(input);
  let value = copyJson(input) ?? null;
  if (text !== undefined && (!isGiven(schema) || input !== text || /^\s*[{[]/.test(text))) {
    try {
      value = readJson(text.replace(/^\uFEFF/, '')) as Json;
    } catch (cause) {
      return [{ path: '', message: `It is not JSON: ${(cause as Error).message}.` }];
    }
  }
  if (!isGiven(schema)) return [];
  const { document, uri } = await schemaOf(call);
  const [graph, translator] = await Promise.all([
    loadSchema(document, { uri, fetcher: call.context.fetch }),
    loadTranslator('en'),
  ]);
  // The interpreter needs no eval, and for one document it is done before a compiler would be.
  const validator = await loadValidator(graph, { eval: false });
  return validator(value).map(({ path, message }) => ({ path, message: translator.say(message) }));
}

async function schemaOf({ parameters, context }: Call): Promise<{ document: unknown; uri?: string }> {
  const { schema } = parameters;
  const isUri = typeof schema === 'string' && !/^\s*(\{|true$|false$)/.test(schema);
  const uri = isUri ? resolveReference(schema, { role: 'document' }) : undefined;
  const found = uri ? await context.fetch(uri) : schema;
  const document = typeof found === 'string' ? await parseJson(found, uri ?? 'The schema') : found;
  const version = optionalText(parameters, 'version')?.toUpperCase();
  if (version && !DRAFTS.has(version))
    throw wrongParameter('version', `must be ${[...DRAFTS.keys()].join(' or ')}`);
  return {
    uri,
    document: version && isObject(document) ? { $schema: DRAFTS.get(version), ...document } : document,
  };
}
