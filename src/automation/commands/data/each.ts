import type { Context } from '../../context.js';
import { Pace } from '../../pipeline/allowance.js';
import { placed } from '../../pipeline/step.js';

const STRIDE = 256;

/** Maps the items in turn. A failure names its item. */
export async function mapItems<Result>(
  items: readonly unknown[],
  { signal }: Context,
  work: (item: unknown, index: number) => Promise<Result>,
): Promise<Result[]> {
  const pace = new Pace();
  const results: Result[] = [];
  // A copy, since the work may add to the list.
  for (const [index, item] of [...items].entries()) {
    if (index % STRIDE === 0) await pace.keep(signal);
    try {
      results.push(await work(item, index));
    } catch (thrown) {
      throw placed(thrown, `item ${index + 1}`);
    }
  }
  return results;
}
