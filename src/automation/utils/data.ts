import { append, store } from '../../core/expression/java/collection-methods.js';
import { needIndex, needInteger, needMap, needText } from '../../core/expression/java/convert.js';
import type { Method } from '../../core/expression/java/method.js';
import { admit } from '../../core/expression/java/values.js';
import type { Run } from '../../core/expression/run.js';
import { isRecord } from '../../core/expression/values.js';
import { isExact, member } from '../../core/json.js';
import { lazily, withJson } from './arguments.js';
import type { Caller, Util } from './util.js';

const withJmesPath = lazily(() => import('../formats/jmespath.js'));

export const util: Util = {
  get: [2, 2, (_, [data, path], run) => valueAt(data, needText(path, run))],
  has: [2, 2, (_, [data, path], run) => valueAt(data, needText(path, run)) !== undefined],
  set: [
    3,
    3,
    (_, [data, path, value], run) => setAt(data ?? run.made({}), keysOf(needText(path, run)), value, run),
  ],
  put: [
    3,
    3,
    (_, [map, key, value], run) => setAt(needMap(map ?? run.made({})), [needText(key, run)], value, run),
  ],
  keys: [1, 1, (_, [data], run) => run.made(isRecord(data) ? Object.keys(data) : [])],
  select: [2, Infinity, select],
  size: [1, 1, (_, [value], run) => sizeOf(value, run)],
  isEmpty: [1, 1, (_, [value], run) => sizeOf(value, run) === 0],
  emptyObject: [0, 0, (_, __, run) => run.made({})],
  emptyList: [0, 0, (_, __, run) => run.made([])],
  integerList: [
    2,
    2,
    (_, [first, last], run) => {
      const start = needInteger(first);
      const length = needInteger(last) - start + 1;
      run.budget.allowList(length);
      return run.made(Array.from({ length }, (_, index) => start + index));
    },
  ],
  type: [1, 1, (_, [value]) => typeOf(value)],
  isType: [2, 2, (_, [value, type], run) => typeOf(value) === needText(type, run).toUpperCase()],
  isArray: is('ARRAY'),
  isBoolean: is('BOOLEAN'),
  isNumber: is('NUMBER'),
  isObject: is('OBJECT'),
  isString: is('STRING'),
  isNull: is('NULL'),
  jmespath: [
    2,
    2,
    (_, [data, query], run) =>
      withJmesPath(({ search }) =>
        withJson(data, (json) => search(json, needText(query, run), (found) => run.budget.weigh(found))),
      ),
  ],
};

function keysOf(path: string): string[] {
  return path
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\./, '')
    .split('.');
}

function valueAt(data: unknown, path: string): unknown {
  const own = member(data, path);
  return own === undefined ? keysOf(path).reduce(member, data) : own;
}

function setAt(holder: unknown, [key = '', ...rest]: string[], value: unknown, run: Run): unknown {
  const existing = member(holder, key) ?? undefined;
  const child = rest.length === 0 ? value : setAt(existing ?? (rest[0] === '0' ? [] : {}), rest, value, run);
  if (rest.length > 0 && child === existing) return holder;
  if (!Array.isArray(holder)) store(needMap(holder), key, child, run);
  else if (needIndex(key, holder.length) === holder.length) append(holder, [child], run);
  else holder[Number(key)] = admit(child, holder, run);
  return holder;
}

async function select({ evaluate }: Caller, [input, ...selectors]: unknown[], run: Run): Promise<unknown> {
  const entries: [string, unknown][] = [];
  const data = await withJson(input);
  for (const selector of selectors.flat()) {
    const [source = '', alias] = needText(selector, run)
      .trim()
      .split(/\sAS\s/i);
    const value = await evaluate(source, data);
    if (alias === undefined && selectors.flat().length === 1) return value;
    entries.push([(alias ?? source.slice(source.lastIndexOf('.') + 1)).trim(), value]);
  }
  return run.made(Object.fromEntries(entries));
}

function sizeOf(value: unknown, run: Run): number {
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Blob) return value.size;
  return isRecord(value) ? run.made(Object.keys(value)).length : Number(value !== null);
}

function typeOf(value: unknown): string {
  if (value === null) return 'NULL';
  if (isExact(value)) return 'NUMBER';
  return Array.isArray(value) ? 'ARRAY' : (typeof value).toUpperCase();
}

function is(type: string): Method<Caller> {
  return [1, 1, (_, [value]) => typeOf(value) === type];
}
