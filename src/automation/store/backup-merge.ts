import { asNumber, member, textOf, type Json } from '../../core/json.js';
import type { Entry, Table, Write } from '../storage.js';
import { withOwnVersions } from './backup-definitions.js';

/** The tables whose entries cannot simply be overwritten one by one. */
export const MERGED: readonly Table[] = ['workflow', 'notifications'];

/** The kinds of workflow record whose key ends in the id of their process. */
const BY_PROCESS = ['instance', 'ended', 'variables', 'results', 'tokens', 'comments', 'unsettled'];

type Tables = ReadonlyMap<Table, readonly Entry[]>;

/** What to write so that a store with these `tables` has the `imported` entries, and with `replaces` no others. */
export function importWrites(imported: readonly Write[], tables: Tables, replaces: boolean): Write[] {
  const all = replaces
    ? [
        ...[...tables].flatMap(([table, entries]) => entries.map(({ key }) => removal(table, key))),
        ...imported,
      ]
    : merged(imported, tables);
  // Of two writes of one key, the later one counts.
  const writes = [...new Map(all.map((one) => [`${one.table} ${one.key}`, one])).values()];
  // A step that is taken meanwhile would leave records behind, so it has the commit refused.
  const workflow = byKey(tables.get('workflow'));
  return writes.map((write) =>
    write.table === 'workflow' ? { ...write, revision: workflow.get(write.key)?.revision ?? 0 } : write,
  );
}

function merged(imported: readonly Write[], tables: Tables): Write[] {
  const stored = tables.get('workflow') ?? [];
  const workflow = withOwnVersions(
    imported.filter(({ table }) => table === 'workflow'),
    stored,
  );
  const [records, notifications] = [byKey(stored), byKey(tables.get('notifications'))];
  const isOvertaken = ({ table, key, value }: Write): boolean => {
    const [kind] = split(key);
    if (table === 'workflow' && kind === 'counter') return countOf(records.get(key)?.value) > countOf(value);
    const own = table === 'notifications' && kind === 'message' ? notifications.get(key) : undefined;
    return own !== undefined && progressOf(own.value) > progressOf(value);
  };
  return [
    ...recordsOf(processesIn(workflow), stored).map(({ key }) => removal('workflow', key)),
    ...[...imported.filter(({ table }) => table !== 'workflow'), ...workflow].filter(
      (one) => !isOvertaken(one),
    ),
  ];
}

function processesIn(workflow: readonly Write[]): Set<string> {
  const keys = workflow.map(({ key }) => split(key));
  return new Set(keys.flatMap(([kind, id]) => (kind === 'instance' || kind === 'ended' ? id : [])));
}

/** A process is spread over many records, which make sense only if all are from one moment. */
function recordsOf(processes: ReadonlySet<string>, stored: readonly Entry[]): Entry[] {
  const journals = new Set(
    stored.flatMap(({ key, value }) => {
      const [kind, id] = split(key);
      const jobs = kind === 'instance' && processes.has(id) ? [at(value, 'data', 'jobs')].flat() : [];
      return jobs.map((job) => at(job, 'journalId'));
    }),
  );
  return stored.filter(({ key, value }) => {
    const [kind, id] = split(key);
    if (kind === 'journal') return journals.has(id);
    if (kind === 'task') return processes.has(textOf(at(value, 'data', 'task', 'processInstanceId')));
    if (kind === 'closed') return processes.has(textOf(at(value, 'data', 'processInstanceId')));
    return BY_PROCESS.includes(kind) && processes.has(id);
  });
}

/** How far the delivery of a message has come: by its attempts, and then by whether the last has ended. */
function progressOf(message: unknown): number {
  const outcome = member(message, 'outcome');
  const stage = outcome === 'sending' ? 0 : outcome === 'pending' ? 1 : 2;
  return (asNumber(member(message, 'attempts')) ?? 0) * 3 + stage;
}

function countOf(counter: unknown): number {
  return asNumber(member(counter, 'data')) ?? 0;
}

function split(key: string): [kind: string, id: string] {
  const [kind = '', id = ''] = key.split('/');
  return [kind, id];
}

/** A record may be faulty, so none is taken on trust. */
function at(value: unknown, first: string, ...names: string[]): Json | undefined {
  return names.reduce(member, member(value, first));
}

function byKey(entries: readonly Entry[] = []): Map<string, Entry> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}

function removal(table: Table, key: string): Write {
  return { table, key, value: undefined };
}
