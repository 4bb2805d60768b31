import type { Json } from '../json.js';
import type { SchemaGraph } from '../schema/graph/load.js';
import { createInterpreter } from './interpreter.js';
import type { BranchChoice, Problem } from './problem.js';
import { report } from './report.js';
import { Walk } from './walk.js';

/** Verdicts on objects are remembered, so pass a new object for each one that changed. */
export type Validator = (data: Json, chosen?: BranchChoice) => Problem[];

let evalAllowed: boolean | undefined;

/** With `eval: false` nothing is compiled, so a strict Content Security Policy has nothing to report. */
export async function loadValidator(
  graph: SchemaGraph,
  options: { eval?: boolean } = {},
): Promise<Validator> {
  const compiles = options.eval !== false && (evalAllowed ??= probeEval());
  const [ajv, masks] = await Promise.all([
    // The interpreter gives the same answers, so a failed download costs the user nothing.
    compiles ? import('./ajv-engine.js').catch(() => undefined) : undefined,
    graph.hasMask ? import('../dates/mask.js') : undefined,
  ]);
  const interpreter = createInterpreter(masks?.fitsMask);
  const walk = new Walk(graph.root, ajv?.createAjvEngine(interpreter) ?? interpreter);
  return (data, chosen) => report(walk.faultsOf(graph.root, data), graph.root, data, chosen);
}

function probeEval(): boolean {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- asks whether Ajv may compile; runs nothing
    new Function('');
    return true;
  } catch {
    return false;
  }
}
