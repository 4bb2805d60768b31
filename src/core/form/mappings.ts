import { computed, signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import { copyJson, sameJson, type Json } from '../json.js';
import { resolveMapping } from '../uri/reference.js';
import { ConnectorValues } from './connector-values.js';
import type { Field } from './field.js';
import { callsOf, sameCall, type Call } from './mapping-calls.js';
import { readMappingReply } from './mapping-reply.js';
import { mergeReply, overlay } from './merge.js';
import { patch } from './patch.js';
import { replaceData } from './replace-data.js';
import { haveRowsClashed } from './row-clash.js';
import type { FormSession } from './session.js';

interface Failure extends Call {
  readonly error: OmniError;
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
  readonly failures = computed(() => new Map(this.failed.value.map(({ field, error }) => [field, error])));
  private readonly failed = signal<readonly Failure[]>([]);
  private readonly runs = signal<readonly Run[]>([]);
  private readonly connectorValues = new ConnectorValues();
  private seen = new Map<Field, Json | undefined>();
  private interrupted: readonly Call[] = [];

  constructor(private readonly session: FormSession) {}

  get isBusy(): boolean {
    return this.runs.value.length > 0;
  }

  /** The triggers whose latest change has not been mapped. */
  get unanswered(): Field[] {
    return this.owed.flatMap(({ field }) => (field.removed ? [] : field));
  }

  /** Why the data holds values that do not follow from what is entered. They must not be submitted. */
  get staleness(): OmniError | undefined {
    const leavesValues = ({ kind, field }: Call): boolean =>
      kind === 'mapping' || this.connectorValues.areLeftBy(field);
    const cutOff = this.interrupted.find(leavesValues);
    return cutOff
      ? new OmniError('limit', `${cutOff.id}: the form left the page before the reply.`, { uri: cutOff.id })
      : this.failed.value.find(leavesValues)?.error;
  }

  private get owed(): Call[] {
    return [...this.runs.peek(), ...this.interrupted, ...this.failed.peek()];
  }

  isRunning(field: Field): boolean {
    return this.runs.value.some((run) => run.field === field);
  }

  /** Takes the present values as those that the mappings already know. A call goes on if its trigger is as it was. */
  restart(): void {
    const { triggers } = this.session.state.logic;
    const isAsItWas = (field: Field): boolean => sameJson(this.seen.get(field), field.value.peek());
    const stillOwed = this.owed.filter(({ field }) =>
      (field.removed ? [...triggers] : [field]).every(isAsItWas),
    );
    for (const run of this.runs.peek()) this.end(run);
    for (const field of triggers) if (!isAsItWas(field)) this.connectorValues.assume(field);
    this.seen = new Map([...triggers].map((field) => [field, field.value.peek()]));
    this.interrupted = this.failed.value = [];
    for (const call of stillOwed) this.schedule(call);
  }

  /** The user has changed this field. */
  edited(field: Field): void {
    this.connectorValues.edited(field);
    if (field.spec.shape !== 'value') this.askAgain();
    this.follow();
  }

  /** Starts the calls of every trigger whose value has changed, came or went. */
  follow(causes: readonly Call[] = []): void {
    for (const call of this.changedCalls(causes)) {
      if (!causes.some((cause) => sameCall(cause, call))) this.schedule(call);
    }
  }

  /**
   * Maps entries that have come back from a draft. A call that was answered before, which is any but those of
   * `unanswered`, is made again only if it is a mapping, and then spares what the user has `entered`.
   */
  catchUp(unanswered: readonly Field[] | undefined, entered: readonly Field[]): void {
    for (const call of this.changedCalls([])) {
      this.connectorValues.assume(call.field);
      if (!unanswered) this.schedule(call);
      else if (call.kind === 'mapping') this.schedule({ ...call, spared: entered });
    }
    for (const field of unanswered ?? []) this.retry(field);
  }

  /** Maps entries of which it is not known whether they were mapped. */
  mapAgain(): void {
    const calls = [...this.session.state.logic.triggers].flatMap((field) => callsOf(field, []));
    for (const call of calls) if (call.kind === 'mapping' && !call.field.isAbsent) this.schedule(call);
  }

  private changedCalls(causes: readonly Call[]): Call[] {
    const { triggers } = this.session.state.logic;
    const changed = (field: Field, value: Json | undefined): Call[] => {
      const before = this.seen.get(field);
      if (value === undefined) this.seen.delete(field);
      else this.seen.set(field, value);
      return sameJson(before, value) ? [] : callsOf(field, causes);
    };
    const gone = [...this.seen.keys()].filter((field) => !triggers.has(field));
    return [
      ...[...triggers].flatMap((field) => changed(field, field.value.peek())),
      ...gone.flatMap((field) => changed(field, undefined)),
    ];
  }

  /** Rows or entries have moved, so a reply that is on its way would land in the wrong ones. */
  private askAgain(): void {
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
  }

  retry(field: Field): void {
    for (const call of callsOf(field, [])) this.schedule(call);
  }

  /** A submit gives each call that has failed or was cut off another try. */
  retryAll(): void {
    for (const call of [...this.interrupted, ...this.failed.peek()]) {
      if (call.kind === 'mapping' || !call.field.removed) this.schedule(call);
    }
  }

  /** A submit has been refused for `staleness`. */
  refused(): void {
    for (const { field } of this.failed.peek()) this.connectorValues.warn(field);
  }

  private schedule(call: Call): void {
    for (const outdated of this.runs.peek()) if (sameCall(outdated, call)) this.end(outdated);
    const run: Run = { ...call, abort: new AbortController() };
    run.timer = setTimeout(() => this.start(run), PAUSE_MS);
    this.runs.value = [...this.runs.peek(), run];
    const isOther = (other: Call): boolean => !sameCall(other, call);
    this.interrupted = this.interrupted.filter(isOther);
    if (!this.failed.peek().every(isOther)) this.failed.value = this.failed.peek().filter(isOther);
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
      const reply = await readMappingReply(answer, sent, run, state.root);
      if (run.abort.signal.aborted || reply === null) return;
      const output = run.kind === 'mapping' ? reply : overlay(sent, reply);
      // Its row or branch is gone, and another may have taken the place.
      if (run.kind === 'connector' && run.field.removed) return;
      const current = state.data.peek();
      if (haveRowsClashed(sent, output, current)) {
        this.schedule(run);
        return;
      }
      const spared = run.spared?.filter(({ removed }) => !removed) ?? [];
      const kept = spared.map((field) => ({ field, value: field.value.peek() }));
      replaceData(this.session, patch(mergeReply(sent, output, current), kept));
      if (run.kind === 'connector') this.connectorValues.note(run.field, current);
      this.follow([...run.causes, run]);
    } catch (thrown) {
      if (run.abort.signal.aborted) return;
      const error = this.session.withoutSecrets(toOmniError(thrown, run.id));
      this.failed.value = [...this.failed.peek(), { ...run, error }];
      this.session.host.failed(error);
    } finally {
      this.end(run);
      // The draft notes which calls are still owed.
      if (this.session.dirty) this.session.drafts?.changed();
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
