import { OmniError, toOmniError } from '../../core/errors.js';
import { member, type Json } from '../../core/json.js';
import type { Context } from '../context.js';
import type { CallKind } from '../journal/kinds.js';
import { recordFailure } from '../store/log.js';
import { pause, type Allowance } from './allowance.js';
import { named } from './call.js';
import { compileCode } from './code.js';
import { evaluateCondition } from './conditions.js';
import { fill, traceAndLoad, type Filling } from './fill.js';
import { namesOf, type Names, type RunningMessage } from './message.js';
import { describeFailure, readPolicy, type ErrorPolicy } from './on-error.js';
import { shareOrigins, type Traced } from './origin.js';
import { at, pipelinePlace, placed, stepPlace, type Step } from './step.js';
import { holds } from './values.js';

const CONDITIONS = new Set(['if', 'true', 'false', 'drop']);

/** A limit names only the step that reached it, and not each of the calls that led there. */
const placedLimits = new WeakSet<OmniError>();

/** One run of a pipeline: its state, and what is done around each of its steps. */
export class Execution implements Filling {
  readonly names: Names;
  readonly place: string;
  hasExited = false;

  constructor(
    readonly message: RunningMessage,
    /** `runAs` replaces it. */
    public context: Context,
    private readonly allowance: Allowance,
    readonly prefixes?: readonly string[],
  ) {
    this.names = namesOf(message);
    this.place = pipelinePlace(context.pipelinePath);
  }

  /** The value of a parameter of one of the steps that steer the run. */
  async parameter(step: Step, name: string, defaultParameter?: string): Promise<unknown> {
    return (await this.traceParameter(step, name, defaultParameter)).value;
  }

  traceParameter(step: Step, name: string, defaultParameter = name): Promise<Traced> {
    return at(`"${name}"`, async () => {
      const written = member(named(step, defaultParameter), name);
      return CONDITIONS.has(name)
        ? { value: await evaluateCondition(written, this) }
        : traceAndLoad(written, this);
    });
  }

  /** Does a step's work under its `if` and `onError`. Says whether the work was done. */
  async attempt(step: Step, work: () => Promise<unknown>): Promise<boolean> {
    let policy: ErrorPolicy | undefined;
    for (let retries = 0; ; retries++) {
      try {
        this.context.recorder?.enter(step);
        await this.allowance.takeStep(this.context.signal);
        const isWanted = !Object.hasOwn(step.written, 'if') || holds(await this.parameter(step, 'if'));
        if (isWanted) await work();
        return isWanted;
      } catch (thrown) {
        const error = this.failureOf(step, thrown);
        this.context.recorder?.pass.postponeOn(error);
        if (this.isFatal(error)) throw error;
        policy ??= await this.policyOf(step, error);
        if (retries >= policy.retries) return this.giveUp(policy, error);
        const milliseconds = policy.waitSeconds * 1000;
        await this.once('once', ({ signal }) => pause(milliseconds, signal));
      }
    }
  }

  /** A name that is not among the users, such as `systemuser`, is a user with no roles. */
  runAs(username: string): void {
    const { user, users = [] } = this.context.options;
    const known = [user, ...users].find((candidate) => candidate?.username === username);
    this.context = this.context.with({ user: known ?? { username } });
  }

  /** Runs the code in a parameter such as `eval`, if the step has it. */
  async runCode(step: Step, name: string): Promise<void> {
    const code = step.written[name];
    if (!code) return;
    this.context.recorder?.enter(step, name);
    await compileCode(code, `"${name}"`)(this.names, this.context);
  }

  /** A variable is computed in whichever step reads it first, so its calls are recorded under its own name. */
  forVariable(name: string, written: Json | undefined): Filling {
    const recorder = this.context.recorder?.forPart('vars');
    recorder?.enter({ name, number: 0, written: { written } });
    return { names: this.names, prefixes: this.prefixes, context: this.context.with({ recorder }) };
  }

  /** Neither `onError` nor `except` can go on from a limit, a cancelled call or an interruption. */
  isFatal(error: OmniError): boolean {
    const { signal, recorder } = this.context;
    return error.code === 'limit' || Boolean(signal?.aborted) || Boolean(recorder?.pass.interruption);
  }

  failureOf(step: Step, thrown: unknown): OmniError {
    for (let cause = thrown; cause instanceof Error; cause = cause.cause) {
      if (cause instanceof OmniError && placedLimits.has(cause)) return cause;
    }
    const error = placed(thrown, stepPlace(this.place, step));
    if (error.code === 'limit') placedLimits.add(error);
    return error;
  }

  /** Work of the run's own that a later pass must not repeat. */
  private once(kind: CallKind, make: (context: Context) => Promise<void>): Promise<unknown> {
    return this.context.recorder?.call('onError', this.context, { kind, make }) ?? make(this.context);
  }

  private policyOf(step: Step, error: OmniError): Promise<ErrorPolicy> {
    const { onError, onCommandError } = this.message.headers;
    return at(`${error.message} Its "onError" is wrong too`, async () =>
      readPolicy((await fill(step.written.onError, this)) ?? onError ?? onCommandError),
    );
  }

  private async giveUp(policy: ErrorPolicy, error: OmniError): Promise<false> {
    if (policy.action === 'IGNORE') return false;
    if (policy.action === 'LOG') {
      await this.once('own', (context) => recordFailure(error, { listener: context.pipelinePath }, context));
      return false;
    }
    this.context.recorder?.pass.noteFailure(error, policy.action === 'ROLLBACK');
    if (policy.action !== 'ROLLBACK') throw error;
    const { body, vars } = this.message;
    const parameters = {
      path: policy.pipeline,
      input: body,
      vars: shareOrigins(vars, { ...vars, exception: describeFailure(error) }),
    };
    await this.context.run('pipeline.run', parameters).catch((thrown: unknown) => {
      const failure = toOmniError(thrown);
      throw this.isFatal(failure) ? failure : placed(failure, `${error.message} Its rollback failed too`);
    });
    throw error;
  }
}
