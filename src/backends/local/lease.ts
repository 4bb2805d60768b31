import { Turns } from '../../automation/turns.js';
import { newUuid } from '../../core/new-uuid.js';
import { LEASES, type Database } from './database.js';

interface Lease {
  key: string;
  holder: string;
  until: number;
}

/** How long the lock of a tab that was closed holds up the others. */
const LEASE_MS = 10_000;
const RENEW_MS = 2000;
const POLL_MS = 40;

const turns = new Turns();

/** A lock across tabs that needs only IndexedDB: an entry that its holder renews, and that lapses with it. */
export function withLease<Result>(
  database: Database,
  key: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return turns.take(`${database.name}:${key}`, async () => {
    const holder = newUuid();
    const claim = (): Promise<boolean> => setLease(database, key, holder, LEASE_MS);
    while (!(await claim())) await new Promise((resolve) => setTimeout(resolve, POLL_MS));

    const renew = (): void => void claim().catch(() => undefined);
    const timer = setInterval(renew, RENEW_MS);
    // A hidden tab's timers may rest for a minute, but it still answers a tab that waits.
    const calls = new BroadcastChannel(callChannel(database, key));
    calls.onmessage = renew;
    try {
      return await work();
    } finally {
      clearInterval(timer);
      calls.close();
      await setLease(database, key, holder, 0).catch(() => undefined);
    }
  });
}

/** Takes, renews or (for no time) gives up the lease, unless another holds it. */
function setLease(database: Database, key: string, holder: string, duration: number): Promise<boolean> {
  return database.use(async (connection) => {
    const { store, done } = connection.transaction(LEASES, 'readwrite');
    done.catch(() => undefined);
    const lease = (await store.get(key)) as Lease | undefined;
    const left = lease && lease.holder !== holder ? lease.until - Date.now() : 0;
    // More than a whole lease is left only if the clock was set back.
    if (left > 0 && left <= LEASE_MS) {
      if (left < LEASE_MS / 2) callHolder(database, key);
      return false;
    }
    await (duration ? store.put({ key, holder, until: Date.now() + duration }) : store.delete(key));
    await done;
    return true;
  });
}

function callHolder(database: Database, key: string): void {
  const calls = new BroadcastChannel(callChannel(database, key));
  calls.postMessage(null);
  calls.close();
}

function callChannel(database: Database, key: string): string {
  return `${database.name}:lease:${key}`;
}
