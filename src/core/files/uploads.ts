import { batch, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';
import { setValue } from '../form/edits.js';
import type { Field, Typed } from '../form/field.js';
import type { FormSession } from '../form/session.js';
import { isList, sameJson, type Json } from '../json.js';
import type { FetchInit } from '../uri/fetcher.js';

/** Data that the host sets this soon after a change is its answer to that change, and not another record. */
const ANSWER_MS = 500;

/** Turns a file into the value that stands for it in the data. */
export type Store = (file: File, init: Pick<FetchInit, 'onProgress' | 'signal'>) => Promise<Json>;

export type UploadState =
  | { readonly is: 'running'; readonly share?: number }
  | { readonly is: 'stored'; readonly value: Json }
  /** With no error, it was interrupted: the form left the page for a while. */
  | { readonly is: 'failed'; readonly error?: OmniError };

/** A file that the user chose, and that is not yet in the data. */
export interface Upload {
  readonly file: File;
  readonly state: Signal<UploadState>;
}

/**
 * The files on their way into one field. Submit waits for those that run, and is blocked by those that failed.
 * They count as the field's typed input, so whatever makes the form forget that also ends them: another
 * branch, a removed row. So does another record from the host.
 */
export class Uploads {
  readonly pending = signal<readonly Upload[]>([]);
  /** The name of the file that last went into the data. */
  readonly lastLanded = signal<string | undefined>(undefined);

  private readonly transfers = new Map<Upload, AbortController>();
  private watches: (() => void)[] = [];
  private changedAt = -Infinity;

  constructor(
    private readonly field: Field,
    private readonly session: FormSession,
    private readonly store: Store,
    /** Told what a field of one file held before an upload took its place. */
    private readonly onReplaced?: (former: Json) => void,
  ) {}

  /** What the data holds, as a list also where the field takes one file. */
  get values(): readonly Json[] {
    const { value } = this.field.value;
    if (value === undefined || value === null) return [];
    return this.field.spec.multiple && isList(value) ? value : [value];
  }

  /** The name in a restored draft's failed upload, whose file went with the page. */
  get lost(): string | undefined {
    const typed = this.field.typed.value;
    return typed?.fault && !this.pending.value.length ? typed.text : undefined;
  }

  /** Where the field takes one file, the one that it holds stays until the new one has arrived. */
  add(file: File): void {
    const upload: Upload = { file, state: signal({ is: 'running' }) };
    if (!this.field.spec.multiple) this.abandon();
    this.pending.value = [...this.pending.value, upload];
    this.start(upload);
  }

  start(upload: Upload): void {
    if (this.transfers.has(upload)) return;
    upload.state.value = { is: 'running' };
    this.settle();
    this.session.submission.outdate();
    this.session.track(this.transfer(upload));
  }

  /** Cancels an upload or gives up a failed one. With none, it gives up the lost one. */
  dismiss(upload?: Upload): void {
    this.pending.value = this.pending.value.filter((other) => other !== upload);
    if (upload) this.transfers.get(upload)?.abort();
    this.settle();
    this.session.drafts?.changed();
  }

  /** Changes the stored files, and leaves those on their way alone. */
  setValues(values: readonly Json[]): void {
    this.lastLanded.value = undefined;
    this.write(values, this.field.typed.value);
  }

  private async transfer(upload: Upload): Promise<void> {
    const { signal: lifetime } = this.session;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const onProgress = (share: number): void => {
      if (this.transfers.get(upload) === controller) upload.state.value = { is: 'running', share };
    };
    this.transfers.set(upload, controller);
    lifetime.addEventListener('abort', abort);
    const outcome = await new Promise<UploadState>((resolve, reject) => {
      // A host's fetcher may pay no heed to the signal, so its answer is not waited for.
      controller.signal.addEventListener('abort', () => resolve({ is: 'failed' }));
      const stored = this.store(upload.file, { onProgress, signal: controller.signal });
      stored.then((value) => resolve({ is: 'stored', value }), reject);
    }).catch((thrown: unknown): UploadState => ({ is: 'failed', error: toOmniError(thrown) }));
    lifetime.removeEventListener('abort', abort);
    this.transfers.delete(upload);
    if (!this.pending.value.includes(upload)) return;
    upload.state.value = outcome;
    this.settle();
    if (outcome.is !== 'failed') return;
    this.session.drafts?.changed();
    if (outcome.error) this.session.host.failed(outcome.error);
  }

  /** Puts into the data what has arrived, in the order of choosing, and tells the form of the rest. */
  private settle(): void {
    const all = this.pending.value;
    const firstRunning = all.findIndex(({ state }) => state.value.is === 'running');
    const landing = (firstRunning < 0 ? all : all.slice(0, firstRunning)).flatMap((upload) =>
      upload.state.value.is === 'stored' ? { upload, value: upload.state.value.value } : [],
    );
    const rest = all.filter((upload) => !landing.some((landed) => landed.upload === upload));
    const typed = asTyped(rest);
    for (const stop of this.watches.splice(0)) stop();
    if (landing.length) this.changedAt = Date.now();
    const [former] = this.field.spec.multiple || !landing.length ? [] : this.values;
    batch(() => {
      this.pending.value = rest;
      this.lastLanded.value = landing.at(-1)?.upload.file.name;
      if (landing.length) this.write([...this.values, ...landing.map(({ value }) => value)], typed);
      else this.field.form.problems.setTyped(this.field, typed);
    });
    if (former !== undefined && !sameJson([former], this.values)) this.onReplaced?.(former);
    if (typed) this.watch();
    else this.changedAt = -Infinity;
  }

  private watch(): void {
    const { field, session } = this;
    this.watches = [
      field.typed.subscribe((now) => (now ? undefined : this.abandon())),
      onChange(field.form.data, () => (this.changedAt = Date.now())),
      onChange(session.loads, () => {
        if (Date.now() - this.changedAt < ANSWER_MS) return;
        session.submission.isCalledOff = true;
        field.form.problems.setTyped(field, undefined);
      }),
    ];
  }

  /** Also into a field that was locked meanwhile: the user chose the file while it was open. */
  private write(values: readonly Json[], typed: Typed | undefined): void {
    setValue(this.field, this.field.spec.multiple && values.length ? values : values.at(-1), typed);
  }

  private abandon(): void {
    this.changedAt = -Infinity;
    for (const stop of this.watches.splice(0)) stop();
    this.pending.value = [];
    for (const controller of this.transfers.values()) controller.abort();
  }
}

function onChange<Value>(source: ReadonlySignal<Value>, react: () => void): () => void {
  const first = source.peek();
  return source.subscribe((now) => (now === first ? undefined : react()));
}

function asTyped(pending: readonly Upload[]): Typed | undefined {
  const name = pending.find(({ state }) => state.value.is === 'failed')?.file.name;
  if (name !== undefined) return { text: name, fault: { key: 'uploadUnresolved', values: { name } } };
  return pending.length ? { text: '' } : undefined;
}
