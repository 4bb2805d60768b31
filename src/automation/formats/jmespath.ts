import jmespath from 'jmespath';
import { copyJson, isObject, type Json } from '../../core/json.js';
import { copyValue } from '../pipeline/values.js';

/** All that the library needs a map to inherit. */
const BARE = Object.create(null, {
  hasOwnProperty: {
    value(this: object, key: string) {
      return Object.hasOwn(this, key);
    },
  },
}) as object;

/** The result of a query, as a copy. `weigh` may refuse it before it is copied. */
export function search(data: unknown, query: string, weigh: (found: unknown) => void = copyValue): Json {
  // The library also finds inherited members, such as `constructor`. Few queries name one, so few pay for a copy.
  const namesInherited = query.match(/\w+/g)?.some((word) => word in Object.prototype);
  const found: unknown = jmespath.search(namesInherited ? withoutInherited(data) : data, query);
  weigh(found);
  return copyJson(found) ?? null;
}

function withoutInherited(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data), (_key, value: unknown) =>
    isObject(value) ? (Object.setPrototypeOf(value, BARE) as unknown) : value,
  );
}
