import type { FetchInit } from '../../core/uri/fetcher.js';
import type { Call, Command } from '../commands/command.js';
import type { Context } from '../context.js';
import type { Pipeline } from '../pipeline/definition.js';
import type { Step } from '../pipeline/step.js';
import { recordCall, type RecordedCall } from './calls.js';
import { fingerprint } from './fingerprint.js';
import { kindOfCommand, kindOfFetch, usedParameters } from './kinds.js';
import type { Pass } from './pass.js';
import { pathsToLock } from './property-locks.js';
import { storable } from './records.js';

/** The utils that read the clock or draw lots. */
const CHANGING_UTIL = /^@(date\.(now|timestamp|is[A-Z]|begin)|text\.(uuid|random))/;

const stepIds = new WeakMap<Step, string>();

/**
 * Gives each call of one pipeline its key in the journal: the step, how often the run has come there, and the number
 * of the call within it. A step goes by its text and not its number, so that mending one leaves the others done.
 */
export class Recorder {
  /** A fingerprint of the items of the loops that the run is in. */
  items?: string;
  private step?: Step;
  private place = '';
  private readonly visits = new Map<string, number>();
  private readonly calls = new Map<string, number>();

  constructor(
    readonly pass: Pass,
    private readonly prefix = '',
    private readonly pipeline?: Pipeline,
  ) {}

  /** For a pipeline that the present step calls. */
  forPipeline(pipeline: Pipeline): Recorder {
    return this.within(this.nextKey('pipeline'), pipeline);
  }

  /** For work that has a name of its own, wherever it comes up. */
  forPart(name: string): Recorder {
    return this.within(this.prefix + name);
  }

  enter(step: Step, part = ''): void {
    this.pass.throwIfInterrupted();
    const id = stepIds.get(step) ?? fingerprint([step.name, step.written, step.unnamed]);
    stepIds.set(step, id);
    this.step = step;
    this.place = `${id}${part}#${count(this.visits, id + part)}/`;
    this.calls.clear();
  }

  /** `outer` is what `items` was before the loop. Until something has been read, no second pass can differ. */
  enterRound(outer: string | undefined, item: unknown): void {
    const { journal, updates } = this.pass;
    this.items = journal.address || !updates.isEmpty ? fingerprint([outer, item]) : undefined;
  }

  /** What the run started from the first time, which is `value` unless the run is resumed. */
  input<Value>(name: string, value: Value): Value {
    return storable(this.remember('input', name, () => storable(value))) as Value;
  }

  /** What `compute` gave the first time. It must be a primitive, or a promise of one. */
  value<Value>(name: string, compute: () => Value): Value {
    return this.remember('value', name, compute) as Value;
  }

  util(name: string, compute: () => unknown): unknown {
    return CHANGING_UTIL.test(name) ? this.value(name, compute) : compute();
  }

  command(name: string, command: Command, call: Call): unknown {
    const kind = kindOfCommand(name, command, call);
    if (!kind) return command.run(call);
    const message = kind === 'script' || command.isHosted ? call.message : undefined;
    return this.call(name, call.context, {
      kind,
      parameters: usedParameters(call, kind),
      message,
      resume: command.resume,
      make: (context, watched = call.message) => command.run({ ...call, context, message: watched }),
    });
  }

  fetch(
    uri: string,
    init: FetchInit,
    caller: Context,
    make: (context: Context) => Promise<unknown>,
  ): Promise<unknown> {
    const { method = 'get', body } = init;
    const kind = kindOfFetch(uri, method, caller.options);
    if (!kind) return make(caller);
    // Reads may come in any order, or not at all once they are cached.
    const name = method === 'get' ? `get ${fingerprint([uri, init.as])}` : method;
    return this.call(name, caller, { kind, parameters: [uri, body], make });
  }

  call(name: string, context: Context, call: Omit<RecordedCall, 'key'>): Promise<unknown> {
    const { pass, pipeline, step, items } = this;
    const key = this.nextKey(name);
    const locksFor = (path: string): string[] => (pipeline ? pathsToLock(path, pipeline, step) : []);
    const own = call.kind === 'script' ? context.with({ recorder: this.within(key) }) : context;
    return pass.track(recordCall({ ...call, key, items, locksFor }, pass, own));
  }

  private remember(kind: 'input' | 'value', name: string, compute: () => unknown): unknown {
    const { pass } = this;
    const key = this.nextKey(name);
    const known = pass.journal.get(key);
    const keep = (result: unknown): unknown => {
      const record = known ?? { kind, result };
      if (!known) pass.journal.set(key, record);
      pass.visit(key, record);
      return result;
    };
    const result = known ? known.result : compute();
    return result instanceof Promise ? result.then(keep) : keep(result);
  }

  private within(key: string, pipeline = this.pipeline): Recorder {
    return Object.assign(new Recorder(this.pass, `${key}/`, pipeline), { items: this.items });
  }

  private nextKey(name: string): string {
    return `${this.prefix}${this.place}${name}#${count(this.calls, name)}`;
  }
}

function count(counts: Map<string, number>, name: string): number {
  const number = (counts.get(name) ?? 0) + 1;
  counts.set(name, number);
  return number;
}
