import { signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../../core/errors.js';
import { copyJson, type Json } from '../../core/json.js';
import { CommentDraft } from '../../core/tasks/comment-draft.js';
import { CommentSender } from '../../core/tasks/comment-sender.js';
import { OpenTask } from '../../core/tasks/open-task.js';
import { StoredWork, type Entries } from '../../core/tasks/stored-work.js';
import { nameOf } from '../../core/tasks/tasks.js';
import type { TaskDetails } from '../../core/workflow/commands.js';
import { emit } from '../form/events.js';
import { Completion } from './completion.js';
import type { EmbeddedForm } from './embedded-form.js';
import type { TaskScreen } from './task-screen.js';

/** One user's work on one task: the task, its form, and the comment that they are writing. */
export class Workplace {
  readonly task: OpenTask;
  readonly comment: CommentDraft;
  readonly commentSender: CommentSender;
  /** The stored draft of a task that is gone, where no form is left to show it. */
  readonly leftover = signal<Entries | undefined>(undefined);
  /** `none` is a task that has no form. */
  readonly form = signal<EmbeddedForm | OmniError | 'none' | undefined>(undefined);
  readonly hasDiagram = signal(false);
  readonly showsDiagram = signal(false);
  readonly draftName: string;
  readonly completion = new Completion(this);
  /** It is offered again when cancelling has failed or was put off. */
  cancelReason = '';

  private loading = new AbortController();
  private refreshing = Promise.resolve();
  private readonly stored: StoredWork;

  constructor(
    readonly screen: TaskScreen,
    id: string,
    readonly username: string | undefined,
  ) {
    const { client, inbox } = screen;
    const { source } = inbox;
    const around = { client, source, username };
    this.task = new OpenTask(id, around, (error) => this.tell('error', { error }));
    this.stored = new StoredWork(() => localStorage, username, source.input);
    this.draftName = this.stored.draftName(id);
    this.comment = new CommentDraft(this.draftName, () => localStorage);
    this.commentSender = new CommentSender(this.comment, this.task, around);
  }

  get embedded(): EmbeddedForm | undefined {
    const form = this.form.value;
    return typeof form === 'object' && !(form instanceof OmniError) ? form : undefined;
  }

  get hasUnsentWork(): boolean {
    return (
      Boolean(this.embedded?.isEdited.value) ||
      Boolean(this.leftover.value?.length) ||
      !this.comment.isEmpty ||
      this.wouldLoseWork
    );
  }

  /** Leaves out the entries that the host has been handed. */
  get wouldLoseWork(): boolean {
    const hasEntries = !this.completion.isTellingHost && Boolean(this.embedded?.element.hasUnsentEdits);
    return hasEntries || this.showsUnsentComment;
  }

  get showsUnsentComment(): boolean {
    return !this.comment.isEmpty && this.task.comments.value !== undefined;
  }

  get name(): string {
    const details = this.task.details.value;
    const listed = this.screen.inbox.result.value?.tasks.find(({ id }) => id === this.task.id);
    const known = details ?? listed;
    return known ? nameOf(known) : this.screen.say('taskUnnamed');
  }

  /** Fires an event that carries the task. Returns false if it was prevented. */
  tell(type: Parameters<typeof emit>[1], detail: object): boolean {
    return emit(this.screen.element, type, this.withTask(detail));
  }

  withTask(detail: object): object {
    const details = this.task.details.peek();
    const carrier = {
      get task(): Json | undefined {
        return copyJson(details);
      },
    };
    // Descriptors keep a large form's `data` uncopied until a listener asks for it.
    return Object.defineProperties(carrier, Object.getOwnPropertyDescriptors(detail));
  }

  refresh(): Promise<void> {
    this.stop();
    this.loading = new AbortController();
    return (this.refreshing = this.load(this.loading.signal));
  }

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.refreshing;) await (awaited = this.refreshing);
    if (this.embedded?.element.isConnected) await this.embedded.element.ready;
  }

  stop(): void {
    this.loading.abort();
    this.task.stop();
  }

  /** A new form starts from the variables as they are now, and lays the old one's draft over them. */
  async renewForm(): Promise<void> {
    this.form.value = undefined;
    this.screen.root.querySelector<HTMLElement>('.pane h2')?.focus();
    await this.refresh();
  }

  forgetWork(): void {
    this.embedded?.discard();
    this.comment.clear();
    if (this.leftover.peek()) this.stored.removeEntries(this.task.id);
    this.leftover.value = undefined;
    this.screen.leftovers.forget(this.task.id);
  }

  /** Claims, unclaims or assigns. Either way the task is read again, since a refusal means that it has changed. */
  async change(action: 'claim' | 'unclaim' | 'assign', username = this.username): Promise<void> {
    const { client, root } = this.screen;
    const taskId = this.task.id;
    await this.task.attempt(action, 'taskUnchanged', async () => {
      try {
        await client.change(
          `workflow.task.${action}`,
          action === 'unclaim' ? { taskId } : { taskId, username },
        );
      } finally {
        await this.screen.refresh();
      }
    });
    // The button that had the focus has gone.
    if (document.activeElement === document.body) root.querySelector<HTMLElement>('.pane h2')?.focus();
  }

  async cancel(): Promise<void> {
    const { client, selection } = this.screen;
    const reason = this.cancelReason.trim();
    const isDone = await this.task.attempt('cancel', 'taskUnchanged', async () => {
      await this.sendCommentFirst();
      await client.change('workflow.task.cancel', { taskId: this.task.id, ...(reason && { reason }) });
    });
    if (isDone) selection.finish(this, { key: 'taskCancelled', values: { name: this.name } });
    else await this.screen.refresh();
  }

  /** With a form, the way to the completion leads through its validation and its `submit`. */
  async complete(): Promise<void> {
    const { task, embedded, completion } = this;
    if (task.running.peek()) return;
    if (embedded) await embedded.element.submit();
    else
      await task.attempt('complete', 'taskUnchanged', async () => {
        const completed = await completion.start({}, () => ({}));
        if (completed) completion.finish({}, completed);
      });
  }

  /** A task that has ended takes no more comments. If this one fails, the task is not to be ended. */
  async sendCommentFirst(): Promise<void> {
    const { task, comment, screen } = this;
    if (comment.isEmpty || !task.may('comment')) return;
    try {
      await this.commentSender.send();
    } catch (thrown) {
      // The backend has turned out to take no comments.
      if (!task.may('comment')) return;
      const error = toOmniError(thrown);
      task.mishap.value = { title: 'taskCommentFailed', error };
      const body = error.outcome === 'unknown' ? undefined : screen.say('taskCommentFailed');
      throw new OmniError('workflow', error.message, { cause: error, body });
    }
  }

  private async load(signal: AbortSignal): Promise<void> {
    const { task } = this;
    await task.refresh();
    const details = task.details.peek();
    if (signal.aborted) return;
    this.leftover.value = task.isGone.peek() && !this.embedded ? this.stored.entries(task.id) : undefined;
    if (!details) return;
    void this.commentSender.confirm();
    if (task.isGone.peek() && this.completion.isLeftToHost) await this.finishByHost();
    else if (this.embedded) this.embedded.follow(details);
    else if (!task.isGone.peek()) await this.loadForm(details, signal);
    void this.findDiagram(details, signal);
  }

  private async finishByHost(): Promise<void> {
    this.completion.isLeftToHost = false;
    await this.commentSender.underWay?.catch(() => undefined);
    this.screen.selection.finish(this, undefined);
  }

  private async loadForm(details: TaskDetails, signal: AbortSignal): Promise<void> {
    try {
      const { embedForm } = await import('./embedded-form.js');
      const form = await embedForm(this, details, signal);
      if (!signal.aborted) this.form.value = form ?? 'none';
    } catch (thrown) {
      if (!signal.aborted) this.tell('error', { error: (this.form.value = toOmniError(thrown)) });
    }
  }

  private async findDiagram({ processDefinitionId }: TaskDetails, signal: AbortSignal): Promise<void> {
    if (this.hasDiagram.peek() || !processDefinitionId || !customElements.get('omni-workflow')) return;
    const reply = this.screen.client.ask('workflow.definition.xml', { processDefinitionId }, signal);
    this.hasDiagram.value = Boolean(await reply.catch(() => undefined));
  }
}
