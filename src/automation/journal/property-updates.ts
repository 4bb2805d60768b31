import { OmniError } from '../../core/errors.js';
import { isObject, member, sameJson, setMember, type Json } from '../../core/json.js';
import { readJson, writeJson } from '../../core/exact-number.js';
import { PROPERTY } from '../store/paths.js';
import type { Property } from '../store/property.js';
import { isEffect, type CallRecord, type Contents } from './records.js';

type Read = Contents[number];

/** What a run takes a property's content to be. */
interface Base {
  content: string | null;
  /** Its place in the trail, if the run has read it. Otherwise it came with the event, or the run wrote it. */
  readAt?: number;
  isOneOfMany?: boolean;
}

/** What the store tells and asks while it carries out one call of a run. */
export interface PropertyWatch {
  saw(path: string, property: Property | undefined): void;
  /** What to store in place of `next`, so that a change which the run has not seen is not lost. */
  reconcile(path: string, current: Property | undefined, next: Property | undefined): Property | undefined;
}

/** Holds each write of a run against what the run has read. */
export class PropertyUpdates {
  private readonly bases = new Map<string, Base>();
  private readonly unwritten = new Map<string, Read[]>();
  private readonly overwritten = new Set<Read>();
  private lastEffect = -1;

  constructor(private readonly restart: (stale: { since: number; error: OmniError }) => never) {}

  get isEmpty(): boolean {
    return !this.bases.size;
  }

  /** The value in an event is as good as read, but it cannot be read again. */
  assume(path: string, value: unknown): void {
    if (isObject(value) && !(value instanceof Blob)) this.bases.set(path, { content: writeJson(value) });
  }

  follow(record: CallRecord, at: number): void {
    const { reads = [], writes = [] } = record;
    for (const read of reads) {
      const [path, content] = read;
      const earlier = this.unwritten.get(path) ?? [];
      earlier.push(read);
      this.unwritten.set(path, earlier);
      // Whoever reads again after an effect means to go by the newer value.
      if ((this.bases.get(path)?.readAt ?? -1) > this.lastEffect) continue;
      this.bases.set(path, { content, readAt: at, isOneOfMany: reads.length > 1 });
    }
    for (const [path, content] of writes) {
      this.bases.set(path, { content });
      for (const read of this.unwritten.get(path) ?? []) this.overwritten.add(read);
      this.unwritten.delete(path);
    }
    if (isEffect(record)) this.lastEffect = at;
  }

  isAwaitingWrite(path: string): boolean {
    return this.unwritten.has(path);
  }

  isOverwritten(read: Read): boolean {
    return this.overwritten.has(read);
  }

  /** `reads` and `writes` are filled for the call's record. */
  watch(reads: Map<string, string | null>, writes: Map<string, string | null>): PropertyWatch {
    return {
      saw: (path, property) => void reads.set(path, contentOf(property)),
      reconcile: (path, current, next) => {
        const base = this.bases.get(path);
        const isAside =
          current && next && (current.tags !== next.tags || current.attachments !== next.attachments);
        if (!base || (isAside && current.updated === next.updated && current.content === next.content))
          return next;
        writes.set(path, contentOf(next));
        return base.content === contentOf(current) ? next : this.resolve(path, base, current, next);
      },
    };
  }

  private resolve(path: string, base: Base, current?: Property, next?: Property): Property | undefined {
    const uri = PROPERTY + path;
    const body = { message: 'The record was changed by someone else at the same time. Try again.' };
    const error = new OmniError('conflict', `${uri} has changed since the pipeline read it.`, {
      uri,
      status: 409,
      body,
    });
    const { readAt, isOneOfMany } = base;
    // A list cannot be read again once the run has acted on it.
    if (readAt !== undefined && !(isOneOfMany && readAt < this.lastEffect))
      this.restart({ since: readAt, error });
    const onClash = (): void => {
      if (readAt !== undefined) throw error;
    };
    const [old, ours, theirs] = [base.content, contentOf(next), contentOf(current)].map(parsed);
    if (next && [old, ours, theirs].every(isObject))
      return { ...next, content: writeJson(merge(old, ours, theirs, onClash)) };
    onClash();
    return next;
  }
}

function contentOf(property: Property | undefined): string | null {
  if (!property) return null;
  const { content, updated } = property;
  return typeof content === 'string' ? content : `A file of ${content.size} bytes, stored at ${updated}`;
}

function parsed(content: string | null): Json | undefined {
  try {
    return readJson(content ?? '') as Json;
  } catch {
    return undefined;
  }
}

type Side = Json | undefined;

/** Each side's changes to `old`. Where both have changed a field, ours stays, unless `onClash` throws. */
function merge(old: Side, ours: Side, theirs: Side, onClash: () => void): Side {
  if (sameJson(old, theirs)) return ours;
  if (sameJson(old, ours)) return theirs;
  if (!isObject(old) || !isObject(ours) || !isObject(theirs)) {
    onClash();
    return ours;
  }
  const merged = {};
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)]))
    setMember(merged, key, merge(member(old, key), member(ours, key), member(theirs, key), onClash));
  return merged;
}
