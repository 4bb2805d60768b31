import { asText } from '../../core/json.js';
import type { PipelineMessage } from '../commands/command.js';
import type { Context } from '../context.js';
import { Journal } from '../journal/journal.js';
import { RecordedRun } from '../journal/recorded-run.js';
import { Allowance } from './allowance.js';
import { readPipeline, type Pipeline } from './definition.js';
import { Execution } from './execution.js';
import { fill, fillAndLoad, isReference } from './fill.js';
import { runSteps } from './flow.js';
import { at, pipelinePlace } from './step.js';
import { copyValue, detectJson, holds, put } from './values.js';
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
  const work = async (own: Context): Promise<unknown> => finish(pipeline, await start(pipeline, input, own));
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
  const message = { body, vars: { ...vars }, headers: { ...headers }, ...surroundings };
  const prefix = asText(pipeline.headers.exprPrefix)?.replace(/\{$/, '');
  const execution = new Execution(message, context, allowance, prefix ? [`${prefix}{`] : undefined);

  for (const [name, written] of Object.entries(pipeline.vars)) {
    if (Object.hasOwn(vars, name)) continue;
    const isComputed = isReference(written) || /".*\{/.test(JSON.stringify([written]));
    if (isComputed)
      defineLazy(message.vars, name, () =>
        at(`vars.${name}`, () => fillAndLoad(written, execution.forVariable(name, written))),
      );
    else put(message.vars, name, copyValue(written));
  }
  for (const [name, written] of Object.entries(pipeline.headers)) {
    if (Object.hasOwn(headers, name)) continue;
    const compute = (): unknown =>
      /^(description|exprPrefix)$/.test(name) ? written : fill(written, execution);
    put(message.headers, name, await at(`${execution.place}, headers.${name}`, compute));
  }
  const username = runsAs(message.headers, pipeline);
  if (username) execution.runAs(username);
  message.body ??= await at(`${execution.place}, body`, async () => {
    const filled = await fillAndLoad(pipeline.body ?? null, execution);
    return /^\s*[{[]/.test(asText(pipeline.body) ?? '') ? detectJson(filled) : filled;
  });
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
