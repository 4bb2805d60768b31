import { toOmniError } from '../../core/errors.js';
import { hostReply } from '../../core/form/host-reply.js';
import type { Json, JsonObject } from '../../core/json.js';
import { write } from '../../core/uri/write.js';
import { emitSubmit } from '../form/events.js';
import type { Workplace } from './workplace.js';

/** The reply is wrapped, since a form would take a variable such as `status: "failed"` in it for a refusal. */
export interface Completed {
  readonly reply: unknown;
}

/** Completes one task: by the backend's command, or by the host that answers `submit`. */
export class Completion {
  /** The host has prevented `submit` and tells no outcome, so the task stays open until it is no longer listed. */
  isLeftToHost = false;
  /** A host that leaves the page from its listener of `submit` or `saved` has the entries. */
  isTellingHost = false;

  constructor(private readonly place: Workplace) {}

  /** Fires `submit`, and starts the write unless the host has prevented that. */
  start(data: Json, variables: () => JsonObject): Promise<Completed> | undefined {
    const { place } = this;
    const answer = this.tellHost(() => emitSubmit(place.screen.element, place.withTask({ data })));
    if (answer === true)
      return this.track(async () => {
        await place.sendCommentFirst();
        return place.task.complete(variables());
      });
    // The host's write is already under way, so the comment can only go beside it. If that fails, it stays on screen.
    const commenting = place.sendCommentFirst().catch(() => undefined);
    this.isLeftToHost = !answer;
    if (!answer) return undefined;
    return this.track(() =>
      write(() => hostReply(answer.reply), 'respondWith', { body: data }).finally(() => commenting),
    );
  }

  finish(data: Json, { reply }: Completed): void {
    const { place } = this;
    this.tellHost(() => place.tell('saved', { data, result: reply }));
    place.screen.selection.finish(place, { key: 'taskCompleted', values: { name: place.name } });
  }

  private async track(work: () => Promise<unknown>): Promise<Completed> {
    const { task, screen } = this.place;
    task.running.value = 'complete';
    task.mishap.value = undefined;
    try {
      return { reply: await work() };
    } catch (thrown) {
      task.running.value = undefined;
      // Someone else may have taken or finished the task, and a write with no reply may have arrived.
      void screen.refresh();
      throw toOmniError(thrown);
    }
  }

  private tellHost<Answer>(fire: () => Answer): Answer {
    this.isTellingHost = true;
    const answer = fire();
    this.isTellingHost = false;
    return answer;
  }
}
