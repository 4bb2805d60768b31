import { signal } from '@preact/signals-core';
import type { DraftStorage } from '../form/drafts.js';
import { asText, member } from '../json.js';

const VERSION = 1;

/** A comment that is not sent yet. Its text outlasts the page, and its files do not. */
export class CommentDraft {
  readonly text = signal('');
  readonly files = signal<readonly File[]>([]);
  private readonly key: string;

  constructor(
    name: string,
    private readonly storage: () => DraftStorage,
  ) {
    this.key = `omni-comment:${name}`;
    try {
      const stored: unknown = JSON.parse(storage().getItem(this.key) ?? 'null');
      if (member(stored, 'version') === VERSION) this.text.value = asText(member(stored, 'text')) ?? '';
    } catch {
      // A storage that refuses us holds no draft of ours.
    }
  }

  get isEmpty(): boolean {
    return !this.text.value.trim() && !this.files.value.length;
  }

  clear(): void {
    this.write('');
    this.files.value = [];
  }

  /** What the user has added while the comment was on its way stays. */
  sent(text: string, files: readonly File[]): void {
    const now = this.text.peek();
    this.write(now.startsWith(text) ? now.slice(text.length) : now);
    this.files.value = this.files.peek().filter((file) => !files.includes(file));
  }

  write(text: string): void {
    this.text.value = text;
    try {
      if (text) this.storage().setItem(this.key, JSON.stringify({ version: VERSION, text }));
      else this.storage().removeItem(this.key);
    } catch {
      // The text is still kept for as long as the page is.
    }
  }
}
