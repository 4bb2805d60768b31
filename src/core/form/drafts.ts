import { batch, signal } from '@preact/signals-core';
import type { Json } from '../json.js';
import { fromPointer } from '../pointer.js';
import { fromDraft, isDraft, toDraft, type Draft } from './draft-format.js';
import type { FormState } from './form-state.js';
import { descend } from './lookup.js';

/** The part of the browser's `localStorage` that drafts need. Any call may throw. */
export interface DraftStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

const PAUSE_MS = 400;

/** Keeps what the user has typed into one form, until it is sent or discarded. */
export class Drafts {
  /** `failed` means that the storage is full or refused. */
  readonly status = signal<'none' | 'restored' | 'failed'>('none');
  private readonly key: string;
  /** The draft as this form last read or wrote it. Any other is another tab's, or a newer version's. */
  private own?: string | null;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    name: string,
    private readonly storage: () => DraftStorage,
    private readonly form: () => FormState,
    private base: Json | undefined,
  ) {
    this.key = `omni-draft:${name}`;
  }

  /** Returns whether there was a draft. */
  restore(): boolean {
    const draft = this.read();
    if (!draft) return false;
    const form = this.form();
    batch(() => {
      form.load(fromDraft(form.definition, draft, this.base), true);
      for (const { path, ...typed } of draft.typed) {
        const { field, rest } = descend(form.root, fromPointer(path));
        if (!rest.length) form.problems.setTyped(field, typed);
      }
      this.status.value = 'restored';
    });
    return true;
  }

  changed(): void {
    this.timer ??= setTimeout(() => this.flush(), PAUSE_MS);
  }

  /** Writes at once what is waiting, as when the page is about to go. */
  flush(): void {
    if (this.timer === undefined) return;
    this.stopTimer();
    const { definition, data, problems } = this.form();
    const typed = [...problems.unreadable.peek().keys()].flatMap(({ path, sensitive, typed: { value } }) =>
      value && !sensitive ? { path, ...value } : [],
    );
    try {
      const text = JSON.stringify(toDraft(definition, this.base, data.peek(), typed));
      this.storage().setItem(this.key, text);
      this.own = text;
      if (this.status.peek() === 'failed') this.status.value = 'none';
    } catch {
      this.status.value = 'failed';
    }
  }

  /** Removes the draft. Later changes are counted from `base`. */
  discard(base: Json | undefined): void {
    this.stopTimer();
    this.base = base;
    this.status.value = 'none';
    try {
      if (this.storage().getItem(this.key) === this.own) this.storage().removeItem(this.key);
    } catch {
      // A storage that refuses us holds no draft of ours.
    }
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private read(): Draft | undefined {
    try {
      const text = this.storage().getItem(this.key);
      const stored: unknown = JSON.parse(text ?? 'null');
      if (!isDraft(stored)) return undefined;
      this.own = text;
      return stored;
    } catch {
      return undefined;
    }
  }
}
