import type { Fetcher } from '../core/uri/fetcher.js';
import type { User } from '../core/user.js';
import type { Command, Parameters } from './commands/command.js';
import type { Channels } from './notifications/channel.js';
import type { StartWorker } from './functions/protocol.js';
import type { PropertyWatch } from './journal/property-updates.js';
import type { Recorder } from './journal/recorder.js';
import type { Allowance } from './pipeline/allowance.js';
import type { Storage, Write } from './storage.js';

export interface AutomationOptions {
  /** The URL of a static folder that mirrors property paths: a read-only layer under the stored data. */
  files?: string;

  /** Who is signed in. */
  user?: User;

  /** Everybody who can be assigned a task or sent a message. */
  users?: readonly User[];

  /** Where notifications go: a URL or a function for each of `email`, `sms`, `slack` and `teams`. */
  channels?: Channels;

  /** What `$uri:secret:NAME` gives. */
  secrets?: Readonly<Record<string, string>>;

  /** The folder with the files of the `pyodide` package, for Python functions: its URL, or in Node its path. */
  pyodide?: string;

  python?: {
    /** The URL of the package index that `on_requirements` installs from. There is none unless given. */
    index?: string;
    /** The seconds after which a call is stopped. 30 unless given. */
    timeLimit?: number;
  };

  /** @internal Each backend knows how a worker is started where it runs. */
  pythonWorker?: () => Promise<{ startWorker: StartWorker }>;

  /** The host's own commands, by name. */
  commands?: Readonly<Record<string, Command>>;

  /** Runs the `workflow.*` commands in place of the embedded engine: a `camundaBackend`. */
  workflowEngine?: Fetcher;

  /** Answers the URIs that are not this backend's own. HTTP unless given. */
  fallback?: Fetcher;
}

/** Something that has happened, such as `property.created` or `workflow.task.create`. */
export interface AutomationEvent {
  key: string;
  payload: Readonly<Record<string, unknown>>;
}

export interface Change {
  writes?: readonly Write[];
  /** Listeners hear of these once, after the commit. */
  events?: readonly AutomationEvent[];
  /** The commit ends only when the listeners have. */
  awaitsListeners?: boolean;
  /** What the fetcher's `watch` tells open elements. */
  topics?: readonly string[];
}

/** The listeners that have led to a piece of work, and how often any has come round again since the first write. */
export interface Chain {
  readonly listeners: readonly string[];
  readonly repeats: { count: number };
}

/** Stores a command's first commit together with the record of the step that called it. */
export interface Checkpoint {
  /** Said before the commit: what the command answers if the page is closed between that and its return. */
  expect(result: unknown): void;
  /** `events` are the keys of those whose listeners the command waits for. */
  commit(writes: readonly Write[], events?: readonly string[]): Promise<void>;
}

/** For work that a run sets off, but that is no part of its journal. @internal */
export const DETACHED = { recorder: undefined, checkpoint: undefined, properties: undefined } as const;

/** What a command, util or listener works with. */
export interface Context {
  /** @internal */
  readonly options: AutomationOptions;
  /** @internal */
  readonly storage: Storage;
  /** On whose behalf the work is done. */
  readonly user?: User;
  /** The path of the running pipeline, if it is stored, and of its app: `global/app/shop`. */
  readonly pipelinePath?: string;
  readonly appPath?: string;
  /** How many pipelines and listeners have led here. @internal */
  readonly depth: number;
  /** @internal */
  readonly chain?: Chain;
  readonly signal?: AbortSignal;
  /** What the running pipeline shares with those that it calls. @internal */
  readonly allowance?: Allowance;
  /** A Python function waits for this work. */
  readonly isInFunction?: boolean;
  /** Keeps the calls of the running pipeline in its journal. @internal */
  readonly recorder?: Recorder;
  /** These two are there within a recorded call. @internal */
  readonly checkpoint?: Checkpoint;
  /** @internal */
  readonly properties?: PropertyWatch;
  /** A run that holds the lock of a property waits for this work. @internal */
  readonly isUnderLock?: boolean;
  /** Answers any URI, `$uri:` or not, in this context. */
  readonly fetch: Fetcher;
  /** Runs a command with parameters that are plain values: nothing in them is evaluated. */
  run(command: string, parameters?: Parameters): Promise<unknown>;
  /** Finds a command without running it. @internal */
  command(name: string): Promise<Command>;
  /** All or nothing. @internal */
  commit(change: Change): Promise<void>;
  /** Resolves when the listeners of these stored events have ended. @internal */
  deliver(eventKeys: readonly string[]): Promise<void>;
  /** @internal */
  with(
    changes: Partial<
      Omit<Context, 'options' | 'storage' | 'fetch' | 'run' | 'command' | 'commit' | 'deliver' | 'with'>
    >,
  ): Context;
}
