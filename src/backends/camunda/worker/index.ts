import type { AutomationOptions } from '../../../automation/context.js';
import type { EngineAddress } from '../address.js';

export interface WorkerOptions extends EngineAddress, Omit<AutomationOptions, 'workflowEngine'> {
  /** The topics to take. Unless given, each that has a `/` in it, as the path of a pipeline does. */
  topics?: readonly string[];

  /** How many pipelines run at once. 4 unless given. */
  concurrency?: number;

  /** Milliseconds after which the engine gives up on a silent worker. 30,000 unless given. */
  lockDuration?: number;

  /** Milliseconds between two looks for work while there is none. 1000 unless given. */
  pollInterval?: number;

  /** Told of each incident, and once of each outage of the engine. `console.error` unless given. */
  onError?: (error: Error) => void;
}

export interface CamundaWorker {
  /** Takes no more tasks, and resolves once the running pipelines have ended. */
  stop(): Promise<void>;
}

/** Runs an engine's external service tasks as pipelines, until it is stopped. Start more workers to do more at once. */
export async function startCamundaWorker(options: WorkerOptions): Promise<CamundaWorker> {
  return (await import('./worker.js')).start(options);
}
