import jmespath from 'jmespath';
import { OmniError } from '../../core/errors.js';
import { isStackOverflow } from '../../core/expression/failure.js';
import { copyJson, isObject, type Json } from '../../core/json.js';
import { queryExactly } from '../../core/query-numbers.js';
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
  try {
    const found = queryExactly(data, query, (plain, text) =>
      jmespath.search(namesInherited ? withoutInherited(plain) : plain, text),
    );
    weigh(found);
    return copyJson(found) ?? null;
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    throw new OmniError('limit', 'The JMESPath query or its data is nested too deeply.', { cause });
  }
}

function withoutInherited(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data), (_key, value: unknown) =>
    isObject(value) ? (Object.setPrototypeOf(value, BARE) as unknown) : value,
  );
}
