import { signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../../core/errors.js';
import { copyJson, type Json, type JsonObject } from '../../core/json.js';
import { CommentDraft } from '../../core/tasks/comment-draft.js';
import { OpenTask } from '../../core/tasks/open-task.js';
import { nameOf } from '../../core/tasks/tasks.js';
import type { TaskDetails } from '../../core/workflow/commands.js';
import { emit } from '../form/events.js';
import type { EmbeddedForm } from './embedded-form.js';
import type { TaskScreen } from './task-screen.js';

/** One user's work on one task: the task, its form, and the comment that they are writing. */
export class Workplace {
  readonly task: OpenTask;
  readonly comment: CommentDraft;
  /** `none` is a task that has no form. */
  readonly form = signal<EmbeddedForm | OmniError | 'none' | undefined>(undefined);
  readonly hasDiagram = signal(false);
  readonly showsDiagram = signal(false);
  readonly draftName: string;

  private loading = new AbortController();
  private refreshing = Promise.resolve();
  private isLeftToHost = false;

  constructor(
    readonly screen: TaskScreen,
    id: string,
    readonly username: string | undefined,
  ) {
    const { client, inbox } = screen;
    const { source } = inbox;
    this.task = new OpenTask(id, { client, source, username }, (error) => this.tell('error', { error }));
    this.draftName = ['task', username ?? '', id, source.input ?? ''].map(encodeURIComponent).join(':');
    this.comment = new CommentDraft(this.draftName, () => localStorage);
  }

  get embedded(): EmbeddedForm | undefined {
    const form = this.form.value;
    return typeof form === 'object' && !(form instanceof OmniError) ? form : undefined;
  }

  get hasUnsentWork(): boolean {
    return Boolean(this.embedded?.isEdited.value) || !this.comment.isEmpty;
  }

  get name(): string {
    const details = this.task.details.value;
    const listed = this.screen.inbox.result.value?.tasks.find(({ id }) => id === this.task.id);
    const known = details ?? listed;
    return known ? nameOf(known) : this.task.id;
  }

  /** Fires an event that carries the task. Returns false if it was prevented. */
  tell(type: Parameters<typeof emit>[1], detail: object): boolean {
    const details = this.task.details.peek();
    const carrier = {
      get task(): Json | undefined {
        return copyJson(details);
      },
    };
    // Descriptors keep a large form's `data` uncopied until a listener asks for it.
    const whole = Object.defineProperties(carrier, Object.getOwnPropertyDescriptors(detail));
    return emit(this.screen.element, type, whole);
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
    this.comment.write('');
    this.comment.files.value = [];
  }

  /** Claims, unclaims or assigns. Either way the task is read again, since a refusal means that it has changed. */
  async change(action: 'claim' | 'unclaim' | 'assign', username = this.username): Promise<void> {
    const { client, root } = this.screen;
    const taskId = this.task.id;
    await this.task.attempt(action, 'taskUnchanged', async () => {
      try {
        await client.run(`workflow.task.${action}`, action === 'unclaim' ? { taskId } : { taskId, username });
      } finally {
        await this.screen.refresh();
      }
    });
    // The button that had the focus has gone.
    if (document.activeElement === document.body) root.querySelector<HTMLElement>('.pane h2')?.focus();
  }

  async cancel(reason: string): Promise<void> {
    const { client, selection } = this.screen;
    const cancel = (): Promise<unknown> =>
      client.run('workflow.task.cancel', { taskId: this.task.id, ...(reason && { reason }) });
    const isDone = await this.task.attempt('cancel', 'taskUnchanged', cancel);
    if (isDone) selection.finish(this, { key: 'taskCancelled', values: { name: this.name } });
    else await this.screen.refresh();
  }

  /** With a form, the way leads through its validation and back to `send`. */
  async complete(): Promise<void> {
    if (this.task.running.peek()) return;
    if (this.embedded) await this.embedded.element.submit();
    else if (!this.tell('submit', { data: {} })) this.leftToHost();
    else
      await this.task.attempt('complete', 'taskUnchanged', async () =>
        this.completed({}, await this.send({})),
      );
  }

  async send(variables: JsonObject): Promise<unknown> {
    const { task, screen } = this;
    task.running.value = 'complete';
    task.mishap.value = undefined;
    try {
      return await screen.client.run('workflow.task.complete', { taskId: task.id, variables });
    } catch (thrown) {
      task.running.value = undefined;
      // A refusal may mean that someone else has taken or finished it.
      if (toOmniError(thrown).code !== 'network') void screen.refresh();
      throw thrown;
    }
  }

  completed(data: Json, result: unknown): void {
    this.tell('saved', { data, result });
    this.screen.selection.finish(this, { key: 'taskCompleted', values: { name: this.name } });
  }

  /** Nothing tells whether the host succeeds, so the task stays open until it is no longer listed. */
  leftToHost(): void {
    this.isLeftToHost = true;
  }

  private async load(signal: AbortSignal): Promise<void> {
    const { task } = this;
    await task.refresh();
    const details = task.details.peek();
    if (signal.aborted || !details) return;
    if (task.isGone.peek() && this.isLeftToHost) this.screen.selection.finish(this, undefined);
    else if (this.embedded) this.embedded.follow(details);
    else await this.loadForm(details, signal);
    void this.findDiagram(details, signal);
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
