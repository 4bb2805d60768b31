/** What the page and the Python worker say to each other. Values travel as JSON text. */

export interface Job {
  /** `call` runs `member`; `hook` does so if there is one; `tests` lists the names that start with `test_`. */
  action: 'load' | 'call' | 'hook' | 'tests';
  script: { name: string; path: string; code: string; edition: string; env: [string, string][] };
  member?: string;
  positional?: readonly unknown[];
  named?: Readonly<Record<string, unknown>>;
  /** The URL of the package index. */
  index?: string;
  /** What the last try lacked. `content` is null if the server does not have it. */
  download?: { url: string; content: Blob | null };
}

/** A job that lacks a file ends by asking for it, and is sent again. So no download counts as Python's time. */
export type Outcome =
  | { value: unknown }
  | { lacks: string }
  | { lacksBundled: string }
  | { failure: string; status: number; traceback?: string };

/** What the `pipeforce` client asks for, and what it is told. */
export type Question = { command: string; parameters: Record<string, unknown> } | { pipeline: unknown };
export type Answer = { value: unknown } | { failure: string; code: string; status?: number };

export type ToWorker =
  | { kind: 'start'; pyodide: string }
  | { kind: 'job'; call: number; json: string }
  | { kind: 'answer'; question: number; json: string };

export type FromWorker =
  /** `blocks`: while a call waits for an answer, only the calls that it has caused can run. */
  | { kind: 'ready'; blocks: boolean }
  | { kind: 'question'; call: number; question: number; json: string }
  | { kind: 'outcome'; call: number; json: string }
  | { kind: 'broken'; reason: string };

export interface PythonWorker {
  post(message: ToWorker): void;
  stop(): void;
}

/** Starts the worker's file. A file that cannot be run is told as `broken`. */
export type StartWorker = (hear: (message: FromWorker) => void) => PythonWorker;
