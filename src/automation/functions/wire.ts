import { readJson, writeJson } from '../../core/exact-number.js';
import { fromBase64, toBase64 } from '../../core/files/base64.js';
import { member } from '../../core/json.js';

/** The one key of an object that stands for bytes. `wire.py` has the same. */
const BYTES = '\0bytes';

/** JSON in which each Blob and byte array is marked, to become `bytes` in Python. */
export async function toWire(value: unknown): Promise<string> {
  const contents = new Map<Blob, Uint8Array | undefined>();
  const write = (): string =>
    writeJson(value, (_key, part: unknown) => {
      if (part instanceof Blob && !contents.has(part)) contents.set(part, undefined);
      const bytes = part instanceof Blob ? contents.get(part) : part;
      return bytes instanceof Uint8Array ? { [BYTES]: toBase64(bytes) } : (bytes ?? null);
    });
  const text = write();
  if (!contents.size) return text;
  for (const blob of contents.keys()) contents.set(blob, new Uint8Array(await blob.arrayBuffer()));
  return write();
}

export function fromWire(text: string): unknown {
  return readJson(text, (_key, part: unknown) => {
    const encoded = member(part, BYTES);
    return typeof encoded === 'string' ? new Blob([fromBase64(encoded) ?? '']) : part;
  });
}
