import { OmniError } from '../../core/errors.js';
import { asText } from '../../core/json.js';
import { COMMON_PARAMETERS, deliver } from './call.js';
import { compileCondition } from './code.js';
import type { Execution } from './execution.js';
import { trace } from './fill.js';
import type { Step } from './step.js';
import { holds } from './values.js';

type Steering = (step: Step, execution: Execution) => Promise<void> | void;

/** The steps that are no commands, since they work on the run itself. */
export const STEERING = new Map<string, Steering>([
  ['exit', exit],
  ['iam.run.as', runAs],
  ['switch', choose],
  ['event.listen', () => undefined],
  ['message.listen', () => undefined],
]);

function exit(_step: Step, execution: Execution): void {
  execution.hasExited = true;
}

async function runAs(step: Step, execution: Execution): Promise<void> {
  const username = asText(await execution.parameter(step, 'username'));
  if (!username) throw new OmniError('pipeline', '"username" is missing.');
  execution.runAs(username);
}

async function choose(step: Step, execution: Execution): Promise<void> {
  const { names, context, message } = execution;
  const { default: otherwise, id: _id, input: _input, ...cases } = step.written;
  let chosen = otherwise;
  for (const [condition, value] of Object.entries(cases)) {
    if (COMMON_PARAMETERS.has(condition)) continue;
    if (!holds(await compileCondition(condition, `"${condition}"`)(names, context))) continue;
    chosen = value;
    break;
  }
  if (chosen !== undefined) await deliver(await trace(chosen, execution), step, message, execution);
}
