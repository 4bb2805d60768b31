/** Long work that may be paused wherever it yields. */
export type Work<Result> = Generator<undefined, Result>;

/** A loop yields when `index % STRIDE` is 0. */
export const STRIDE = 1024;
const SLICE_MS = 24;

/** Visits each index up to `count`. The inner loop is a plain function, which engines optimise sooner than a generator. */
export function* inStrides(count: number, visit: (index: number) => void): Work<void> {
  const stride = (from: number): void => {
    for (let index = from, to = Math.min(count, from + STRIDE); index < to; index++) visit(index);
  };
  for (let from = 0; from < count; from += STRIDE) {
    stride(from);
    yield;
  }
}

/** Does the work in slices between which the page takes input. It rejects as soon as `signal` is aborted. */
export async function inSlices<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE_MS;
  }
}
