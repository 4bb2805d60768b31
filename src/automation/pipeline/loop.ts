import { OmniError } from '../../core/errors.js';
import { asText, setMember } from '../../core/json.js';
import type { Execution } from './execution.js';
import type { Step } from './step.js';
import { detectJson, isMap, kindOf } from './values.js';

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
    items = itemsOf(source ? await execution.parameter(step, source) : message.body);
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
      setMember(vars, name, item);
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

/** A list of its own, so that a round may add to the original without making the loop endless. */
function itemsOf(given: unknown): unknown[] {
  const source = detectJson(given) ?? [];
  if (Array.isArray(source)) return [...(source as unknown[])];
  if (isMap(source)) return Object.entries(source).map(([key, value]) => ({ key, value }));
  if (typeof source === 'string') return source.split(',').flatMap((item) => item.trim() || []);
  throw new OmniError('pipeline', `"in" is ${kindOf(source)}, not a list, a map or text with commas.`);
}
