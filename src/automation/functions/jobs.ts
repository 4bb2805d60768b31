import { OmniError, toOmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { MAX_DEPTH, refuse } from '../pipeline/allowance.js';
import type { Storage } from '../storage.js';
import { environmentOf } from './header.js';
import { Interpreter } from './interpreter.js';
import { appPathOf, pathOf } from './names.js';
import type { Answer, Job, Outcome, Question } from './protocol.js';
import type { Deployment } from './records.js';
import { fromWire, toWire } from './wire.js';

export type Task = Pick<Job, 'action' | 'member' | 'positional' | 'named'>;

const DEFAULT_SECONDS = 30;
/** A longer timer would fire at once. */
const MAX_SECONDS = 2_000_000;
const MAX_DOWNLOADS = 500;

const interpreters = new WeakMap<Storage, Interpreter>();

/** Has Python do something with a script. A worker that has not seen it yet loads it and its requirements first. */
export async function runJob(deployment: Deployment, task: Task, context: Context): Promise<unknown> {
  const { code, edition } = deployment;
  const name = task.member ? `${deployment.name}:${task.member}` : deployment.name;
  if (context.depth > MAX_DEPTH)
    refuse(`${name}: functions call each other deeper than`, MAX_DEPTH, 'levels');
  const interpreter = await interpreterOf(name, context);
  const env = await environmentOf(deployment.name, code, context);
  const script = { name: deployment.name, path: pathOf(deployment.name), code, edition, env };
  const inside = context.with({
    depth: context.depth + 1,
    appPath: appPathOf(deployment.name),
    pipelinePath: undefined,
    isInFunction: true,
  });
  const job: Job = { ...task, script, index: context.options.python?.index };
  for (let downloads = 0; downloads <= MAX_DOWNLOADS; downloads++) {
    const outcome = fromWire(
      await interpreter.run({
        name,
        json: await toWire(job),
        isNested: context.isInFunction ?? false,
        signal: context.signal,
        answer: (question) => answer(question, inside),
      }),
    ) as Outcome;
    if ('value' in outcome) return outcome.value;
    if ('failure' in outcome) throw failure(name, outcome);
    if ('lacks' in outcome) job.download = await download(outcome.lacks, name, context);
  }
  return refuse(`${name}: its requirements need more files than`, MAX_DOWNLOADS, 'downloads');
}

async function interpreterOf(name: string, { storage, options }: Context): Promise<Interpreter> {
  const { pyodide, python: { timeLimit = DEFAULT_SECONDS } = {}, pythonWorker } = options;
  if (!pyodide || !pythonWorker) {
    const advice = 'Set the "pyodide" option to the folder that holds the files of the pyodide package.';
    throw new OmniError('config', `${name} needs Python. ${advice}`);
  }
  if (!(timeLimit > 0))
    throw new OmniError('config', `"python.timeLimit" must be a number of seconds above 0.`);
  const { startWorker } = await pythonWorker();
  const interpreter =
    interpreters.get(storage) ?? new Interpreter(startWorker, pyodide, Math.min(timeLimit, MAX_SECONDS));
  interpreters.set(storage, interpreter);
  return interpreter;
}

async function answer(json: string, context: Context): Promise<string> {
  try {
    context.signal?.throwIfAborted();
    const question = fromWire(json) as Question;
    const value = await ('command' in question
      ? context.run(question.command, question.parameters)
      : context.fetch('$uri:pipeline:', { method: 'post', body: question.pipeline }));
    return await toWire({ value } satisfies Answer);
  } catch (thrown) {
    const { message, code, status } = toOmniError(thrown);
    return toWire({ failure: message, code, status } satisfies Answer);
  }
}

async function download(url: string, name: string, context: Context): Promise<Job['download']> {
  try {
    return { url, content: (await context.fetch(url, { as: 'blob' })) as Blob };
  } catch (cause) {
    const { status, message } = toOmniError(cause, url);
    if (status === 404) return { url, content: null };
    throw new OmniError('function', `${name}: a requirement cannot be fetched: ${message}`, { cause });
  }
}

/** Its `body` is the result that a hub would have sent. */
function failure(
  name: string,
  { failure, status, traceback }: Extract<Outcome, { failure: string }>,
): OmniError {
  const body = { status: 'error', statusCode: status, statusMessage: failure, valueType: null, value: null };
  const message = `${name}: ${failure}${traceback ? `\n\n${traceback}` : ''}`;
  return new OmniError('function', message, { status, body });
}
