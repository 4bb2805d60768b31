import { asText, setMember } from '../../core/json.js';
import type { Execution } from './execution.js';
import { itemsOf } from './loop-items.js';
import { setOrigin, setTraced, tracedAt } from './origin.js';
import type { Step } from './step.js';
import { isMap } from './values.js';

/** Runs `round` for each item of a `foreach`. Says whether the loop took place. */
export async function runLoop(
  step: Step,
  execution: Execution,
  round: () => Promise<void>,
): Promise<boolean> {
  const { message } = execution;
  let items: unknown[] = [];
  let name = 'item';
  const isWanted = await execution.attempt(step, async () => {
    const source = step.unnamed === undefined ? ['in', 'input'].find((key) => key in step.written) : 'in';
    items = itemsOf(source ? await execution.traceParameter(step, source) : tracedAt(message, 'body'));
    name = asText(await execution.parameter(step, 'as', 'in')) ?? name;
  });
  if (!isWanted) return false;

  const { vars } = message;
  const outer = [name, 'loop'].map((key) => [key, Object.getOwnPropertyDescriptor(vars, key)] as const);
  const outerLoops: unknown = Object.getOwnPropertyDescriptor(vars, 'loop')?.value;
  const eachRound = { ...step, written: { eval: step.written.eval, onError: step.written.onError } };
  const { recorder } = execution.context;
  const outerItems = recorder?.items;
  try {
    for (const [index, item] of items.entries()) {
      if (execution.hasExited) break;
      recorder?.enterRound(outerItems, item);
      const state = {
        item,
        index,
        even: index % 2 === 0,
        first: index === 0,
        last: index === items.length - 1,
      };
      setMember(vars, 'loop', { ...(isMap(outerLoops) && outerLoops), [name]: state });
      setOrigin(state, 'item', tracedAt(items, index).origin);
      setTraced(vars, name, tracedAt(items, index));
      await execution.attempt(eachRound, () => execution.runCode(step, 'eval'));
      await round();
    }
  } finally {
    if (recorder) recorder.items = outerItems;
    for (const [key, descriptor] of outer) {
      if (descriptor) Object.defineProperty(vars, key, descriptor);
      else Reflect.deleteProperty(vars, key);
    }
  }
  return true;
}
