import { OmniError, toOmniError } from '../../core/errors.js';
import type { Command, PipelineMessage } from '../commands/command.js';
import type { Checkpoint, Context } from '../context.js';
import { pause } from '../pipeline/allowance.js';
import { fingerprint } from './fingerprint.js';
import { isInterruption } from './interruption.js';
import type { CallKind } from './kinds.js';
import { applyChanges, watchMessage } from './message-changes.js';
import type { Pass } from './pass.js';
import { errorFrom, isEffect, storable, storedError, type CallRecord } from './records.js';

export interface RecordedCall {
  key: string;
  kind: CallKind;
  parameters?: unknown;
  items?: string;
  /** Given if the call may change it. */
  message?: PipelineMessage;
  resume?: Command['resume'];
  locksFor?: (path: string) => string[];
  make(context: Context, message?: PipelineMessage): unknown;
}

type Ending = { result: unknown } | { thrown: unknown };

const UNLOAD_MS = 1000;

const UNKNOWN =
  'The page was closed during this step, so it is not known whether it took effect. It was not run again.';
const DIVERGED = 'This step has already run on data that has changed since. Nothing was overwritten.';

/** Makes a call and records it, or answers it from the record of an earlier pass. */
export async function recordCall(call: RecordedCall, pass: Pass, context: Context): Promise<unknown> {
  pass.throwIfInterrupted();
  const known = pass.journal.get(call.key);
  const isOutdated = call.kind === 'request' && known?.parameters !== fingerprint(call.parameters);
  if (known && !isOutdated) return replay(call, known, pass, context);
  const ending = await MAKERS[call.kind](call, pass, context);
  if ('thrown' in ending) throw ending.thrown;
  return ending.result;
}

async function replay(
  call: RecordedCall,
  record: CallRecord,
  pass: Pass,
  context: Context,
): Promise<unknown> {
  const { kind, isOpen, result, error, changes, inner = [], events } = record;
  if (isOpen && kind === 'outside')
    throw pass.interrupt('unknown', new OmniError('pipeline', UNKNOWN, { outcome: 'unknown' }));
  if (hasDiverged(call, record, pass)) {
    const body = { message: 'The data was changed by someone else at the same time. Try again.' };
    throw pass.interrupt('diverged', new OmniError('conflict', DIVERGED, { status: 409, body }));
  }
  for (const key of [...inner, call.key]) {
    const visited = pass.journal.get(key);
    if (visited) pass.visit(key, visited);
  }
  if (call.message && changes) applyChanges(call.message, changes);
  if (error) throw errorFrom(error);
  if (events) await context.deliver(events);
  return isOpen && call.resume ? call.resume(result, unrecorded(context, pass)) : storable(result);
}

/** An effect may stand for the one that is asked now, unless it was for another item, or its answer is stale. */
function hasDiverged({ key, items, parameters }: RecordedCall, record: CallRecord, pass: Pass): boolean {
  if (!isEffect(record)) return false;
  if (record.items !== items) return true;
  if (!pass.isRestart || record.parameters === fingerprint(parameters)) return false;
  const { kind, result, changes } = record;
  const hasAnswer = typeof result === 'object' ? !isEmpty(result) : result !== undefined && result !== '';
  return !key.endsWith('#1') || (kind === 'outside' && (hasAnswer || Boolean(changes?.length)));
}

function isEmpty(value: object | null): boolean {
  return !(value instanceof Blob) && !Object.keys(value ?? {}).length;
}

const MAKERS: Record<CallKind, (call: RecordedCall, pass: Pass, context: Context) => Promise<Ending>> = {
  own: makeOwn,
  outside: makeOutside,
  async request(call, pass, context) {
    const ending = await callOut(() => call.make(unrecorded(context, pass)), pass);
    keep(call, { kind: 'read', parameters: fingerprint(call.parameters) }, ending, pass);
    await save(pass);
    return ending;
  },
  async once(call, pass, context) {
    const ending = await settle(() => call.make(unrecorded(context, pass)));
    return keep(call, { kind: 'value' }, ending, pass);
  },
  async script(call, pass, context) {
    const watch = call.message && watchMessage(call.message);
    const start = pass.trail.length;
    const ending = await settle(() => call.make(context, watch?.message));
    pass.throwIfInterrupted();
    return keep(
      call,
      { kind: 'read', changes: watch?.changes(), inner: pass.trail.slice(start) },
      ending,
      pass,
    );
  },
};

/** The call's first commit takes its record along, so that the effect is never there without it. */
async function makeOwn(call: RecordedCall, pass: Pass, context: Context): Promise<Ending> {
  const [reads, writes] = [new Map<string, string | null>(), new Map<string, string | null>()];
  let committed: CallRecord | undefined;
  let expected: unknown;
  const checkpoint: Checkpoint = {
    expect: (result) => (expected = result),
    async commit(changes, events) {
      if (committed) return context.storage.commit(changes);
      const facts = { ...effectFacts(call), writes: writes.size ? [...writes] : undefined, events };
      const record: CallRecord = { kind: 'write', isOpen: true, result: storable(expected), ...facts };
      await pass.journal.commit(changes, [call.key, record]).catch((thrown: unknown) => {
        throw isInterruption(thrown, 'superseded') ? pass.interrupt('superseded', thrown) : thrown;
      });
      committed = record;
    },
  };
  const properties = pass.updates.watch(reads, writes);
  const make = (): Promise<Ending> =>
    settle(() => call.make(unrecorded(context, pass).with({ checkpoint, properties })));

  let ending = await make();
  const [path = ''] = reads.keys();
  // Only the read itself tells which property it is about.
  if (!committed && reads.size === 1 && (await pass.locks.take(call.locksFor?.(path) ?? [])))
    ending = await make();
  const record: CallRecord = committed
    ? { ...committed, isOpen: undefined, events: undefined }
    : { kind: 'read', reads: reads.size ? [...reads] : undefined };
  return keep(call, record, ending, pass);
}

/** It is stored as open beforehand, so that whoever finds it so knows that it may have happened. */
async function makeOutside(call: RecordedCall, pass: Pass, context: Context): Promise<Ending> {
  const { journal } = pass;
  const record: CallRecord = { kind: 'outside', ...effectFacts(call) };
  await save(pass, [call.key, { ...record, isOpen: true }]);
  const watch = call.message && watchMessage(call.message);
  const ending = await callOut(() => call.make(unrecorded(context, pass), watch?.message), pass);
  // Our own code loads before it calls out. Of a host's command we cannot tell.
  if (!watch && 'thrown' in ending && pass.postponeOn(ending.thrown)) journal.set(call.key, null);
  else note(call, { ...record, changes: watch?.changes() }, ending, pass);
  await save(pass);
  return ending;
}

/** A page that is being left drops its requests and lives on for a moment. That must not be stored as their failure. */
async function callOut(work: () => unknown, { journal }: Pass): Promise<Ending> {
  const ending = await settle(work);
  const isDropped = 'thrown' in ending && toOmniError(ending.thrown).outcome === 'unknown';
  if (isDropped && journal.address) await pause(UNLOAD_MS, undefined);
  return ending;
}

async function save(pass: Pass, own?: [string, CallRecord]): Promise<void> {
  if (!pass.journal.address) return;
  await pass.journal.commit([], own).catch((thrown: unknown) => {
    throw pass.interrupt(isInterruption(thrown, 'superseded') ? 'superseded' : 'postponed', thrown);
  });
}

/** An interruption is not the call's own failure: the next pass makes the call again, or goes by its commit. */
function keep(call: RecordedCall, record: CallRecord, ending: Ending, pass: Pass): Ending {
  const isInterrupted = 'thrown' in ending && (pass.interruption ?? pass.postponeOn(ending.thrown));
  if (!isInterrupted) note(call, record, ending, pass);
  return ending;
}

function note({ key }: RecordedCall, facts: CallRecord, ending: Ending, pass: Pass): void {
  const record =
    'thrown' in ending
      ? { ...facts, result: undefined, error: storedError(toOmniError(ending.thrown)) }
      : { ...facts, result: storable(ending.result) };
  pass.journal.set(key, record);
  pass.visit(key, record);
}

function effectFacts({ parameters, items }: RecordedCall): Pick<CallRecord, 'parameters' | 'items'> {
  return { parameters: fingerprint(parameters), items };
}

/** A call is recorded as a whole, and not what it calls in its turn. */
function unrecorded(context: Context, pass: Pass): Context {
  return context.with({ recorder: undefined, isUnderLock: pass.locks.isHolding || context.isUnderLock });
}

async function settle(work: () => unknown): Promise<Ending> {
  try {
    return { result: await work() };
  } catch (thrown) {
    return { thrown };
  }
}
