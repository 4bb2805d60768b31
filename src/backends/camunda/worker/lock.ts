import { OmniError, toOmniError } from '../../../core/errors.js';
import { isMissing, retryingConflicts } from '../refusals.js';
import { path, type Rest } from '../rest.js';

const EXTENSIONS_PER_DURATION = 3;

/** A worker's hold on an external task, which it extends until it is released. */
export class Lock {
  private readonly controller = new AbortController();
  /** Aborted once the task may have gone to another worker, or its process has ended. */
  readonly signal = this.controller.signal;
  private readonly extending: ReturnType<typeof setInterval>;
  private expiry?: ReturnType<typeof setTimeout>;
  private isReleased = false;

  constructor(
    private readonly taskId: string,
    private readonly workerId: string,
    private readonly duration: number,
    private readonly rest: Rest,
  ) {
    this.extending = setInterval(() => void this.extend(), duration / EXTENSIONS_PER_DURATION);
    this.expireAfter(duration);
  }

  /** Asks the engine for something that only the holder may. */
  send(action: string, body: object): Promise<void> {
    const resource = path`external-task/${this.taskId}/${action}`;
    const rest = this.rest.until(AbortSignal.timeout(this.duration));
    return retryingConflicts(() => rest.post(resource, { workerId: this.workerId, ...body }));
  }

  release(): void {
    this.isReleased = true;
    clearInterval(this.extending);
    clearTimeout(this.expiry);
  }

  private async extend(): Promise<void> {
    const asked = Date.now();
    try {
      await this.send('extendLock', { newDuration: this.duration });
      if (!this.isReleased) this.expireAfter(asked + this.duration - Date.now());
    } catch (thrown) {
      // After any other failure, the next try may still be in time.
      if (isMissing(thrown)) this.lose(toOmniError(thrown).message);
    }
  }

  private expireAfter(delay: number): void {
    clearTimeout(this.expiry);
    this.expiry = setTimeout(() => this.lose('Its lock could not be extended.'), delay);
  }

  private lose(cause: string): void {
    this.release();
    this.controller.abort(new OmniError('workflow', `The worker has lost this task. ${cause}`));
  }
}
