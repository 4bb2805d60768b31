import { OmniError, toOmniError } from '../../core/errors.js';
import type { FromWorker, PythonWorker, StartWorker } from './protocol.js';

export interface Work {
  /** The function's full name. */
  name: string;
  json: string;
  /** A running function has caused it, and may be waiting for it. */
  isNested: boolean;
  signal?: AbortSignal;
  /** Answers a question of the `pipeforce` client. It never rejects. */
  answer(question: string): Promise<string>;
}

interface Call extends Work {
  resolve(outcome: string): void;
  reject(error: unknown): void;
  openQuestions: number;
  timer?: ReturnType<typeof setTimeout>;
}

const START_SECONDS = 120;
const IDLE_SECONDS = 300;
/** How many calls may wait for answers at once, besides those that they have caused. */
const MAX_WAITING = 16;

/**
 * One Python worker, started when there is work. Calls queue here and not in the worker, so that their time starts
 * with their turn, and they outlive a worker that has to be stopped.
 */
export class Interpreter {
  private worker?: PythonWorker;
  /** 0 until the worker is ready. */
  private capacity = 0;
  private readonly queued = new Set<Call>();
  private readonly nested = new Set<Call>();
  private readonly running = new Map<number, Call>();
  private calls = 0;
  /** Ends a worker that does not start, or that nobody needs. */
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly startWorker: StartWorker,
    private readonly pyodide: string,
    private readonly seconds: number,
  ) {}

  /** A call that is cancelled after its start runs on, but is no longer waited for. */
  run(work: Work): Promise<string> {
    const { signal } = work;
    signal?.throwIfAborted();
    const queue = work.isNested ? this.nested : this.queued;
    const ended = new AbortController();
    return new Promise<string>((resolve, reject) => {
      const call: Call = { ...work, resolve, reject, openQuestions: 0 };
      const cancel = (): void => {
        queue.delete(call);
        call.reject(signal?.reason);
      };
      signal?.addEventListener('abort', cancel, { signal: ended.signal });
      queue.add(call);
      this.advance();
    }).finally(() => ended.abort());
  }

  private advance(): void {
    const hasWork = this.queued.size + this.nested.size + this.running.size > 0;
    if (!this.worker && hasWork) this.start();
    if (!this.capacity) return;
    clearTimeout(this.timer);
    if (!hasWork) this.rest();
    for (const call of this.nested) this.begin(call);
    const [next] = this.queued;
    const isFree = [...this.running.values()].every(({ openQuestions }) => openQuestions > 0);
    if (next && isFree && this.running.size < this.capacity) this.begin(next);
  }

  private start(): void {
    const fail = (reason: string): void => this.fail(reason);
    this.timer = setTimeout(fail, START_SECONDS * 1000, `it was not ready after ${START_SECONDS} seconds.`);
    try {
      const worker = this.startWorker((message) => this.worker === worker && this.hear(message));
      this.worker = worker;
      worker.post({ kind: 'start', pyodide: this.pyodide });
    } catch (thrown) {
      fail(toOmniError(thrown).message);
    }
  }

  private rest(): void {
    this.timer = setTimeout(() => this.stop(), IDLE_SECONDS * 1000);
    // In Node, this wait must not keep the process alive.
    (this.timer as { unref?: () => void }).unref?.();
  }

  private begin(call: Call): void {
    this.queued.delete(call);
    this.nested.delete(call);
    this.running.set(++this.calls, call);
    call.timer = setTimeout(() => this.expire(call), this.seconds * 1000);
    this.worker?.post({ kind: 'job', call: this.calls, json: call.json });
  }

  private hear(message: FromWorker): void {
    if (message.kind === 'broken') this.fail(message.reason);
    else if (message.kind === 'ready') this.capacity = message.blocks ? 1 : MAX_WAITING;
    else if (message.kind === 'question') void this.reply(message);
    else {
      const call = this.running.get(message.call);
      this.running.delete(message.call);
      clearTimeout(call?.timer);
      call?.resolve(message.json);
    }
    this.advance();
  }

  private async reply({ call: id, question, json }: FromWorker & { kind: 'question' }): Promise<void> {
    const { worker } = this;
    const call = this.running.get(id);
    if (!call) {
      const refusal = { failure: 'The call that this client was made for has ended.', code: 'function' };
      return worker?.post({ kind: 'answer', question, json: JSON.stringify(refusal) });
    }
    call.openQuestions++;
    const answer = await call.answer(json);
    call.openQuestions--;
    if (this.worker === worker) worker?.post({ kind: 'answer', question, json: answer });
  }

  /** Nothing interrupts Python but the end of its worker, which takes the calls that wait in it along. */
  private expire(late: Call): void {
    const cause = `ran longer than the limit of ${this.seconds} seconds`;
    for (const call of this.stop()) {
      const words =
        call === late ? `${cause}, and was stopped` : `was stopped with ${late.name}, which ${cause}`;
      call.reject(new OmniError('limit', `${call.name} ${words}.`));
    }
    this.advance();
  }

  private fail(reason: string): void {
    const hadStarted = this.capacity > 0;
    const failed = this.stop();
    for (const queue of hadStarted ? [] : [this.nested, this.queued]) {
      for (const call of queue) failed.push(call);
      queue.clear();
    }
    const what = hadStarted ? 'Python has crashed' : 'Python could not start';
    for (const call of failed) call.reject(new OmniError('function', `${call.name}: ${what}: ${reason}`));
    this.advance();
  }

  /** Gives the calls that were cut off. */
  private stop(): Call[] {
    const cutOff = [...this.running.values()];
    clearTimeout(this.timer);
    for (const { timer } of cutOff) clearTimeout(timer);
    this.running.clear();
    this.worker?.stop();
    this.worker = undefined;
    this.capacity = 0;
    return cutOff;
  }
}
