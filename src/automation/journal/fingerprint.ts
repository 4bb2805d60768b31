import { isExact } from '../../core/json.js';

/** A step in a loop may be handed the whole list each time, so only the start of a large value counts. */
const MAX_PARTS = 2000;
const MAX_CHARACTERS = 20_000;

/** A short text that differs when the value does. It is not meant to withstand an attacker. */
export function fingerprint(value: unknown): string {
  let [low, high, parts] = [0x811c9dc5, 0x9747b28c, 0];
  const mix = (text: string): void => {
    for (let at = Math.min(text.length, MAX_CHARACTERS); at >= 0; at--) {
      const code = at ? text.charCodeAt(at - 1) : text.length;
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995);
    }
  };
  const visit = (part: unknown): void => {
    if (part instanceof Blob) mix(`file ${part.size}`);
    else if (typeof part !== 'object' || !part || isExact(part)) mix(`${typeof part} ${String(part)}`);
    else visitMembers(part);
  };
  const visitMembers = (part: object): void => {
    mix('{');
    const entries = Array.isArray(part) || part instanceof Uint8Array ? part.entries() : Object.entries(part);
    for (const [key, inner] of entries) {
      if (++parts > MAX_PARTS) return;
      mix(String(key));
      visit(inner);
    }
    mix('}');
  };
  visit(value);
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}
