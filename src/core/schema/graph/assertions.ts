import { isExact, isList, member, type JsonObject, type JsonType } from '../../json.js';
import type { Assertions, NumberLimit } from '../schema.js';
import type { Keyword } from './keyword.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const MASKED_FORMATS = new Set<unknown>(['date', 'time', 'date-time']);

export function isNullable(source: JsonObject): boolean {
  return source.nullable === true || source['x-nullable'] === true;
}

/** Adds a keyword to `assertions` if it is one. Their order stays that of the source. */
export function readAssertion(keyword: Keyword, source: JsonObject, assertions: Assertions): void {
  const { name, value } = keyword;
  const readLimit = (limit: NumberLimit): number => {
    if (isExact(value)) assertions.exact = { ...assertions.exact, [limit]: value };
    return (assertions[limit] = isExact(value) ? Number(value) : keyword.number());
  };
  switch (name) {
    case 'type':
      readType(keyword, source, assertions);
      if (selectsMany(source))
        assertions.type = assertions.type?.map((type) => (type === 'object' ? 'array' : type));
      return;
    case 'enum':
      assertions.enum = keyword.list();
      return;
    case 'const':
      assertions.const = value;
      return;
    case 'minimum':
      readLimit(source.exclusiveMinimum === true ? 'exclusiveMinimum' : name);
      return;
    case 'maximum':
      readLimit(source.exclusiveMaximum === true ? 'exclusiveMaximum' : name);
      return;
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      if (typeof value !== 'boolean') readLimit(name);
      return;
    case 'multipleOf':
      if (readLimit(name) <= 0) throw keyword.malformed('must be greater than 0');
      return;
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      assertions[name] = keyword.count();
      return;
    case 'pattern':
      keyword.pattern();
      assertions.pattern = keyword.text();
      return;
    case 'format':
      assertions.format = keyword.text();
      return;
    case 'mask':
      if (MASKED_FORMATS.has(source.format) || source.type === 'dateTime') assertions.mask = keyword.text();
      return;
    case 'uniqueItems':
      assertions.uniqueItems = keyword.flag();
  }
}

/** OmniSchema gives every instance select the type `object`, also one that stores a list. */
function selectsMany({ metadata }: JsonObject): boolean {
  return (member(metadata, 'omniselect_multiple') ?? member(metadata, 'Omniselect_multiple')) === true;
}

function readType(keyword: Keyword, source: JsonObject, assertions: Assertions): void {
  if (TYPES.includes(keyword.value as string) && !isNullable(source)) {
    assertions.type = [keyword.value as JsonType];
    return;
  }
  const names = isList(keyword.value) ? keyword.value : [keyword.value];
  if (names.length === 0) throw keyword.malformed('must name at least one type');
  const types: JsonType[] = [];
  for (const name of isNullable(source) ? [...names, 'null'] : names) {
    const type = (name === 'dateTime' ? 'string' : name) as JsonType;
    if (!TYPES.includes(type)) {
      throw keyword.malformed(`is ${JSON.stringify(name)}, which is none of ${TYPES.join(', ')}`);
    }
    if (!types.includes(type)) types.push(type);
  }
  assertions.type = types;
  if (names.includes('dateTime')) assertions.format ??= 'date-time';
}
