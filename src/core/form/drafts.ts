import { batch, signal } from '@preact/signals-core';
import { writeJson } from '../exact-number.js';
import { sameJson, type Json } from '../json.js';
import { readDraft, type Draft } from './draft-format.js';
import { restoreDraft, yieldToRecord, type DraftConflict } from './draft-restoring.js';
import { redact } from './draft-secrets.js';
import { recordName, takeDraft, type Bases } from './draft-taking.js';
import type { Field } from './field.js';
import { longTextsIn } from './long-texts.js';
import { contentOf } from './row-identity.js';
import type { FormSession } from './session.js';

/** The part of the browser's `localStorage` that drafts need. Any call may throw. */
export interface DraftStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

const PAUSE_MS = 400;

/** Keeps what the user has typed into one form, until it is sent or discarded. */
export class Drafts {
  /** `behind` is a restored draft that lacks the latest entries. `failed` means that the storage is full or refused. */
  readonly status = signal<'none' | 'restored' | 'behind' | 'failed'>('none');
  /** They block a submit until the user has decided. */
  readonly conflicts = signal<readonly DraftConflict[]>([]);
  /** The fields whose file or text the draft has, or had, no room for. */
  readonly gaps = signal<readonly Field[]>([]);

  /** With none, nothing is stored: the form only takes up the work of an earlier session. */
  private readonly key?: string;
  private bases: Bases;
  /** The draft as this form last read or wrote it. Any other is another tab's, or a newer version's. */
  private own?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private omitted: readonly string[] = [];
  private restoredGaps: readonly Field[] = [];
  /** The draft was made over data that the host has not set yet. */
  private awaitsData = false;

  constructor(
    private readonly session: FormSession,
    name: string | undefined,
  ) {
    this.key = name ? `omni-draft:${name}` : undefined;
    this.bases = { base: session.origin };
  }

  /** Takes up the stored draft, or else the unsent work of an `earlier` session on the same record. */
  restore(earlier?: FormSession): void {
    const { session } = this;
    const stored = this.read();
    const draft = stored ?? (earlier && this.takeOver(earlier));
    if (!draft) return;
    this.awaitsData = this.bases.base === undefined && draft.base !== undefined;
    const base = this.awaitsData ? draft.base : this.bases.base;
    batch(() => {
      const { conflicts, mergeBase, gaps } = restoreDraft(session, draft, base);
      this.bases = { base, undecided: conflicts.length ? (mergeBase ?? null) : undefined };
      this.conflicts.value = conflicts;
      this.gaps.value = this.restoredGaps = gaps;
      this.status.value = draft.behind ? 'behind' : 'restored';
    });
    session.dirty = true;
    session.host.changed(session.state.data.peek(), []);
    if (!stored) this.changed();
  }

  decide(winner: 'mine' | 'theirs'): void {
    const { base, undecided } = this.bases;
    this.bases = { base };
    this.conflicts.value = [];
    if (winner === 'theirs') yieldToRecord(this.session, undecided, base);
    this.changed();
    if (winner === 'theirs') this.session.announce([]);
  }

  /** The host has set the data, in place of a form that `hadEdits`. */
  loaded(data: Json | undefined, hadEdits: boolean): void {
    const isAwaited = this.awaitsData && !this.session.edits.peek();
    this.awaitsData = false;
    if (this.session.record || (hadEdits && !isAwaited)) return;
    this.bases = { base: data };
    if (isAwaited) this.restore();
  }

  changed(): void {
    if (this.key) this.timer ??= setTimeout(() => this.flush(), PAUSE_MS);
  }

  /** Writes at once what is waiting, as when the page is about to go. */
  flush(): void {
    if (this.timer === undefined) return;
    this.stopTimer();
    const { definition, data, root } = this.session.state;
    const inRecord = longTextsIn(this.bases.base);
    const texts = longTextsIn(redact(definition, data.peek())).filter((text) => !inRecord.includes(text));
    // What had no room once is not tried again at each key press.
    const omitted = texts.filter((text) => this.omitted.includes(text));
    const spare = texts.filter((text) => !omitted.includes(text));
    while (!this.store(takeDraft(this.session, this.bases, omitted))) {
      const longest = spare.shift();
      if (longest === undefined) {
        this.fail();
        return;
      }
      omitted.push(longest);
    }
    this.omitted = omitted;
    const holdsOmitted = ({ children, value }: Field): boolean =>
      !children.peek().length && longTextsIn(value.peek()).some((text) => omitted.includes(text));
    const gaps = omitted.length ? [...root.walk()].filter(holdsOmitted) : [];
    this.restoredGaps = this.restoredGaps.filter(({ origin, removed }) => origin !== 'user' && !removed);
    this.gaps.value = [...new Set([...this.restoredGaps, ...gaps])];
    if (this.status.peek() === 'failed') this.status.value = 'none';
  }

  /** Whether a reload would bring back all that the user has entered. */
  keepsAll(): boolean {
    this.flush();
    const { session } = this;
    const stored = new Set(session.secrets(this.bases.base ?? null).map(({ value }) => contentOf(value)));
    const hasNewSecret = session.secrets().some(({ value }) => !stored.has(contentOf(value)));
    const isWhole = this.status.peek() !== 'failed' && !this.omitted.length && !hasNewSecret;
    return isWhole && !session.isUploading && this.isStored();
  }

  /** Removes the draft. With `sent`, later changes are counted from what was submitted. */
  discard(sent?: Json): void {
    const { record } = this.session;
    const base = record ? record.value : this.bases.base;
    this.stopTimer();
    this.bases = { base, sent: base === undefined || record || sameJson(base, sent) ? undefined : sent };
    this.omitted = this.gaps.value = this.restoredGaps = this.conflicts.value = [];
    this.status.value = 'none';
    this.remove();
  }

  private takeOver(earlier: FormSession): Draft | undefined {
    const { record, origin } = this.session;
    const isSameRecord = record ? record.uri === earlier.record?.uri : sameJson(origin, earlier.origin);
    // Another name is another user's or record's.
    const isSameName = (earlier.drafts?.key ?? this.key) === this.key;
    if (!isSameRecord || !isSameName || !earlier.hasUnsentEdits) return undefined;
    return takeDraft(earlier, earlier.drafts?.bases ?? { base: earlier.origin });
  }

  /** The draft that is still stored must not pass for the latest. */
  private fail(): void {
    const older = this.isStored() ? this.read() : undefined;
    if (older && !this.store({ ...older, behind: 1 })) this.remove();
    this.status.value = 'failed';
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private read(): Draft | undefined {
    return this.withStorage((storage, key) => {
      const text = storage.getItem(key) ?? 'null';
      const draft = readDraft(text);
      const name = recordName(this.session);
      if (!draft || (name && (draft.record ?? name) !== name)) return undefined;
      this.own = text;
      return draft;
    });
  }

  private store(draft: Draft): boolean {
    const text = writeJson(draft);
    const stored = this.withStorage((storage, key) => {
      storage.setItem(key, text);
      return (this.own = text);
    });
    return stored !== undefined;
  }

  private remove(): void {
    if (this.isStored()) this.withStorage((storage, key) => storage.removeItem(key));
  }

  private isStored(): boolean {
    return this.withStorage((storage, key) => storage.getItem(key) === this.own) ?? false;
  }

  /** Gives nothing where the storage is refused or full, or holds no JSON. */
  private withStorage<Result>(use: (storage: DraftStorage, key: string) => Result): Result | undefined {
    try {
      return this.key ? use(this.session.host.draftStorage(), this.key) : undefined;
    } catch {
      return undefined;
    }
  }
}
