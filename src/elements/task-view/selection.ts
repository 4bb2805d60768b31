import { signal } from '@preact/signals-core';
import type { Message } from '../../core/i18n/messages.js';
import { copyJson, textOf } from '../../core/json.js';
import type { Task } from '../../core/workflow/commands.js';
import type { TaskScreen } from './task-screen.js';
import { Workplace } from './workplace.js';

/** Which task is open. Those that hold the user's unsent work are kept while another is. */
export class Selection {
  readonly open = signal<Workplace | undefined>(undefined);
  /** What became of the task that was open last. */
  readonly outcome = signal<Message | undefined>(undefined);

  private readonly unsent = new Map<string, Workplace>();
  private username?: string;

  constructor(private readonly screen: TaskScreen) {}

  /** Opens the task that the element names. Returns whether that is another than before. */
  follow(): boolean {
    const { element, inbox, signal } = this.screen;
    if (!inbox.knowsUser || signal.aborted) return false;
    const id = textOf(element.task);
    const username = inbox.user.peek()?.username;
    const former = this.open.peek();
    const isSameUser = username === this.username;
    if (isSameUser && id === (former?.task.id ?? '')) return false;

    former?.stop();
    if (former?.hasUnsentWork) this.unsent.set(former.task.id, former);
    if (!isSameUser) this.unsent.clear();
    this.username = username;
    const next = id ? (this.unsent.get(id) ?? new Workplace(this.screen, id, username)) : undefined;
    this.unsent.delete(id);
    if (next ?? !isSameUser) this.outcome.value = undefined;
    this.open.value = next;
    void next?.refresh();
    return true;
  }

  async refresh(): Promise<void> {
    if (!this.follow() && !this.screen.signal.aborted) await this.open.peek()?.refresh();
  }

  /** The user's own choice. */
  choose(task: Task | undefined): void {
    const { element } = this.screen;
    element.task = task?.id;
    if (!this.follow()) return;
    element.dispatchEvent(new CustomEvent('task-select', { detail: { task: copyJson(task ?? null) } }));
  }

  /** Goes back to the cards, and gives the focus to the nearest one. */
  leave(): void {
    const { root } = this.screen;
    const card = root.querySelector<HTMLElement>('.card[aria-selected=true]');
    this.choose(undefined);
    (card ?? root.querySelector<HTMLElement>('.column'))?.focus();
  }

  /** The user has completed or cancelled it. */
  finish(place: Workplace, outcome: Message | undefined): void {
    const { root } = this.screen;
    place.forgetWork();
    this.unsent.delete(place.task.id);
    this.outcome.value = outcome;
    if (this.open.peek() === place) {
      const hadFocus = root.activeElement !== null || document.activeElement === document.body;
      this.choose(undefined);
      if (hadFocus) root.querySelector<HTMLElement>('.column')?.focus();
    }
    void this.screen.refresh();
  }
}
