import type { Context } from '../context.js';
import type { Traced } from '../pipeline/origin.js';

export type Parameters = Readonly<Record<string, unknown>>;

/** What flows through a pipeline. A command that is called alone gets an empty one. */
export interface PipelineMessage {
  headers: Record<string, unknown>;
  vars: Record<string, unknown>;
  body: unknown;
}

export interface Call {
  /** `input` is the message's body unless given. Values from a URI's query are text. */
  readonly parameters: Parameters;
  readonly message: PipelineMessage;
  readonly context: Context;
  /** The step has no `input` of its own, so that `input` is the body. @internal */
  readonly isPiped?: boolean;
  /** In a pipeline, fills in the expressions of a `verbatim` parameter or of a part of it. */
  readonly fill?: (written: unknown) => Promise<unknown>;
  /** Like `fill`, and with the origin of the result. @internal */
  readonly trace?: (written: unknown) => Promise<Traced>;
  /** Takes the origin of a text that the command is about to give. @internal */
  readonly onResult?: (result: Traced) => void;
}

export interface Command {
  /** The parameter that `- name: value` sets. */
  defaultParameter?: string;
  /** Parameters that a pipeline hands over as they are written, since they are code or a template. */
  verbatim?: readonly string[];
  /** By parameter, another that is set to `false` to make it verbatim. @internal */
  switches?: Readonly<Record<string, string>>;
  /** Parameters besides `input` that a pipeline loads if they are written as a `$uri:`. @internal */
  loaded?: readonly string[];
  /** Parameters that a pipeline reads as it does `if`. @internal */
  conditions?: readonly string[];
  /** It reads `message.vars` itself, so those that are computed on first use are computed before it runs. @internal */
  readsVars?: boolean;
  /** The result goes only to an `output` that the step names. @internal */
  keepsBody?: boolean;
  /** It only asks the fallback backend. @internal */
  isUnknown?: boolean;
  /** It is the host's own. @internal */
  isHosted?: boolean;
  /** Another backend or engine carries it out. @internal */
  isRemote?: boolean;
  /** The seconds for which a pipeline waits for a host's command. 120 unless given. */
  timeLimit?: number;
  /** Finishes a call that was cut off after its commit, given what it told its checkpoint to expect. @internal */
  resume?: (expected: unknown, context: Context) => Promise<unknown>;
  /** The result replaces the body, unless it is `undefined`. */
  run(call: Call): unknown;
}

export type Commands = Readonly<Record<string, Command>>;

export interface CommandGroup {
  commands: Commands;
  /** For names that cannot be listed, such as those of stored functions. */
  find?: (name: string) => Command | undefined;
}
