import { OmniError } from '../../core/errors.js';
import { detectTraced } from '../escaping/json.js';
import { own, setOrigin, shareOrigins, tracedAt, type Traced } from './origin.js';
import { isMap, kindOf } from './values.js';

/** A list of its own, so that a round may add to the original without making the loop endless. */
export function itemsOf(given: Traced): unknown[] {
  const source = detectTraced(given).value ?? [];
  if (Array.isArray(source)) return shareOrigins(source, [...(source as unknown[])]);
  if (isMap(source)) {
    return Object.entries(source).map(([key, value]) => {
      const entry = { key, value };
      setOrigin(entry, 'value', tracedAt(source, key).origin);
      return entry;
    });
  }
  if (typeof source !== 'string')
    throw new OmniError('pipeline', `"in" is ${kindOf(source)}, not a list, a map or text with commas.`);
  const items = source.split(',').flatMap((item) => item.trim() || []);
  if (given.origin?.isOwn) own(items);
  return items;
}
