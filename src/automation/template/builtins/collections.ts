import { remember } from '../../formats/remember.js';
import { allowSequence, allowText } from '../budget.js';
import { display } from '../display.js';
import { orderOf, same } from '../operators.js';
import { fail } from '../problem.js';
import { itemsOf, type Sequence } from '../sequences.js';
import { asBoolean, asSequence, asString, kindOf, needHash, needInteger, needString } from '../values.js';
import { taking, type Table, type Use } from './builtin.js';

/** Java's collator looks at spaces and hyphens only to break a tie. */
const GAPS = /[\s-]/g;

const collator = remember((locale: string) => new Intl.Collator(locale));

const unordered = (left: unknown, right: unknown): never =>
  fail(`${kindOf(left)} and ${kindOf(right)} have no order`);

function sort(sequence: Sequence, path: string[], { rendering }: Use): unknown[] {
  const texts = collator(rendering.settings.locale);
  const keyed = itemsOf(sequence, rendering.budget).map((item, index) => {
    const key = path.reduce(
      (value, name) => (value === undefined ? value : rendering.member(needHash(value), name)),
      item,
    );
    return { item, key: key ?? fail(`item ${index} has nothing to sort by`) };
  });
  keyed.sort(({ key: left }, { key: right }) => {
    rendering.budget.spend(2);
    const [first, second] = [asString(left), asString(right)];
    if (first !== undefined && second !== undefined)
      return texts.compare(first.replace(GAPS, ''), second.replace(GAPS, '')) || first.length - second.length;
    if (asBoolean(left) !== undefined && asBoolean(right) !== undefined) return Number(left) - Number(right);
    return orderOf(left, right) ?? unordered(left, right);
  });
  return keyed.map(({ item }) => item);
}

function indexOf(sequence: Sequence, step: 1 | -1, { args, rendering }: Use): number {
  const given = needInteger(args[1] ?? (step > 0 ? 0 : sequence.length));
  const start = step > 0 ? Math.max(given, 0) : Math.min(given, sequence.length - 1);
  for (let index = start; index >= 0 && index < sequence.length; index += step) {
    rendering.budget.spend(2);
    if (same(sequence.at(index), args[0], rendering)) return index;
  }
  return -1;
}

function extreme(sign: 1 | -1): Table<Sequence>[string] {
  return (sequence, { rendering }) =>
    itemsOf(sequence, rendering.budget).reduce((best, item) => {
      if (best === undefined || item === undefined) return best ?? item;
      return (orderOf(item, best) ?? unordered(item, best)) * sign > 0 ? item : best;
    }, undefined);
}

export const SEQUENCES: Table<Sequence> = {
  first: (sequence) => (sequence.length > 0 ? sequence.at(0) : undefined),
  last: (sequence) => (sequence.length > 0 ? sequence.at(sequence.length - 1) : undefined),
  sequence: (sequence) => sequence,
  reverse: (sequence, { rendering }) => itemsOf(sequence, rendering.budget).reverse(),
  min: extreme(-1),
  max: extreme(1),
  seq_contains: taking(1, 1, (sequence, use) => indexOf(sequence, 1, use) >= 0),
  seq_index_of: taking(1, 2, (sequence, use) => indexOf(sequence, 1, use)),
  seq_last_index_of: taking(1, 2, (sequence, use) => indexOf(sequence, -1, use)),
  sort: (sequence, use) => sort(sequence, [], use),
  sort_by: taking(1, 1, (sequence, use) =>
    sort(sequence, itemsOf(asSequence(use.args[0]) ?? use.args, use.rendering.budget).map(needString), use),
  ),

  join: taking(1, 3, (sequence, { args, rendering }) => {
    const [separator = '', ifEmpty = '', ending = ''] = args.map(needString);
    const texts = itemsOf(sequence, rendering.budget).flatMap((item) =>
      item === undefined ? [] : display(item, rendering),
    );
    allowText(texts.reduce((length, text) => length + text.length + separator.length, 0));
    return texts.length > 0 ? texts.join(separator) + ending : ifEmpty;
  }),

  chunk: taking(1, 2, (sequence, { args: [given, filler], rendering }) => {
    const size = needInteger(given);
    if (size < 1) fail('a chunk needs at least one item');
    const items = itemsOf(sequence, rendering.budget);
    if (filler !== undefined) {
      allowSequence(size);
      rendering.budget.spend(size);
      while (items.length % size > 0) items.push(filler);
    }
    return Array.from({ length: Math.ceil(items.length / size) }, (_, row) =>
      items.slice(row * size, (row + 1) * size),
    );
  }),
};
