import { member, type Json } from '../json.js';
import type { Matcher } from '../validation/matcher.js';
import { annotation, forbids, includesOf, partsOf, propertyParts, reachable, typesOf } from './parts.js';
import type { Schema } from './schema.js';

/** A field that an `if` tests. While it is absent, JSON Schema lets any test of it pass. */
export interface Question {
  readonly keys: readonly string[];
  /** It has a default, or is a checkbox or list, and so shows an answer even now. That one fails the test. */
  readonly showsNo?: boolean;
}

/** The absent field that alone lets `value` pass `condition`, if there is one. */
export function openQuestion(
  condition: Schema,
  holders: readonly Schema[],
  value: Json | undefined,
  matches: Matcher,
): Question | undefined {
  for (const { properties, anyOf, oneOf } of partsOf(condition)) {
    for (const [key, test] of properties ?? []) {
      const answer = member(value, key);
      if (partsOf(test).some((part) => part.properties)) {
        const inner = openQuestion(test, propertyParts(holders, key), answer, matches);
        if (inner) return { ...inner, keys: [key, ...inner.keys] };
      } else if (answer === undefined && !forbids(test)) {
        const shown = shownWhileAbsent(propertyParts(holders, key));
        if (shown === undefined || !matches(test, shown))
          return { keys: [key], showsNo: shown !== undefined };
      }
    }
    const open = (anyOf ?? oneOf ?? [])
      .filter((branch) => matches(branch, value ?? {}))
      .map((branch) => openQuestion(branch, holders, value, matches));
    if (open.length && open.every(Boolean)) return open[0];
  }
  return undefined;
}

function shownWhileAbsent(schemas: readonly Schema[]): Json | undefined {
  const [type] = schemas.some(({ oneOf }) => oneOf) ? [] : (typesOf(schemas) ?? []);
  return annotation(schemas, 'default') ?? (type === 'boolean' ? false : type === 'array' ? [] : undefined);
}

/** The keys that a schema describes or requires, also within `anyOf`, `oneOf` and `not`. */
export function keysNamedBy(schema: Schema): string[] {
  const within = (outer: Schema): Schema[] =>
    includesOf(outer).concat(outer.anyOf ?? [], outer.oneOf ?? [], outer.not ?? []);
  return [...reachable([schema], within)].flatMap(({ properties, required = [] }) => [
    ...(properties?.keys() ?? []),
    ...required,
  ]);
}
