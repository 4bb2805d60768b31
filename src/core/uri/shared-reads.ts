import { toOmniError } from '../errors.js';
import type { Fetcher } from './fetcher.js';

/** Long enough for the elements of one page to start, short enough that an edited file soon shows. */
const KEEP_MS = 3000;

interface SharedRead {
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  readers: number;
  arrivedAt?: number;
}

type Reads = Map<string, SharedRead>;

const readsByFetcher = new WeakMap<Fetcher, Reads>();

/** Fetches a document once for all who need it. They get the same object, so none may change it. */
export function readShared(
  fetcher: Fetcher,
  uri: string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<unknown> {
  if (signal?.aborted) return Promise.reject(toOmniError(signal.reason, uri));
  const reads = freshReads(fetcher);
  const read = reads.get(uri) ?? startRead(fetcher, uri, reads);
  read.readers++;

  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(toOmniError(signal?.reason, uri));
      if (--read.readers > 0 || read.arrivedAt !== undefined) return;
      forget(reads, uri, read);
      read.controller.abort();
    };
    signal?.addEventListener('abort', leave);
    void read.result
      .then(resolve, (thrown: unknown) => reject(toOmniError(thrown, uri)))
      .finally(() => signal?.removeEventListener('abort', leave));
  });
}

function freshReads(fetcher: Fetcher): Reads {
  const reads = readsByFetcher.get(fetcher) ?? new Map<string, SharedRead>();
  readsByFetcher.set(fetcher, reads);
  for (const [uri, { arrivedAt }] of reads) {
    if (arrivedAt !== undefined && Date.now() - arrivedAt > KEEP_MS) reads.delete(uri);
  }
  return reads;
}

function startRead(fetcher: Fetcher, uri: string, reads: Reads): SharedRead {
  const controller = new AbortController();
  // A host's fetcher may throw or return at once.
  const result = new Promise((resolve) => resolve(fetcher(uri, { signal: controller.signal })));
  const read: SharedRead = { result, controller, readers: 0 };
  reads.set(uri, read);
  result.then(
    () => (read.arrivedAt = Date.now()),
    () => forget(reads, uri, read),
  );
  return read;
}

function forget(reads: Reads, uri: string, read: SharedRead): void {
  if (reads.get(uri) === read) reads.delete(uri);
}
