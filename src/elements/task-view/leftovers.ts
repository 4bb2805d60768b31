import { signal } from '@preact/signals-core';
import { CommentDraft } from '../../core/tasks/comment-draft.js';
import { loadDetails } from '../../core/tasks/details.js';
import { StoredWork } from '../../core/tasks/stored-work.js';
import type { TaskScreen } from './task-screen.js';

/** Finds the user's drafts whose task has ended. No card leads to those, so they would stay unseen for good. */
export class Leftovers {
  private readonly found = signal<{ username?: string; ids: readonly string[] }>({ ids: [] });
  private searching?: AbortController;

  constructor(private readonly screen: TaskScreen) {}

  /** The id of such a task, other than the open one. */
  get next(): string | undefined {
    const { inbox, selection } = this.screen;
    const { username, ids } = this.found.value;
    const openId = selection.open.value?.task.id;
    return username === inbox.user.value?.username ? ids.find((id) => id !== openId) : undefined;
  }

  forget(taskId: string): void {
    const found = this.found.peek();
    this.found.value = { ...found, ids: found.ids.filter((id) => id !== taskId) };
  }

  stop(): void {
    this.searching?.abort();
  }

  async search(): Promise<void> {
    const { client, inbox, selection } = this.screen;
    this.stop();
    if (!inbox.knowsUser || inbox.failure.peek() || this.screen.signal.aborted) return;
    const { signal } = (this.searching = new AbortController());
    const username = inbox.user.peek()?.username;
    const stored = new StoredWork(() => localStorage, username, inbox.source.input);
    const listed = inbox.result.peek()?.tasks.map(({ id }) => id) ?? [];
    const ended: string[] = [];
    for (const id of stored.taskIds().filter((one) => !listed.includes(one))) {
      const open = selection.open.peek()?.task;
      // A task that cannot be read may well be open.
      const isGone =
        open?.id === id && open.details.peek()
          ? open.isGone.peek()
          : await loadDetails(id, { client, source: inbox.source, username, signal }).then(
              (details) => !details,
              () => false,
            );
      if (signal.aborted) return;
      if (isGone) ended.push(id);
    }
    for (const id of ended) if (stored.entries(id)?.length === 0) stored.removeEntries(id);
    const holdsText = (id: string): boolean =>
      Boolean(stored.entries(id)) || !new CommentDraft(stored.draftName(id), () => localStorage).isEmpty;
    this.found.value = { username, ids: ended.filter(holdsText) };
  }
}
