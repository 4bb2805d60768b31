import { batch, signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import { copyJson, type Json } from '../json.js';
import type { Method } from '../uri/fetcher.js';
import { isPropertyRecord } from '../uri/reference.js';
import { write } from '../uri/write.js';
import { hostReply } from './host-reply.js';
import { problemsInReply } from './reply-errors.js';
import { maskError, maskSecrets } from './secrets.js';
import type { FormSession } from './session.js';
import type { StoredRecord } from './sources.js';

/** `checking` covers the wait for the validator, mappings and uploads. */
export type SubmitStatus = 'idle' | 'checking' | 'saving' | 'saved' | 'deleted';

const METHODS: readonly Method[] = ['post', 'put', 'delete'];

/** Checks the data and writes it, one submit at a time. */
export class Submission {
  readonly status = signal<SubmitStatus>('idle');
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly removalFailure = signal<OmniError | undefined>(undefined);
  /** The entries that a waiting submit was meant for are gone. */
  isCalledOff = false;
  /** The latest write was the host's, by `respondWith`. */
  isHostsWrite = false;
  private running?: Promise<boolean>;

  constructor(private readonly session: FormSession) {}

  get isUnderWay(): boolean {
    return this.status.value === 'checking' || this.status.value === 'saving';
  }

  /** A call made while another is under way sends nothing, and shares its outcome. */
  submit({ overwrite = false } = {}): Promise<boolean> {
    return (this.running ??= this.attempt(overwrite).finally(() => {
      this.running = undefined;
      if (this.status.peek() !== 'saved') this.status.value = 'idle';
    }));
  }

  /** Deletes the loaded record, unless it has changed meanwhile. Its values stay, and can be submitted anew. */
  async remove({ uri, base }: StoredRecord): Promise<boolean> {
    if (this.running) return false;
    const { session } = this;
    const deleting = async (): Promise<boolean> => {
      this.failure.value = this.removalFailure.value = undefined;
      this.status.value = 'saving';
      try {
        await write(session.host.fetcher(), uri, { method: 'delete', base });
        session.record = undefined;
        session.submitted(session.state.data.peek());
        this.status.value = 'deleted';
        return true;
      } catch (thrown) {
        this.status.value = 'idle';
        session.host.failed((this.removalFailure.value = toOmniError(thrown, uri)));
        return false;
      }
    };
    const removal = deleting().finally(() => (this.running = undefined));
    this.running = removal.then(() => false);
    return removal;
  }

  /** "Saved" or "Deleted" no longer holds. */
  outdate(): void {
    if (['saved', 'deleted'].includes(this.status.peek())) this.status.value = 'idle';
  }

  private async attempt(overwrite: boolean): Promise<boolean> {
    const { session } = this;
    const { problems } = session.state;
    batch(() => {
      this.isCalledOff = false;
      this.status.value = 'checking';
      this.failure.value = this.removalFailure.value = undefined;
      problems.reported.value = [];
    });
    try {
      const found = await session.check();
      if (this.isCalledOff) return false;
      problems.attempted.value = found.length > 0;
      if (found.length) return false;
      const data = session.state.data.peek();
      const body = copyJson(data);
      const { output } = session;
      const answer = session.host.submitting(body);
      this.isHostsWrite = typeof answer === 'object';
      if (typeof answer === 'object') await this.awaitHost(answer.reply, copyJson(data));
      else if (answer && output) await this.write(output, body, overwrite);
      session.submitted(data);
      if (session.state.data.peek() !== data) this.outdate();
      return true;
    } catch (thrown) {
      this.fail(toOmniError(thrown, session.output));
      return false;
    }
  }

  private async awaitHost(reply: unknown, body: Json | undefined): Promise<void> {
    const { session } = this;
    const { record, output } = session;
    this.status.value = 'saving';
    const result = await write(() => hostReply(reply), output ?? 'respondWith', { body });
    if (record && record.uri === (output ?? record.uri)) session.record = { ...record, value: body };
    this.status.value = 'saved';
    session.host.saved(copyJson(body), result);
  }

  private async write(uri: string, body: Json | undefined, overwrite: boolean): Promise<void> {
    const { session } = this;
    const { record, host } = session;
    const isLoadedRecord = record?.uri === uri;
    const method = this.method(isLoadedRecord || isPropertyRecord(uri) ? 'put' : 'post');
    const base = isLoadedRecord && method === 'put' && !overwrite ? record.base : undefined;
    this.status.value = 'saving';
    // No signal: a write goes on when the form is removed, as hosts often do that on `submit`.
    const result = await write(host.fetcher(), uri, { method, body, ...(base !== undefined && { base }) });
    if (isLoadedRecord) session.record = { uri, value: copyJson(body), base: body };
    this.status.value = 'saved';
    host.saved(copyJson(body), result);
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
    const told = isAboutTheData ? problemsInReply(refusal.body) : [];
    const problems = told.map(({ path, message }) => ({ path, message: maskSecrets(message, secrets) }));
    batch(() => {
      this.session.state.problems.reported.value = problems;
      // Errors at the fields say all there is to say.
      this.failure.value = problems.length ? undefined : error;
    });
    this.session.host.failed(error);
  }
}
