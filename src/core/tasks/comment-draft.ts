import { signal } from '@preact/signals-core';
import type { DraftStorage } from '../form/drafts.js';
import { asText, member } from '../json.js';

const VERSION = 1;

/** A comment that is not sent yet. Its text outlasts the page, and its files do not. */
export class CommentDraft {
  readonly text = signal('');
  readonly files = signal<readonly File[]>([]);
  private readonly key: string;
  /** The text as this page last read or stored it. */
  private written: string;

  constructor(
    name: string,
    private readonly storage: () => DraftStorage,
  ) {
    this.key = `omni-comment:${name}`;
    this.text.value = this.written = this.storedText();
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
    // Another tab may have stored a text that was never seen in this one.
    const isOwn = text === '' && this.storedText() === this.written;
    this.text.value = text;
    try {
      if (text) this.storage().setItem(this.key, JSON.stringify({ version: VERSION, text }));
      else if (isOwn) this.storage().removeItem(this.key);
      this.written = text;
    } catch {
      // The text is still kept for as long as the page is.
    }
  }

  private storedText(): string {
    try {
      const stored: unknown = JSON.parse(this.storage().getItem(this.key) ?? 'null');
      return (member(stored, 'version') === VERSION ? asText(member(stored, 'text')) : undefined) ?? '';
    } catch {
      // A storage that refuses us holds no draft of ours.
      return '';
    }
  }
}
