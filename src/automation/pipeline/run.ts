import { asText } from '../../core/json.js';
import type { Context } from '../context.js';
import { Allowance } from './allowance.js';
import { readPipeline, type Pipeline } from './definition.js';
import { Execution } from './execution.js';
import { fill, fillAndLoad, isReference } from './fill.js';
import { runSteps } from './flow.js';
import { at, pipelinePlace } from './step.js';
import { copyValue, put } from './values.js';
import { defineLazy } from './vars.js';

/** Plain values, which win over those that the pipeline declares. Nothing in them is evaluated or changed. */
export interface PipelineInput {
  body?: unknown;
  vars?: Readonly<Record<string, unknown>>;
  headers?: Readonly<Record<string, unknown>>;
  request?: unknown;
}

/** Runs a pipeline, given as YAML, JSON or an object, and resolves to its final body. */
export async function runPipeline(source: unknown, input: PipelineInput, context: Context): Promise<unknown> {
  const pipeline = await readPipeline(source, pipelinePlace(context.pipelinePath));
  return finish(pipeline, await start(pipeline, input, context));
}

/** Makes the message that the first step will see. */
export async function start(pipeline: Pipeline, input: PipelineInput, caller: Context): Promise<Execution> {
  const allowance = caller.allowance ?? new Allowance();
  const context = caller.with({ depth: caller.depth + 1, allowance });
  allowance.startRun(context.depth);

  const { body = null, vars = {}, headers = {}, request } = copyValue({ ...input });
  const surroundings = { request: request ?? { params: {}, headers: {} }, response: { headers: {} } };
  const message = { body, vars: { ...vars }, headers: { ...headers }, ...surroundings };
  const prefix = asText(pipeline.headers.exprPrefix)?.replace(/\{$/, '');
  const execution = new Execution(message, context, allowance, prefix ? [`${prefix}{`] : undefined);

  for (const [name, written] of Object.entries(pipeline.vars)) {
    if (Object.hasOwn(vars, name)) continue;
    const isComputed = isReference(written) || /".*\{/.test(JSON.stringify([written]));
    if (isComputed)
      defineLazy(message.vars, name, () => at(`vars.${name}`, () => fillAndLoad(written, execution)));
    else put(message.vars, name, copyValue(written));
  }
  for (const [name, written] of Object.entries(pipeline.headers)) {
    if (Object.hasOwn(headers, name)) continue;
    const compute = (): unknown =>
      /^(description|exprPrefix)$/.test(name) ? written : fill(written, execution);
    put(message.headers, name, await at(`${execution.place}, headers.${name}`, compute));
  }
  message.body ??= await at(`${execution.place}, body`, () => fillAndLoad(pipeline.body ?? null, execution));
  return execution;
}

export async function finish(pipeline: Pipeline, execution: Execution): Promise<unknown> {
  await runSteps(pipeline, execution);
  return at(`${execution.place}, final body`, () => copyValue(execution.message.body) ?? null);
}
