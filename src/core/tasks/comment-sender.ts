import { toOmniError } from '../errors.js';
import { embed } from '../files/content-reference.js';
import type { Comment } from '../workflow/commands.js';
import type { CommentDraft } from './comment-draft.js';
import { loadComments, type Lookup } from './details.js';
import type { OpenTask } from './open-task.js';

interface Sent {
  readonly text: string;
  readonly files: readonly File[];
}

/** Sends the comment that is being written on one task, and sends it once. */
export class CommentSender {
  underWay?: Promise<void>;
  /** It got no reply, when the thread had so many `likes` of it. */
  private unconfirmed?: Sent & { readonly likes: number };

  constructor(
    private readonly draft: CommentDraft,
    private readonly task: OpenTask,
    private readonly around: Omit<Lookup, 'signal'>,
  ) {}

  /** A call made while a comment is on its way shares its outcome. */
  send(): Promise<void> {
    return (this.underWay ??= this.post().finally(() => (this.underWay = undefined)));
  }

  /** Takes a comment that got no reply out of the draft, if the thread shows that it has arrived. */
  async confirm(): Promise<void> {
    const { unconfirmed, task } = this;
    const details = task.details.peek();
    if (!unconfirmed || !details) return;
    const { signal } = new AbortController();
    const thread = await loadComments(details, { ...this.around, signal }).catch(() => undefined);
    if (this.unconfirmed !== unconfirmed || this.likesOf(unconfirmed, thread) <= unconfirmed.likes) return;
    this.unconfirmed = undefined;
    this.draft.sent(unconfirmed.text, unconfirmed.files);
    if (task.mishap.peek()?.title === 'taskCommentFailed') task.mishap.value = undefined;
  }

  private async post(): Promise<void> {
    const { draft, task } = this;
    if (this.unconfirmed) await this.confirm();
    if (draft.isEmpty) return;
    this.unconfirmed = undefined;
    const sent = { text: draft.text.peek(), files: draft.files.peek() };
    const thread = task.comments.peek();
    const attachments = await Promise.all(sent.files.map((file) => embed(file, 'name')));
    try {
      const message = sent.text.trim();
      await this.around.client.change('workflow.comment.add', { taskId: task.id, message, attachments });
    } catch (thrown) {
      if (toOmniError(thrown).outcome === 'unknown' && thread && !(thread instanceof Error))
        this.unconfirmed = { ...sent, likes: this.likesOf(sent, thread) };
      throw thrown;
    }
    draft.sent(sent.text, sent.files);
  }

  private likesOf({ text, files }: Sent, thread: readonly Comment[] = []): number {
    const { username } = this.around;
    return thread.filter(
      ({ author, message, attachments }) =>
        author === (username ?? author) && message === text.trim() && attachments.length === files.length,
    ).length;
  }
}
