import { OmniError, toOmniError } from '../../core/errors.js';
import { asNumber, member, setMember } from '../../core/json.js';
import type { Block } from './blocks.js';
import { callStep } from './call.js';
import type { Pipeline } from './definition.js';
import type { Execution } from './execution.js';
import { runLoop } from './loop.js';
import { describeFailure } from './on-error.js';
import { STEERING } from './steering.js';
import type { Step } from './step.js';
import { asWords, holds } from './values.js';

export async function runSteps({ main, ending }: Pipeline, execution: Execution): Promise<void> {
  if (!ending) return runBlocks(main, execution);
  let failure: OmniError | undefined;
  try {
    await runBlocks(main, execution);
  } catch (thrown) {
    failure = toOmniError(thrown);
    if (execution.isFatal(failure)) throw failure;
    expose(failure, execution);
  }
  execution.hasExited = false;
  const { step, blocks } = ending;
  const isWanted = await execution.attempt(step, async () => {
    await execution.runCode(step, 'do');
    await execution.runCode(step, 'eval');
    if (holds(await execution.parameter(step, 'drop', 'do'))) failure = undefined;
  });
  if (isWanted) await runBlocks(blocks, execution);
  if (failure) throw failure;
}

/** After a failure, steps are passed over until an `except` takes it. */
async function runBlocks(blocks: readonly Block[], execution: Execution): Promise<void> {
  let failure: OmniError | undefined;
  for (const block of blocks) {
    if (execution.hasExited) break;
    if ((block.step.name === 'except') !== Boolean(failure)) continue;
    try {
      if (failure) failure = await runExcept(block, failure, execution);
      else await runBlock(block, execution);
    } catch (thrown) {
      failure = toOmniError(thrown);
      if (execution.isFatal(failure)) break;
    }
  }
  if (failure) throw failure;
}

async function runBlock(block: Block, execution: Execution): Promise<void> {
  const { step } = block;
  if (step.name === 'if') return runIf(block, execution);
  if (step.name === 'foreach') {
    const isDone = await runLoop(step, execution, () => runBlocks(block.inner, execution));
    return isDone ? passMarker(block.end, execution) : undefined;
  }
  await execution.attempt(step, async () => {
    const steer = STEERING.get(step.name);
    await (steer ? steer(step, execution) : callStep(step, execution.message, execution));
    await execution.runCode(step, 'eval');
  });
}

async function runIf({ step, inner, otherwise, end }: Block, execution: Execution): Promise<void> {
  const branch = { isFirst: false };
  const isWanted = await execution.attempt(step, async () => {
    const name = step.unnamed === undefined ? ['true', 'false'].find((key) => key in step.written) : 'true';
    if (!name) throw new OmniError('pipeline', 'the condition, "true", is missing.');
    branch.isFirst = holds(await execution.parameter(step, name)) === (name === 'true');
    await execution.runCode(step, 'eval');
  });
  if (!isWanted) return;
  if (!branch.isFirst) await passMarker(otherwise?.step, execution);
  await runBlocks(branch.isFirst ? inner : (otherwise?.inner ?? []), execution);
  await passMarker(end, execution);
}

/** Gives the failure that is left afterwards. */
async function runExcept(
  { step, inner, end }: Block,
  failure: OmniError,
  execution: Execution,
): Promise<OmniError | undefined> {
  const { type } = expose(failure, execution);
  const outcome: { matches?: boolean; drops?: boolean; status?: number } = {};
  await execution.attempt(step, async () => {
    const wanted = (await execution.parameter(step, 'type')) ?? type;
    const types = Array.isArray(wanted) ? wanted.map(asWords) : asWords(wanted).split(',');
    outcome.matches = types.some((name) => name.trim() === type);
    outcome.drops = holds((await execution.parameter(step, 'drop', 'type')) ?? true);
    outcome.status = asNumber(await execution.parameter(step, 'responseStatusCode', 'type'));
    if (outcome.matches) await execution.runCode(step, 'eval');
  });
  if (!outcome.matches) return failure;
  await runBlocks(inner, execution);
  await passMarker(end, execution);
  if (outcome.drops) return undefined;
  const { code, message, uri, status, body } = failure;
  return new OmniError(code, message, { uri, status: outcome.status ?? status, body, cause: failure });
}

function expose(failure: OmniError, { message }: Execution): { type: string } {
  const exception = describeFailure(failure);
  setMember(message.vars, 'exception', exception);
  return (message.exception = exception);
}

async function passMarker(step: Step | undefined, execution: Execution): Promise<void> {
  if (!step || !member(step.written, 'eval') || execution.hasExited) return;
  await execution.attempt(step, () => execution.runCode(step, 'eval'));
}
