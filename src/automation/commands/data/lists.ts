import { writeJson } from '../../../core/exact-number.js';
import { compareNumbers } from '../../../core/validation/compare-numbers.js';
import type { Code } from '../../pipeline/code.js';
import { namesOf } from '../../pipeline/message.js';
import { adoptOrigins } from '../../pipeline/origin.js';
import { asWords, holds, isMap, numberIn, put } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import {
  choice,
  count,
  list,
  optionalCode,
  optionalCondition,
  requiredCode,
  wrongParameter,
} from '../arguments.js';
import type { Call, Commands } from '../command.js';
import { mapItems } from './each.js';

interface Rated {
  item: unknown;
  key: unknown;
}

export const listCommands: Commands = {
  'data.list.filter': {
    defaultParameter: 'exclude',
    verbatim: ['exclude', 'include'],
    async run(call) {
      const include = optionalCondition(call.parameters, 'include');
      if (include && call.parameters.exclude !== undefined)
        throw wrongParameter('include', 'rules out "exclude"');
      const condition = include ?? optionalCondition(call.parameters, 'exclude');
      if (!condition) throw wrongParameter('exclude', 'is missing');
      const rated = await rate(call, condition);
      return itemsOf(
        rated.filter(({ key }) => holds(key) === Boolean(include)),
        call,
      );
    },
  },
  'data.list.limit': {
    defaultParameter: 'maxLength',
    run: async ({ parameters }) =>
      adoptOrigins(parameters.input, (await list(parameters)).slice(0, count(parameters, 'maxLength'))),
  },
  'data.list.distinct': {
    defaultParameter: 'by',
    verbatim: ['by'],
    run: async (call) =>
      adoptOrigins(
        call.parameters.input,
        (await groups(call, optionalCode(call.parameters, 'by'))).map(({ items }) => items[0]),
      ),
  },
  'data.list.group': {
    defaultParameter: 'by',
    verbatim: ['by'],
    run: (call) => groups(call, requiredCode(call.parameters, 'by')),
  },
  'data.list.sort': {
    defaultParameter: 'by',
    verbatim: ['by'],
    async run(call) {
      const sign = choice(call.parameters, 'order', ['asc', 'desc']) === 'asc' ? 1 : -1;
      const collator = new Intl.Collator(optionalText(call.parameters, 'locale') ?? 'en', { numeric: true });
      const rated = await rate(call, optionalCode(call.parameters, 'by'));
      return itemsOf(
        rated.sort((a, b) => compare(a.key, b.key, sign, collator)),
        call,
      );
    },
  },
};

function itemsOf(rated: readonly Rated[], { parameters }: Call): unknown[] {
  return adoptOrigins(
    parameters.input,
    rated.map(({ item }) => item),
  );
}

/** Each item with what `code` makes of it, or else with itself. */
async function rate({ parameters, message, context }: Call, code: Code | undefined): Promise<Rated[]> {
  const name = optionalText(parameters, 'iterItemName') ?? 'item';
  const names = namesOf(message, { [name]: null });
  return mapItems(await list(parameters), context, async (item, index) => {
    put(names, 'index', index);
    put(names, name, item);
    return { item, key: code ? await code(names, context) : item };
  });
}

async function groups(call: Call, by: Code | undefined): Promise<{ key: unknown; items: unknown[] }[]> {
  const found = new Map<string, { key: unknown; items: unknown[] }>();
  for (const { item, key } of await rate(call, by)) {
    const identity = writeJson(key ?? null, withSortedKeys);
    const group = found.get(identity) ?? { key, items: [] };
    group.items.push(item);
    found.set(identity, group);
  }
  return [...found.values()];
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isMap(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** Numbers come before text, empty values last in either order, and lists are compared item by item. */
function compare(a: unknown, b: unknown, sign: number, collator: Intl.Collator): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
      const order = compare(a[index], b[index], sign, collator);
      if (order) return order;
    }
    return 0;
  }
  if ((a ?? '') === '' || (b ?? '') === '') return Number((a ?? '') === '') - Number((b ?? '') === '');
  const [x, y] = [numberIn(a), numberIn(b)];
  if (x !== undefined && y !== undefined) return sign * compareNumbers(x, y);
  if (x !== undefined || y !== undefined) return x === undefined ? sign : -sign;
  return sign * collator.compare(asWords(a), asWords(b));
}
