/** Work that pauses by yielding a promise. One evaluator thus serves those who can wait and those who cannot. */
export type Steps<Result = unknown> = Generator<Promise<unknown>, Result, unknown>;

export function cannotWait(): TypeError {
  return new TypeError('an answer is needed at once here, so nothing can be waited for');
}

export function runNow<Result>(steps: Steps<Result>): Result {
  let state = steps.next();
  while (!state.done) state = steps.throw(cannotWait());
  return state.value;
}

export async function runWaiting<Result>(steps: Steps<Result>): Promise<Result> {
  let state = steps.next();
  while (!state.done) {
    state = await state.value.then(
      (value) => steps.next(value),
      (reason: unknown) => steps.throw(reason),
    );
  }
  return state.value;
}
