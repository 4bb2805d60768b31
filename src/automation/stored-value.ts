import { isExact, setMember } from '../core/json.js';

/** The keys that lead from a value to one of its parts. */
export type Place = readonly string[];

/** The parts of a value that pass a test, each with its place. */
export function partsOf<Part>(value: unknown, isPart: (part: unknown) => part is Part): [Place, Part][] {
  const found: [Place, Part][] = [];
  const at: string[] = [];
  const holders = new Set<object>();
  const visit = (part: unknown): void => {
    if (isPart(part)) return void found.push([[...at], part]);
    if (typeof part !== 'object' || !part || ArrayBuffer.isView(part) || holders.has(part)) return;
    holders.add(part);
    for (const key of Object.keys(part)) {
      at.push(key);
      visit((part as Record<string, unknown>)[key]);
      at.pop();
    }
    holders.delete(part);
  };
  visit(value);
  return found;
}

export function isBlob(part: unknown): part is Blob {
  return part instanceof Blob;
}

/** Each Blob in a value, with its places: an upload is both a property's content and its attachment. */
export function blobsOf(value: unknown): Map<Blob, Place[]> {
  const blobs = new Map<Blob, Place[]>();
  for (const [at, blob] of partsOf(value, isBlob)) blobs.set(blob, [...(blobs.get(blob) ?? []), at]);
  return blobs;
}

/** Changes `value` in place. The result is `value` too, unless a part takes the place of the whole. */
export function putParts(value: unknown, parts: readonly (readonly [Place, unknown])[]): unknown {
  for (const [at, part] of parts) {
    const last = at.at(-1);
    if (last === undefined) return part;
    const holder = at.slice(0, -1).reduce((one, key) => (one as Record<string, unknown>)[key], value);
    setMember(holder as object, last, part);
  }
  return value;
}

/** `structuredClone`, but an exact number stays one, and a File keeps its name in Node too. */
export function cloneValue<Value>(value: Value): Value {
  const immutables = partsOf(value, (part) => isExact(part) || isBlob(part));
  return putParts(structuredClone(value), immutables) as Value;
}
