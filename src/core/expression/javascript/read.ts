import { isExact } from '../../json.js';
import type { Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';
import { Builtin, type Methods } from './builtin.js';
import { toText } from './convert.js';
import { arrayMethods } from './library/array.js';
import { dateMethods } from './library/date.js';
import { exactNumberMethods, numberMethods } from './library/number.js';
import { objectMethods } from './library/object.js';
import { promiseMethods } from './library/promise.js';
import { regExpMethods } from './library/regexp.js';
import { setMethods } from './library/set.js';
import { stringMethods } from './library/string.js';
import { hasOwn } from './write.js';

/** All that code can see of a type, beside the own members of texts, arrays and objects. */
interface Type {
  is(value: unknown): boolean;
  methods?: Methods<never>;
  fields?: string[];
}

const TYPES: Type[] = [
  { is: (value) => typeof value === 'string', methods: stringMethods },
  { is: (value) => typeof value === 'number', methods: numberMethods },
  { is: isExact, methods: exactNumberMethods },
  { is: (value) => typeof value === 'boolean', methods: objectMethods },
  { is: Array.isArray, methods: arrayMethods },
  { is: isRecord, methods: objectMethods },
  { is: (value) => value instanceof Date, methods: dateMethods },
  {
    is: (value) => value instanceof RegExp,
    methods: regExpMethods,
    fields: ['source', 'flags', 'lastIndex'],
  },
  { is: (value) => value instanceof Set, methods: setMethods, fields: ['size'] },
  { is: (value) => value instanceof Promise, methods: promiseMethods },
  {
    is: (value) => value instanceof Error,
    methods: objectMethods,
    fields: ['name', 'message', 'code', 'status'],
  },
];

export function read(target: unknown, key: unknown, run: Run): unknown {
  const name = toText(key, run);
  if (isNothing(target)) throw new TypeError(`cannot read "${name}" of ${target}`);
  if (hasOwn(target, name)) return target[name];
  if (target instanceof Builtin) return own(target.abilities.statics, name);
  const type = TYPES.find(({ is }) => is(target));
  if (type?.fields?.includes(name)) return (target as Record<string, unknown>)[name];
  const method = own(type?.methods, name);
  return method && new Builtin((args, caller) => method(target as never, args, caller));
}

function own<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
