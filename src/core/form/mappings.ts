import { signal } from '@preact/signals-core';
import { parseJson } from '../documents/parse-json.js';
import { OmniError, toOmniError } from '../errors.js';
import { asText, copyJson, isObject, sameJson, typeOf, type Json } from '../json.js';
import { resolveMapping } from '../uri/reference.js';
import type { Field } from './field.js';
import { mergeReply, overlay } from './merge.js';
import type { FormSession } from './session.js';

interface Call {
  readonly kind: 'mapping' | 'connector';
  readonly id: string;
  readonly field: Field;
  /** The calls whose replies led to this one. None of them is started again by it. */
  readonly causes: readonly Call[];
}

interface Run extends Call {
  readonly abort: AbortController;
  /** Set while it waits for the typing to pause. */
  timer?: ReturnType<typeof setTimeout>;
  deadline?: ReturnType<typeof setTimeout>;
}

const PAUSE_MS = 250;
const MOST_SECONDS = 60;

/** Calls OmniSchema's mappings and connectors when the fields that trigger them change. */
export class Mappings {
  readonly failures = signal<ReadonlyMap<Field, OmniError>>(new Map());
  private readonly runs = signal<readonly Run[]>([]);
  private seen = new Map<Field, Json | undefined>();
  private interrupted: readonly Call[] = [];

  constructor(private readonly session: FormSession) {}

  isRunning(field: Field): boolean {
    return this.runs.value.some((run) => run.field === field);
  }

  /** Takes the present values as those that the mappings already know, and drops calls made for others. */
  restart(): void {
    for (const run of this.runs.peek()) this.end(run);
    const { triggers } = this.session.state.logic;
    this.seen = new Map([...triggers].map((field) => [field, field.value.peek()]));
    this.interrupted = [];
    this.failures.value = new Map();
  }

  /** Starts the calls of every trigger whose value has changed, came or went. */
  follow(causes: readonly Call[] = []): void {
    const { triggers } = this.session.state.logic;
    const note = (field: Field, value: Json | undefined): void => {
      const before = this.seen.get(field);
      if (before === value) return;
      if (value === undefined) this.seen.delete(field);
      else this.seen.set(field, value);
      for (const call of sameJson(before, value) ? [] : callsOf(field, causes)) {
        if (!causes.some((cause) => sameCall(cause, call))) this.schedule(call);
      }
    };
    for (const field of triggers) note(field, field.value.peek());
    for (const field of this.seen.keys()) if (!triggers.has(field)) note(field, undefined);
  }

  /** Rows or entries have moved, so a reply that is on its way would land in the wrong ones. */
  askAgain(): void {
    for (const run of this.runs.peek()) {
      if (run.kind === 'connector' && run.field.removed) this.end(run);
      else this.schedule(run);
    }
  }

  /** Sends what is waiting for a pause. */
  flush(): void {
    for (const run of this.runs.peek()) if (run.timer !== undefined) this.start(run);
  }

  suspend(): void {
    this.interrupted = [...this.interrupted, ...this.runs.peek()];
    for (const run of this.runs.peek()) this.end(run);
  }

  resume(): void {
    for (const call of this.interrupted) this.schedule(call);
    this.interrupted = [];
  }

  retry(field: Field): void {
    for (const call of callsOf(field, [])) this.schedule(call);
  }

  private schedule(call: Call): void {
    for (const outdated of this.runs.peek()) if (sameCall(outdated, call)) this.end(outdated);
    const run: Run = { ...call, abort: new AbortController() };
    run.timer = setTimeout(() => this.start(run), PAUSE_MS);
    this.runs.value = [...this.runs.peek(), run];
    const remaining = [...this.failures.peek()].filter(
      ([field]) => !callsOf(field, []).some((own) => sameCall(own, call)),
    );
    if (remaining.length < this.failures.peek().size) this.failures.value = new Map(remaining);
  }

  private start(run: Run): void {
    clearTimeout(run.timer);
    run.timer = undefined;
    // A host's answer cannot be aborted, so an outdated call stops being waited for instead.
    const ended = new Promise((resolve) => run.abort.signal.addEventListener('abort', resolve));
    this.session.track(ended);
    void this.execute(run);
  }

  private end(run: Run): void {
    clearTimeout(run.timer);
    clearTimeout(run.deadline);
    run.abort.abort();
    this.runs.value = this.runs.peek().filter((other) => other !== run);
  }

  private async execute(run: Run): Promise<void> {
    const { state } = this.session;
    const sent = state.data.peek();
    try {
      const answer = await Promise.race([this.ask(run, sent), overdue(run)]);
      // Text in place of an object is a sign-in page, or JSON with comments.
      const isUnread = typeof answer === 'string' && isObject(sent);
      const reply = (isUnread ? await parseJson(answer, run.id) : copyJson(answer)) ?? null;
      if (run.abort.signal.aborted || reply === null) return;
      if (isObject(sent) && !isObject(reply)) {
        throw new OmniError(
          'parse',
          `${run.id}: the reply is a JSON ${typeOf(reply)}, not the form's data.`,
          { uri: run.id },
        );
      }
      const output = run.kind === 'mapping' ? reply : overlay(sent, reply);
      // Its row or branch is gone, and another may have taken the place.
      if (run.kind === 'connector' && run.field.removed) return;
      this.session.replaceData(mergeReply(sent, output, state.data.peek()));
      this.follow([...run.causes, run]);
    } catch (thrown) {
      if (run.abort.signal.aborted) return;
      const error = this.session.withoutSecrets(toOmniError(thrown, run.id));
      this.failures.value = new Map(this.failures.peek()).set(run.field, error);
      this.session.host.failed(error);
    } finally {
      this.end(run);
    }
  }

  private ask({ id, kind, field, abort }: Run, sent: Json | undefined): unknown {
    const { host, state } = this.session;
    const answer = host.mapping({ id, kind, path: field.path, data: copyJson(sent) });
    if (answer) return answer.reply;
    const uri = resolveMapping(id, state.definition.sources.uri);
    return host.fetcher()(uri, { method: 'post', body: copyJson(sent), signal: abort.signal });
  }
}

/** A submit waits for each call, so none may stay open for good. */
function overdue(run: Run): Promise<never> {
  const error = new OmniError('limit', `${run.id}: no reply for ${MOST_SECONDS} seconds.`, { uri: run.id });
  return new Promise((_, reject) => (run.deadline = setTimeout(reject, MOST_SECONDS * 1000, error)));
}

function callsOf(field: Field, causes: readonly Call[]): Call[] {
  const { executeMapping, omniconnect } = field.spec.options;
  const mappings = field.lineage().map(({ spec }) => asText(spec.options.mappingIdentification));
  const ids = {
    mapping: executeMapping ? mappings.findLast(Boolean) : undefined,
    connector: asText(omniconnect),
  };
  return (['mapping', 'connector'] as const).flatMap((kind) => {
    const id = ids[kind];
    return id && !(kind === 'connector' && field.removed) ? { kind, id, field, causes } : [];
  });
}

/** A mapping serves the whole form; a connector serves each field, in each row, apart. */
function sameCall(a: Call, b: Call): boolean {
  return a.kind === b.kind && a.id === b.id && (a.kind === 'mapping' || a.field === b.field);
}
