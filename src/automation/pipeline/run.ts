import { asText } from '../../core/json.js';
import type { PipelineMessage } from '../commands/command.js';
import type { Context } from '../context.js';
import { Journal } from '../journal/journal.js';
import { RecordedRun } from '../journal/recorded-run.js';
import { detectTraced } from '../escaping/json.js';
import { Allowance } from './allowance.js';
import { readPipeline, type Pipeline } from './definition.js';
import { Execution } from './execution.js';
import { evaluateCondition } from './conditions.js';
import { trace, traceAndLoad } from './fill.js';
import { runSteps } from './flow.js';
import { setTraced, tracedAt, type Traced } from './origin.js';
import { at, pipelinePlace } from './step.js';
import { copyValue, holds } from './values.js';
import { declareVar } from './vars.js';

/** Plain values, which win over those that the pipeline declares. Nothing in them is evaluated or changed. */
export interface PipelineInput {
  body?: unknown;
  vars?: Readonly<Record<string, unknown>>;
  headers?: Readonly<Record<string, unknown>>;
  request?: unknown;
  /** Takes the final body with its origin. */
  onResult?: (result: Traced) => void;
}

/** Runs a pipeline, given as YAML, JSON or an object, and resolves to its final body. */
export async function runPipeline(source: unknown, input: PipelineInput, context: Context): Promise<unknown> {
  const pipeline = await readPipeline(source, pipelinePlace(context.pipelinePath));
  const work = async (own: Context): Promise<unknown> => {
    const execution = await start(pipeline, input, own);
    const result = await finish(pipeline, execution);
    input.onResult?.(tracedAt(execution.message, 'body'));
    return result;
  };
  return context.recorder ? work(context) : new RecordedRun(new Journal(context.storage)).run(context, work);
}

/** Makes the message that the first step will see. */
export async function start(pipeline: Pipeline, input: PipelineInput, caller: Context): Promise<Execution> {
  const allowance = caller.allowance ?? new Allowance();
  const context = caller.with({
    depth: caller.depth + 1,
    allowance,
    recorder: caller.recorder?.forPipeline(pipeline),
  });
  allowance.startRun(context.depth);

  const { body = null, vars = {}, headers = {}, request } = copyValue({ ...input });
  const surroundings = { request: request ?? { params: {}, headers: {} }, response: { headers: {} } };
  const message = { body, vars, headers, ...surroundings };
  setTraced(message, 'body', tracedAt(input, 'body', body));
  const prefix = asText(pipeline.headers.exprPrefix)?.replace(/\{$/, '');
  const execution = new Execution(message, context, allowance, prefix ? [`${prefix}{`] : undefined);

  for (const [name, written] of Object.entries(pipeline.vars)) {
    if (!Object.hasOwn(vars, name)) declareVar(vars, name, written, execution);
  }
  for (const [name, written] of Object.entries(pipeline.headers)) {
    if (Object.hasOwn(headers, name)) continue;
    const compute = async (): Promise<Traced> => {
      if (name === 'runWhen') return { value: await evaluateCondition(written, execution) };
      return /^(description|exprPrefix)$/.test(name) ? { value: written } : trace(written, execution);
    };
    setTraced(headers, name, await at(`${execution.place}, headers.${name}`, compute));
  }
  const username = runsAs(message.headers, pipeline);
  if (username) execution.runAs(username);
  if (message.body === null) {
    const first = await at(`${execution.place}, body`, () => traceAndLoad(pipeline.body ?? null, execution));
    setTraced(message, 'body', /^\s*[{[]/.test(asText(pipeline.body) ?? '') ? detectTraced(first) : first);
  }
  return execution;
}

/** Only a header that the pipeline itself declares can name its user. */
function runsAs(headers: PipelineMessage['headers'], pipeline: Pipeline): string | undefined {
  const name = Object.keys(pipeline.headers).find((key) => /^(authorization|runAs)$/i.test(key));
  const value = name && asText(headers[name])?.trim();
  return name?.toLowerCase() === 'runas' ? value : /^RunAs\s+(.+)/i.exec(value ?? '')?.[1];
}

export async function finish(pipeline: Pipeline, execution: Execution): Promise<unknown> {
  const isWanted = (pipeline.headers.runWhen ?? '') === '' || holds(execution.message.headers.runWhen);
  if (isWanted) await runSteps(pipeline, execution);
  return at(`${execution.place}, final body`, () => copyValue(execution.message.body) ?? null);
}
