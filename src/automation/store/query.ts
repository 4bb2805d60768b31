import { isObject } from '../../core/json.js';
import type { Context } from '../context.js';
import { compilePel, evaluatePel } from '../pel.js';

export interface Query {
  where?: string;
  select?: string;
  aggregate?: string;
}

/** `where` and `select` see a row's own keys, and the row as `value`. `aggregate` sees all rows as `values`. */
export async function query(
  rows: unknown[],
  { where, select, aggregate }: Query,
  context: Context,
): Promise<unknown> {
  const [condition, projection] = [where, select].map((source) => (source ? compilePel(source) : undefined));
  const values: unknown[] = [];
  for (const value of rows) {
    const root = { value, ...(isObject(value) && value) };
    if (condition && (await condition.evaluate(root, context)) !== true) continue;
    values.push(projection ? await projection.evaluate(root, context) : value);
  }
  return aggregate ? evaluatePel(aggregate, { values }, context) : values;
}
