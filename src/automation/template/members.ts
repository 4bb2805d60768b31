import { display } from './display.js';
import { fail } from './problem.js';
import type { Rendering } from './rendering.js';
import { itemsOf, Range } from './sequences.js';
import { asSequence, asString, isNumeric, mismatch, needHash, needInteger, NOTHING } from './values.js';

/** `target[key]`: a member of a hash, or an item or a slice of a sequence or string. */
export function readMember(target: unknown, key: unknown, rendering: Rendering): unknown {
  const name = asString(key);
  if (name !== undefined) return rendering.member(needHash(target), name);
  if (!isNumeric(key) && !(key instanceof Range)) mismatch('a string, number or range as the key', key);

  const sequence = target === NOTHING && key instanceof Range ? undefined : asSequence(target);
  if (sequence) {
    if (key instanceof Range) {
      const indexes = fit(key, sequence.length);
      return itemsOf(
        { length: indexes.length, at: (index) => sequence.at(indexes.at(index)) },
        rendering.budget,
      );
    }
    const index = needInteger(key);
    return index >= 0 && index < sequence.length ? (sequence.at(index) ?? undefined) : undefined;
  }

  const text = display(target, rendering);
  const { first, length, step } = fit(
    key instanceof Range ? key : new Range(needInteger(key), 1, 1),
    text.length,
  );
  if (step < 0 && length > 1) return length === 2 ? '' : fail('a string cannot be sliced backwards');
  return text.slice(first, first + length);
}

function fit(range: Range, size: number): Range {
  const { first, length, step, isAdaptive } = range;
  if (length === 0) return range;
  const outside = (index: number): never => fail(`the index ${index} is outside a length of ${size}`);
  if (first < 0 || first > (isAdaptive && step > 0 ? size : size - 1)) outside(first);
  const room = step > 0 ? size - first : first + 1;
  if (length <= room) return range;
  return isAdaptive ? new Range(first, room, step) : outside(range.at(length - 1));
}
