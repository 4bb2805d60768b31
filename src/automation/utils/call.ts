import type { Budget } from '../../core/expression/budget.js';
import { Callable } from '../../core/expression/call.js';
import { checkCount } from '../../core/expression/java/method.js';
import { release } from '../../core/expression/java/values.js';
import type { Run } from '../../core/expression/run.js';
import type { Context } from '../context.js';
import { UTILS } from './index.js';
import type { Util } from './util.js';

export type Evaluate = (source: string, root: unknown, context: Context, budget: Budget) => Promise<unknown>;

const loaded = new Map<string, Util>();

/** A util's method, such as `@text.trim`. Once its util has loaded, it waits for nothing that it does not need. */
export class UtilMethod extends Callable {
  constructor(
    private readonly name: string,
    private readonly context: Context,
    private readonly evaluate: Evaluate,
  ) {
    super();
  }

  call(args: unknown[], run: Run): unknown {
    const { name, context } = this;
    const dot = name.indexOf('.');
    const [utilName, methodName] = [name.slice(1, dot), name.slice(dot + 1)];
    const util = loaded.get(utilName);
    if (!util) return load(utilName).then(() => this.call(args, run));
    const method = Object.hasOwn(util, methodName) ? util[methodName] : undefined;
    if (!method) throw new TypeError(`${name}() is not supported`);
    const [least, most, body] = method;
    checkCount(name, args.length, least, most);
    const plain = args.map((arg) => release(arg, run));
    for (const arg of plain) if (typeof arg === 'string') run.budget.scan(arg.length);
    const evaluate = (source: string, root: unknown): Promise<unknown> =>
      this.evaluate(source, root, context, run.budget);
    const compute = (): unknown => body({ context, evaluate }, plain, run);
    const result = (context.recorder ? context.recorder.util(name, compute) : compute()) ?? null;
    if (result instanceof Promise) return run.promises.track(result);
    return typeof result === 'string' ? run.made(result) : result;
  }
}

async function load(name: string): Promise<void> {
  const importUtil = Object.hasOwn(UTILS, name) ? UTILS[name] : undefined;
  if (!importUtil) throw new TypeError(`the util @${name} is not supported`);
  loaded.set(name, (await importUtil()).util);
}
