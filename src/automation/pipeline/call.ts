import { OmniError } from '../../core/errors.js';
import { member, textOf } from '../../core/json.js';
import type { Command, PipelineMessage } from '../commands/command.js';
import { escapeParameters } from '../escaping/parameters.js';
import { assignPel } from '../pel.js';
import { evaluateCondition } from './conditions.js';
import { fill, trace, traceAndLoad, type Filling } from './fill.js';
import { own, setTraced, tracedAt, type Traced } from './origin.js';
import { unwrapped } from './scan.js';
import { at, type Step } from './step.js';
import { asWords, copyValue } from './values.js';
import { settleVars } from './vars.js';

/** What the pipeline itself attends to, whatever the command. */
export const COMMON_PARAMETERS: ReadonlySet<string> = new Set(['if', 'output', 'eval', 'onError']);

const REFERENCE = /^\s*[$#]\{\s*(body|vars?)(\.\w+|\[[^\]]*\])*\s*\}\s*$/;

/** Runs a step's command, and puts the result where it belongs. */
export async function callStep(step: Step, message: PipelineMessage, filling: Filling): Promise<void> {
  const { context } = filling;
  const command = await context.command(step.name);
  if (command.isUnknown && step.unnamed !== undefined) {
    const advice = 'Check its spelling. To pass it to a fallback backend, name its parameter.';
    throw new OmniError('unsupported', `There is no command "${step.name}" here. ${advice}`);
  }
  const parameters: Record<string, unknown> = {};
  for (const [name, written] of Object.entries(named(step, command.defaultParameter))) {
    if (COMMON_PARAMETERS.has(name)) continue;
    setTraced(parameters, name, await at(`"${name}"`, () => valueOf(name, written, step, command, filling)));
  }
  if (command.readsVars) await settleVars(message.vars);

  const isPiped = !Object.hasOwn(parameters, 'input');
  if (isPiped && message.body !== null) setTraced(parameters, 'input', tracedAt(message, 'body'));
  escapeParameters(step.name, parameters);
  let told: Traced | undefined;
  const result: unknown = await command.run({
    parameters,
    message,
    context,
    isPiped,
    fill: (written) => fill(written, filling),
    trace: (written) => trace(written, filling),
    onResult: (traced) => (told = traced),
  });
  if (result !== undefined && (step.written.output || !command.keepsBody)) {
    await deliver(told?.value === result ? told : { value: result }, step, message, filling);
  }
}

export async function deliver(
  result: Traced,
  { written: { output } }: Step,
  message: PipelineMessage,
  { names, context }: Filling,
): Promise<void> {
  if (output)
    await at('"output"', () =>
      assignPel(unwrapped(asWords(output)), result.value, names, context, result.origin),
    );
  else setTraced(message, 'body', result);
}

/** The step's parameters, with the value of `- name: value` under the name of the default one. */
export function named({ written, unnamed }: Step, defaultParameter: string | undefined): Step['written'] {
  if (unnamed === undefined) return written;
  if (defaultParameter) return { [defaultParameter]: unnamed };
  throw new OmniError('pipeline', 'this command has no default parameter. Name the one that you mean.');
}

async function valueOf(
  name: string,
  written: unknown,
  step: Step,
  command: Command,
  filling: Filling,
): Promise<Traced> {
  const isSwitchedOff = textOf(member(step.written, textOf(member(command.switches, name)))) === 'false';
  // Taken as text, `${body}` would be stored in place of the record that it stands for.
  const isReference = typeof written === 'string' && REFERENCE.test(written);
  if ((isSwitchedOff && !isReference) || command.verbatim?.includes(name)) return own(copyValue(written));
  if (command.conditions?.includes(name)) return { value: await evaluateCondition(written, filling) };
  return name === 'input' || command.loaded?.includes(name)
    ? traceAndLoad(written, filling)
    : trace(written, filling);
}
