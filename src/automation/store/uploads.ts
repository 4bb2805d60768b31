import type { Context } from '../context.js';
import { TABLES } from '../storage.js';
import { isUuid, lastName, TEMPORARY } from './paths.js';
import type { Stored } from './reading.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const UUIDS = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;

/**
 * Removes the uploads that are over a day old and that nothing names: no record, no workflow, none of `drafts`.
 * It reads the whole store, so it does that once a day at most.
 */
export async function sweepUploads(
  { storage }: Context,
  drafts: () => readonly string[] = () => [],
): Promise<void> {
  const now = Date.now();
  const last = await storage.get<number>('upkeep', 'uploads');
  if (last && Math.abs(now - last.value) < DAY_MS) return;
  const uploads = await storage.list<Stored>('properties', TEMPORARY);
  const old = uploads.filter(
    ({ key, value }) => value && isUuid(lastName(key)) && now - value.updated > DAY_MS,
  );
  if (!old.length) return;

  const unnamed = new Map(old.map((entry) => [lastName(entry.key), entry]));
  const spare = (text: string): void => text.match(UUIDS)?.forEach((uuid) => unnamed.delete(uuid));
  for (const table of TABLES) {
    for (const { key, value } of await storage.list(table, '')) {
      if (table !== 'properties' || !key.startsWith(TEMPORARY)) spare(JSON.stringify(value));
    }
  }
  drafts().forEach(spare);
  await storage.commit([
    ...[...unnamed.values()].map(
      ({ key, revision }) => ({ table: 'properties', key, revision, value: undefined }) as const,
    ),
    { table: 'upkeep', key: 'uploads', value: now },
  ]);
}
