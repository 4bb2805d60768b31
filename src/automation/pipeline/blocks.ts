import { OmniError } from '../../core/errors.js';
import { stepPlace, type Step } from './step.js';

/** A step, with the steps that it governs if it is an `if`, a `foreach` or an `except`. */
export interface Block {
  step: Step;
  inner: Block[];
  /** What follows `if.else`. */
  otherwise?: { step: Step; inner: Block[] };
  end?: Step;
}

const MAX_NESTING = 100;
const OPENING = /^(if|foreach|except)$/;
const MARKER = /^(?:(if)\.else|(if|foreach|except)\.end)$/;

/** Blocks are written as flat marker steps. One that is never closed reaches to the last step. */
export function nest(steps: readonly Step[], place: string): Block[] {
  const top: Block[] = [];
  const open: Block[] = [];
  const refusal = (step: Step, cause: string): OmniError =>
    new OmniError('pipeline', `${stepPlace(place, step)}: ${cause}.`);

  for (const step of steps) {
    const current = open.at(-1);
    const [, continued, closed] = MARKER.exec(step.name) ?? [];
    const opening = continued ?? closed;
    if (step.name === 'finally') throw refusal(step, 'a pipeline has only one "finally"');
    if (!opening) {
      const block = { step, inner: [] };
      ((current?.otherwise ?? current)?.inner ?? top).push(block);
      if (OPENING.test(step.name)) open.push(block);
      if (open.length > MAX_NESTING) throw refusal(step, `blocks are nested more than ${MAX_NESTING} deep`);
    } else if (!current) {
      throw refusal(step, `no "${opening}" is open`);
    } else if (current.step.name !== opening) {
      throw refusal(step, `the "${current.step.name}" of step ${current.step.number} is still open`);
    } else if (closed) {
      current.end = step;
      open.pop();
    } else if (current.otherwise) {
      throw refusal(step, `the "if" of step ${current.step.number} has an "if.else" already`);
    } else {
      current.otherwise = { step, inner: [] };
    }
  }
  return top;
}
