import type { Entry, Write } from '../../automation/storage.js';
import { blobsOf, partsOf, putParts, type Place } from '../../automation/stored-value.js';
import { ExactNumber } from '../../core/exact-number.js';
import { isExact } from '../../core/json.js';

interface FileBytes {
  places: Place[];
  bytes: ArrayBuffer;
  type: string;
  name?: string;
}

/** A value, and beside it the parts that IndexedDB would not give back as they were. This is a stored format. */
export interface Packed {
  value: unknown;
  /** The digits of its exact numbers. */
  numbers?: [Place, string][];
  /** Its Blobs, where the browser takes none. */
  files?: FileBytes[];
}

export type Row = Entry & Packed;

export function packed({ value }: Write): Packed {
  const numbers = partsOf(value, isExact).map(([at, { digits }]): [Place, string] => [at, digits]);
  return numbers.length ? { value, numbers } : { value };
}

export async function packedWithBytes(write: Write): Promise<Packed> {
  const blobs = [...blobsOf(write.value)];
  if (!blobs.length) return packed(write);
  const files = await Promise.all(
    blobs.map(async ([blob, places]): Promise<FileBytes> => {
      const name = blob instanceof File ? blob.name : undefined;
      return { places, bytes: await blob.arrayBuffer(), type: blob.type, name };
    }),
  );
  const gaps = files.flatMap(({ places }) => places.map((at) => [at, null] as const));
  return { ...packed(write), value: putParts(structuredClone(write.value), gaps), files };
}

export function entryOf<Value>(row: Row): Entry<Value> {
  if (!row.numbers && !row.files) return row as Entry<Value>;
  const { key, value, revision, numbers = [], files = [] } = row;
  const parts = [
    ...numbers.map(([at, digits]) => [at, new ExactNumber(digits)] as const),
    ...files.flatMap((file) => {
      const blob = blobOf(file);
      return file.places.map((at) => [at, blob] as const);
    }),
  ];
  return { key, value: putParts(value, parts) as Value, revision };
}

function blobOf({ bytes, type, name }: FileBytes): Blob {
  return name === undefined ? new Blob([bytes], { type }) : new File([bytes], name, { type });
}
