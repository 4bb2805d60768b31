import { signal } from '@preact/signals-core';
import type { Message } from '../../core/i18n/messages.js';
import { copyJson, textOf } from '../../core/json.js';
import type { Task } from '../../core/workflow/commands.js';
import { ask } from '../../ui/question.js';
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

  /** Whether the open task, or one that was open before, holds what the user has not sent. */
  get wouldLoseWork(): boolean {
    return [this.open.peek(), ...this.unsent.values()].some((place) => place?.wouldLoseWork);
  }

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

  /** The user's own choice. No card leads back to a task that is gone, so leaving work in one asks first. */
  choose(task: Pick<Task, 'id'> | undefined, chosen: () => void): void {
    const { screen } = this;
    const former = this.open.peek();
    const go = (): void => {
      this.select(task);
      chosen();
    };
    if (!former?.task.isGone.peek() || former.task.id === task?.id || !former.hasUnsentWork) {
      go();
      return;
    }
    const title = screen.say('askDiscard');
    ask(screen, { title, detail: 'notSavedYet', yes: 'discardChanges', no: 'keepEditing' }, () => {
      former.forgetWork();
      go();
    });
  }

  /** Goes back to the cards, and gives the focus to the nearest one. */
  leave(): void {
    const { root } = this.screen;
    const card = root.querySelector<HTMLElement>('.card[aria-selected=true]');
    this.choose(undefined, () => (card ?? root.querySelector<HTMLElement>('.column'))?.focus());
  }

  /** The user has completed or cancelled it. It stays on screen while it holds a comment that was not sent. */
  finish(place: Workplace, outcome: Message | undefined): void {
    const { root } = this.screen;
    this.outcome.value = outcome;
    if (!place.comment.isEmpty) {
      place.embedded?.discard();
      place.task.running.value = undefined;
      place.task.isGone.value = true;
    } else {
      place.forgetWork();
      if (this.open.peek() === place) {
        const hadFocus = root.activeElement !== null || document.activeElement === document.body;
        this.select(undefined);
        if (hadFocus) root.querySelector<HTMLElement>('.column')?.focus();
      }
      this.unsent.delete(place.task.id);
    }
    void this.screen.refresh();
  }

  private select(task: Pick<Task, 'id'> | undefined): void {
    const { element } = this.screen;
    element.task = task?.id;
    if (!this.follow()) return;
    element.dispatchEvent(new CustomEvent('task-select', { detail: { task: copyJson(task ?? null) } }));
  }
}
