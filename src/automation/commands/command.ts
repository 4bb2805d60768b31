import type { Context } from '../context.js';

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
}

export interface Command {
  /** The parameter that `- name: value` sets. */
  defaultParameter?: string;
  /** Parameters that a pipeline hands over as they are written, since they are code or a template. */
  verbatim?: readonly string[];
  /** The result replaces the body, unless it is `undefined`. */
  run(call: Call): unknown;
}

export type Commands = Readonly<Record<string, Command>>;

export interface CommandGroup {
  commands: Commands;
  /** For names that cannot be listed, such as those of stored functions. */
  find?: (name: string) => Command | undefined;
}
