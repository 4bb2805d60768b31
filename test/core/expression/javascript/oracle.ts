import assert from 'node:assert/strict';
import { OmniError } from '../../../../src/core/errors.js';
import { compileExpression, compileScript } from '../../../../src/core/expression/javascript/index.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

export const evaluate = (source: string, variables = {}) =>
  compileExpression(source, 'rule').evaluate(variables);
export const run = async (source: string, variables = {}) => compileScript(source, 'script').run(variables);

export const sample = () => ({
  n: 7,
  s: ' Ab,c ',
  none: null,
  list: [3, 1, 2],
  data: {
    a: 1,
    b: { c: [1, 'x', null] },
    rows: [
      { id: 2, t: 1.5 },
      { id: 1, t: 4 },
    ],
  },
});

async function outcome(action: (variables: object) => unknown, expected: new (...args: any[]) => object) {
  const variables = sample();
  try {
    return { value: await action(variables), variables };
  } catch (error) {
    if (!(error instanceof expected)) throw error;
    return { failed: true, variables };
  }
}

/** Checks the value, or the failure, and what became of the variables against the engine. True if it ran. */
export async function agrees(source: string, kind: 'expression' | 'script'): Promise<boolean> {
  const body = kind === 'script' ? source : `return (${source})`;
  const engine = new AsyncFunction(...Object.keys(sample()), body);
  const real = await outcome((variables) => engine(...Object.values(variables)), Error);
  const ours = await outcome(
    (variables) => (kind === 'script' ? run : evaluate)(source, variables),
    OmniError,
  );
  assert.deepEqual({ source, ...ours }, { source, ...real });
  return !real.failed;
}
