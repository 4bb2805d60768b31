import type { Message, MessageKey } from '../i18n/messages.js';
import { isList, isObject, textOf, type Json, type JsonType } from '../json.js';
import type { Assertions } from '../schema/schema.js';
import type { KeyFault, ValueFault } from './fault.js';

const TYPE_KEYS: Record<JsonType, MessageKey> = {
  string: 'string',
  number: 'number',
  integer: 'integer',
  boolean: 'boolean',
  array: 'array',
  object: 'object',
  null: 'mustBeEmpty',
};

const FORMAT_KEYS = new Map<string | undefined, MessageKey>([
  ['email', 'email'],
  ['uri', 'uri'],
  ['url', 'uri'],
  ['uuid', 'uuid'],
  ['hostname', 'hostname'],
  ['date', 'date'],
  ['time', 'time'],
  ['iso-time', 'time'],
  ['date-time', 'dateTime'],
  ['iso-date-time', 'dateTime'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['bsn', 'bsn'],
]);

/** `value` only picks the message. It never appears in one, since it may be private. */
export function describeValueFault({ keyword, schema }: ValueFault, value: Json | undefined): Message {
  const { assertions } = schema;
  switch (keyword) {
    case 'type':
      return describeType(assertions, value);
    case 'const':
      return describeConstants([assertions.const ?? null]);
    case 'enum':
      return describeConstants(assertions.enum ?? []);
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
    case 'multipleOf':
      return {
        key: keyword,
        values: { limit: assertions.exact?.[keyword]?.digits ?? assertions[keyword] ?? 0 },
      };
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      return { key: keyword, values: { count: assertions[keyword] ?? 0 } };
    case 'contains':
    case 'minContains':
      return { key: 'minContains', values: { count: schema.minContains ?? 1 } };
    case 'maxContains':
      return { key: keyword, values: { count: schema.maxContains ?? 0 } };
    case 'format':
    case 'mask':
      return { key: FORMAT_KEYS.get(assertions.format) ?? 'format' };
    case 'pattern':
    case 'uniqueItems':
      return { key: keyword };
    case 'not':
    case 'false':
      return { key: 'notAllowed' };
  }
}

export function describeKeyFault({ keyword }: KeyFault): Message {
  const hasOwnWords = keyword === 'required' || keyword === 'uniqueItems' || keyword === 'propertyNames';
  return { key: hasOwnWords ? keyword : 'unexpected' };
}

function describeType(
  { type = [], enum: options, const: constant }: Assertions,
  value: Json | undefined,
): Message {
  if (value === null || value === undefined) return { key: 'required' };
  if (options) return describeConstants(options);
  if (constant !== undefined) return describeConstants([constant]);
  const [only = 'null', ...others] = type.filter((name) => name !== 'null');
  return { key: others.length > 0 ? 'wrongType' : TYPE_KEYS[only] };
}

function describeConstants(constants: readonly Json[]): Message {
  const [only] = constants;
  if (constants.length !== 1) return { key: 'enum' };
  if (typeof only === 'boolean') return { key: only ? 'mustBeTicked' : 'mustBeUnticked' };
  if (only === null || only === '') return { key: 'mustBeEmpty' };
  return isList(only) || isObject(only)
    ? { key: 'enum' }
    : { key: 'const', values: { expected: textOf(only) } };
}
