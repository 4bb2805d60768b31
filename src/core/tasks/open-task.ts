import { batch, signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import type { MessageKey } from '../i18n/messages.js';
import type { JsonObject } from '../json.js';
import type { Comment, TaskAction, TaskDetails } from '../workflow/commands.js';
import { COMMAND_OF, loadComments, loadDetails, type Lookup } from './details.js';

export interface Mishap {
  readonly title: MessageKey;
  readonly error: OmniError;
}

/** One task that the user has opened, as the backend last told of it. */
export class OpenTask {
  /** They stay when the task is gone, since its form may hold what the user has typed. */
  readonly details = signal<TaskDetails | undefined>(undefined);
  readonly isGone = signal(false);
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly comments = signal<readonly Comment[] | OmniError | undefined>(undefined);
  /** What the user has asked for, while it is under way. */
  readonly running = signal<TaskAction | undefined>(undefined);
  readonly mishap = signal<Mishap | undefined>(undefined);

  private reading?: AbortController;

  constructor(
    readonly id: string,
    private readonly around: Omit<Lookup, 'signal'>,
    private readonly failed: (error: OmniError) => void,
  ) {}

  /** Someone else has it. */
  get holder(): string | undefined {
    const assignee = this.details.value?.assignee;
    return assignee && assignee !== this.around.username ? assignee : undefined;
  }

  may(action: TaskAction): boolean {
    const isAllowed = !this.isGone.value && (this.details.value?.actions.includes(action) ?? false);
    // A host that has no backend completes its tasks in the form's `submit`.
    return isAllowed && (action === 'complete' || this.around.client.offers(COMMAND_OF[action]));
  }

  async refresh(): Promise<void> {
    this.stop();
    const { signal } = (this.reading = new AbortController());
    const lookup = { ...this.around, signal };
    try {
      const details = await loadDetails(this.id, lookup);
      // A task that the user is ending just now has not been finished by someone else.
      if (signal.aborted || (!details && this.isEnding)) return;
      batch(() => {
        this.details.value = details ?? this.details.peek();
        this.isGone.value = !details;
        this.failure.value = undefined;
      });
      if (details) void this.readComments(details, lookup);
    } catch (thrown) {
      if (!signal.aborted) this.failed((this.failure.value = toOmniError(thrown)));
    }
  }

  stop(): void {
    this.reading?.abort();
  }

  /** Does one thing at a time. Resolves to whether it was done; if it failed, `mishap` says why. */
  async attempt(action: TaskAction, title: MessageKey, work: () => Promise<unknown>): Promise<boolean> {
    if (this.running.peek()) return false;
    this.running.value = action;
    this.mishap.value = undefined;
    try {
      await work();
      return true;
    } catch (thrown) {
      const error = toOmniError(thrown);
      this.mishap.value = { title, error };
      this.failed(error);
      return false;
    } finally {
      this.running.value = undefined;
    }
  }

  /** The reply holds the variables, among which `success: false` may be data. Only the task can tell then. */
  async complete(variables: JsonObject): Promise<unknown> {
    try {
      return await this.around.client.change('workflow.task.complete', { taskId: this.id, variables });
    } catch (thrown) {
      const { code, status, body, message, uri } = toOmniError(thrown);
      const wasAnswered = code === 'status' && status === undefined;
      if (!wasAnswered) throw thrown;
      const isOpen = await this.isOpen().catch((cause: unknown) => {
        throw new OmniError(code, message, { uri, body, cause, outcome: 'unknown' });
      });
      if (isOpen) throw thrown;
      return body;
    }
  }

  private async isOpen(): Promise<boolean> {
    const { signal } = new AbortController();
    await this.around.source.renew(signal);
    return (await loadDetails(this.id, { ...this.around, signal })) !== undefined;
  }

  private get isEnding(): boolean {
    return this.running.peek() === 'complete' || this.running.peek() === 'cancel';
  }

  private async readComments(details: TaskDetails, lookup: Lookup): Promise<void> {
    const comments = await loadComments(details, lookup).catch((thrown: unknown) => {
      const error = toOmniError(thrown);
      return (lookup.source.input ?? error.status === 404) ? undefined : error;
    });
    if (lookup.signal.aborted) return;
    this.comments.value = comments;
    if (comments instanceof Error) this.failed(comments);
  }
}
