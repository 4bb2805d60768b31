import { batch, signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import { copyJson, type Json } from '../json.js';
import type { Method } from '../uri/fetcher.js';
import { isPropertyRecord } from '../uri/reference.js';
import { answerInTime, write } from '../uri/write.js';
import type { PutResult } from './after-put.js';
import { hostReply } from './host-reply.js';
import { problemsInReply } from './reply-errors.js';
import { maskError, maskSecrets } from './secrets.js';
import type { FormSession } from './session.js';

/** `checking` covers the wait for the validator, mappings and uploads. */
export type SubmitStatus = 'idle' | 'checking' | 'saving' | 'saved' | 'deleted';

const METHODS: readonly Method[] = ['post', 'put', 'delete'];

interface Written extends Partial<PutResult> {
  readonly result: unknown;
}

/** Checks the data and writes it, one submit at a time. */
export class Submission {
  readonly status = signal<SubmitStatus>('idle');
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly removalFailure = signal<OmniError | undefined>(undefined);
  /** The latest write succeeded, but the user had changed something meanwhile. */
  readonly isOvertaken = signal(false);
  /** The entries that a waiting submit was meant for are gone. */
  isCalledOff = false;
  /** The host has the data: it is hearing `submit`, or the latest write was its own, by `respondWith`. */
  isHostsWrite = false;
  private running?: Promise<boolean>;
  private queued?: Promise<boolean>;
  /** The count of edits that the running write covers. */
  private sentEdits?: number;

  constructor(private readonly session: FormSession) {}

  get isUnderWay(): boolean {
    return this.status.value === 'checking' || this.status.value === 'saving';
  }

  /** Another submit would send nothing new. */
  get isLocked(): boolean {
    const edits = this.isUnderWay && this.session.edits.value;
    return edits !== false && (this.sentEdits ?? edits) === edits;
  }

  /** A call made while another is under way shares its outcome. If it has newer entries, it sends them afterwards. */
  submit({ overwrite = false } = {}): Promise<boolean> {
    if (this.running && this.isUnderWay && !this.isLocked) {
      return (this.queued ??= this.running.then((isSent) => {
        this.queued = undefined;
        return isSent && this.submit();
      }));
    }
    return (this.running ??= this.attempt(overwrite).finally(() => {
      this.running = this.sentEdits = undefined;
      if (this.status.peek() !== 'saved') this.status.value = 'idle';
    }));
  }

  /** Runs another write in place of a submit, unless one is under way. */
  async alone(work: () => Promise<boolean>): Promise<boolean> {
    if (this.running) return false;
    this.begin('saving');
    const done = work().finally(() => (this.running = undefined));
    this.running = done.then(() => false);
    return done;
  }

  /** "Saved" or "Deleted" no longer holds. */
  outdate(): void {
    if (['saved', 'deleted'].includes(this.status.peek())) this.status.value = 'idle';
    if (!this.session.dirty) this.isOvertaken.value = false;
  }

  private begin(status: SubmitStatus): void {
    batch(() => {
      this.isCalledOff = this.isHostsWrite = false;
      this.status.value = status;
      this.failure.value = this.removalFailure.value = undefined;
      this.session.state.problems.reported.value = [];
    });
  }

  private async attempt(overwrite: boolean): Promise<boolean> {
    const { session } = this;
    const { mappings } = session;
    this.begin('checking');
    try {
      mappings?.retryAll();
      const found = await session
        .check()
        .catch((thrown: unknown) => Promise.reject(unsent(toOmniError(thrown))));
      if (this.isCalledOff) return false;
      session.state.problems.attempted.value = found.length > 0;
      if (found.length) return false;
      if (session.hindrance) {
        mappings?.refused();
        this.failure.value = mappings?.staleness && unsent(mappings.staleness);
        return false;
      }
      return await this.send(overwrite);
    } catch (thrown) {
      this.fail(toOmniError(thrown, session.output));
      return false;
    } finally {
      if (this.failure.peek()) this.isOvertaken.value = false;
    }
  }

  private async send(overwrite: boolean): Promise<boolean> {
    const { session } = this;
    const { host, output } = session;
    const data = session.state.data.peek();
    const edits = (this.sentEdits = session.edits.peek());
    const body = copyJson(data);
    this.isHostsWrite = true;
    const answer = host.submitting(body);
    this.isHostsWrite = typeof answer === 'object';
    let written: Written | undefined;
    if (typeof answer === 'object') written = await this.awaitHost(answer.reply, body);
    else if (answer && output) written = await this.write(output, body, overwrite);
    // Before the events, since a host may leave the page on one.
    session.submitted(data, edits);
    if (!written) return true;
    if (written.kept?.length) {
      session.state.problems.reported.value = written.kept.map((path) => ({
        path,
        message: { key: 'valueKept' },
      }));
      const fault = `${output} kept the values that were cleared at ${written.kept.join(', ')}.`;
      host.failed(new OmniError('status', fault, { uri: output }));
      return false;
    }
    const isCurrent = !session.dirty && session.state.data.peek() === data;
    written.adopt?.();
    batch(() => {
      this.isOvertaken.value = session.dirty;
      this.status.value = isCurrent ? 'saved' : 'idle';
    });
    host.saved(copyJson(body), written.result);
    return true;
  }

  private async awaitHost(reply: unknown, body: Json | undefined): Promise<Written> {
    const { session } = this;
    const { record, output } = session;
    this.status.value = 'saving';
    const result = await write(() => hostReply(reply, body), output ?? 'respondWith', { body });
    if (record && record.uri === (output ?? record.uri))
      session.record = { ...record, value: copyJson(body) };
    return { result };
  }

  private async write(uri: string, body: Json | undefined, overwrite: boolean): Promise<Written> {
    const { session } = this;
    const fetcher = session.host.fetcher();
    const record = session.record?.uri === uri ? session.record : undefined;
    const method = this.method(record || isPropertyRecord(uri) ? 'put' : 'post');
    const base = overwrite ? undefined : record?.base;
    this.status.value = 'saving';
    // The write is confirmed, also if this cannot be loaded.
    const examining =
      record && method !== 'delete'
        ? answerInTime(() => import('./after-put.js')).catch(() => undefined)
        : undefined;
    let readBack: unknown;
    const onStored = (stored: unknown): unknown => (readBack = stored);
    // No signal: a write goes on when the form is removed, as hosts often do that on `submit`.
    const result = await write(fetcher, uri, {
      method,
      body,
      ...(base !== undefined && { base }),
      ...(record && { onStored }),
    });
    if (!record) return { result };
    const readAgain = (): Promise<unknown> => answerInTime(() => fetcher(uri), uri);
    const put = { stored: record.value, sent: copyJson(body), reply: result, readBack, readAgain };
    const found = await (await examining)?.examinePut(session, put);
    session.record = { uri, value: found?.record ?? put.sent, base: body };
    return { ...found, result };
  }

  private method(usual: Method): Method {
    const named = this.session.host.method() ?? this.session.state.definition.config?.method;
    const method = named ? METHODS.find((known) => known === named.toLowerCase()) : usual;
    if (!method) throw new OmniError('config', `The method "${named ?? ''}" is not post, put or delete.`);
    return method;
  }

  private fail(refusal: OmniError): void {
    const secrets = this.session.secrets();
    const error = maskError(refusal, secrets);
    const isAboutTheData = (error.status ?? 0) < 500 && error.status !== 412;
    // The paths are read before masking, since a weak password may be the name of its own field.
    const told = (isAboutTheData ? problemsInReply(refusal.body) : []).filter(
      // What a conflict says of no field is told with the ways out of it.
      ({ path }) => path || error.outcome !== 'conflict',
    );
    const problems = told.map(({ path, message }) => ({ path, message: maskSecrets(message, secrets) }));
    batch(() => {
      this.session.state.problems.reported.value = problems;
      // Errors at the fields say all there is to say.
      this.failure.value = problems.length ? undefined : error;
    });
    this.session.host.failed(error);
  }
}

/** A failure before the write. Whatever its cause, it is certain that nothing was stored. */
export function unsent({ code, message, uri, body }: OmniError): OmniError {
  return new OmniError(code, message, { uri, body, outcome: 'refused' });
}
