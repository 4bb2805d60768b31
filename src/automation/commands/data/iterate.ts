import { isExact } from '../../../core/json.js';
import { Pace, refuse } from '../../pipeline/allowance.js';
import { compileCode } from '../../pipeline/code.js';
import { namesOf, type Names } from '../../pipeline/message.js';
import { unwrapped } from '../../pipeline/scan.js';
import { holds, put } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import { isGiven, list, optionalCondition, requiredCode } from '../arguments.js';
import type { Call, Command } from '../command.js';
import { mapItems } from './each.js';

const MAX_PAIRS = 5_000_000;

/** A condition that starts with `a.x == b.y`, and cannot hold unless that does. */
const JOIN =
  /^\s*(\w+(?:\.\w+)+)\s*==\s*(\w+(?:\.\w+)+)\s*(?:$|(?:and\b|&&)(?![^]*(?:\bor\b|\|\||[?;]|[^=!<>]=[^=])))/i;

interface Loop {
  call: Call;
  names: Names;
  nameA: string;
  nameB: string;
}

export const iterate: Command = {
  defaultParameter: 'do',
  verbatim: ['where', 'do'],
  loaded: ['listA', 'listB'],
  async run(call) {
    const { parameters, message, context } = call;
    const where = optionalCondition(parameters, 'where');
    const action = requiredCode(parameters, 'do');
    const listA = await list(parameters, parameters.listA === undefined ? 'input' : 'listA');
    const name = optionalText(parameters, 'iterItemName') ?? 'item';
    const nameA = optionalText(parameters, 'iterItemNameA') ?? 'itemA';
    const nameB = optionalText(parameters, 'iterItemNameB') ?? 'itemB';
    const names = namesOf(message, { [name]: null, [nameA]: null, [nameB]: null });
    const partnersOfItem = await partners({ call, names, nameA, nameB }, listA.length);
    const pace = new Pace();
    let pairs = 0;

    await mapItems(listA, context, async (item, index) => {
      put(names, 'index', index);
      put(names, name, item);
      put(names, nameA, item);
      for (const partner of await partnersOfItem()) {
        if (++pairs > MAX_PAIRS) refusePairs();
        if (pairs % 1024 === 0) await pace.keep(context.signal);
        put(names, nameB, partner);
        if (!where || holds(await where(names, context))) await action(names, context);
      }
      // `do` may have assigned to the item as a whole.
      listA[index] = Object.is(names[name], item) ? names[nameA] : names[name];
    });
    return listA;
  },
};

/** What gives the items of `listB` to try for the current item. A join looks them up by their key. */
async function partners(loop: Loop, lengthA: number): Promise<() => Promise<readonly unknown[]>> {
  const { call, names, nameB } = loop;
  const { parameters, context } = call;
  const listB = parameters.listB === undefined ? [null] : [...(await list(parameters, 'listB'))];
  const keys = listB.length > 1 && lengthA > 1 && joinKeys(loop);
  if (!keys) {
    if (lengthA * listB.length > MAX_PAIRS) refusePairs();
    return () => Promise.resolve(listB);
  }
  const [keyA, keyB] = [compileCode(keys[0], '"where"'), compileCode(keys[1], '"where"')];
  const byKey = new Map<unknown, unknown[]>();
  await mapItems(listB, context, async (item) => {
    put(names, nameB, item);
    const key = bucketOf(await keyB(names, context));
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  });
  return async () => byKey.get(bucketOf(await keyA(names, context))) ?? [];
}

function joinKeys({ call: { parameters }, nameA, nameB }: Loop): [string, string] | undefined {
  const sides = JOIN.exec(isGiven(parameters.where) ? unwrapped(String(parameters.where)) : '')?.slice(1);
  const [keyA, keyB] = [nameA, nameB].map((name) => sides?.find((side) => side.startsWith(`${name}.`)));
  if (!keyA || !keyB) return undefined;
  const words = [nameA, nameB, ...keyA.split('.'), ...keyB.split('.')].join('|');
  const changesKey = new RegExp(`\\b(${words})\\b['"\\]\\s]*(=(?!=)|\\+\\+|--)`).test(String(parameters.do));
  return changesKey ? undefined : [keyA, keyB];
}

/** Values that may be equal share a bucket; `where` has the last word. */
function bucketOf(key: unknown): unknown {
  if (isExact(key)) return Number(key);
  return typeof key === 'object' || key === undefined ? null : key;
}

function refusePairs(): never {
  const advice = 'pairs. A "where" that starts with "itemA.x == itemB.y" tries only those that match';
  return refuse('the two lists make more than', MAX_PAIRS, advice);
}
