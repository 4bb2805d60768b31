import { isCallable } from '../../call.js';
import { Failure } from '../../failure.js';
import type { Run } from '../../run.js';
import { Builtin, callback, type Methods } from '../builtin.js';
import { items } from '../convert.js';

type Handler = ((outcome?: unknown) => unknown) | undefined;

export const promiseMethods: Methods<Promise<unknown>> = {
  then: (promise, [onValue, onError], run) => then(promise, onValue, onError, run),
  catch: (promise, [onError], run) => then(promise, undefined, onError, run),
  finally: (promise, [onEnd], run) => run.promises.track(heed(promise, run).finally(handler(onEnd, run))),
};

export const promiseType = new Builtin(
  () => {
    throw new TypeError('Promise() is not supported; write an async function');
  },
  {
    isInstance: (value) => value instanceof Promise,
    statics: {
      resolve: new Builtin(([value], run) => run.promises.track(heed(value, run))),
      reject: new Builtin(([reason], run) => run.promises.track(Promise.reject(new Failure(reason)))),
      all: new Builtin(([list], run) => run.promises.track(Promise.all(heedAll(list, run)))),
      allSettled: new Builtin(([list], run) =>
        run.promises.track(Promise.all(heedAll(list, run).map(outcome))),
      ),
    },
  },
);

function then(promise: Promise<unknown>, onValue: unknown, onError: unknown, run: Run): Promise<unknown> {
  const recover = handler(onError, run);
  const onRejected = recover && ((reason: unknown): unknown => recover(thrownBy(reason)));
  return run.promises.track(heed(promise, run).then(handler(onValue, run), onRejected));
}

function handler(callee: unknown, run: Run): Handler {
  return isCallable(callee) ? (...args) => run.promises.heed(callback(callee, run)(...args)) : undefined;
}

function heed(value: unknown, run: Run): Promise<unknown> {
  return Promise.resolve(run.promises.heed(value));
}

function heedAll(list: unknown, run: Run): Promise<unknown>[] {
  const values = run.made([...items(list)]);
  run.budget.spend(values.length * 10);
  return values.map((value) => heed(value, run));
}

function outcome(promise: Promise<unknown>): Promise<object> {
  return promise.then(
    (value) => ({ status: 'fulfilled', value }),
    (reason: unknown) => ({ status: 'rejected', reason: thrownBy(reason) }),
  );
}

function thrownBy(reason: unknown): unknown {
  return reason instanceof Failure ? reason.thrown : reason;
}
