import type { Json } from '../json.js';
import type { SchemaGraph } from '../schema/graph/load.js';
import { loadGuard } from '../schema/graph/pattern.js';
import type * as ajvEngine from './ajv-engine.js';
import { createInterpreter } from './interpreter.js';
import type { BranchChoice, Problem } from './problem.js';
import { report } from './report.js';
import { Walk } from './walk.js';

/** Verdicts on objects are remembered, so pass a new object for each one that changed. */
export type Validator = (data: Json, chosen?: BranchChoice) => Problem[];

const AJV_PATIENCE_MS = 2000;

let evalAllowed: boolean | undefined;

/** With `eval: false` nothing is compiled, so a strict Content Security Policy has nothing to report. */
export async function loadValidator(
  graph: SchemaGraph,
  options: { eval?: boolean } = {},
): Promise<Validator> {
  const compiles = options.eval !== false && (evalAllowed ??= probeEval());
  const [ajv, masks] = await Promise.all([
    compiles ? ajvInTime() : undefined,
    graph.hasMask ? import('../dates/mask.js') : undefined,
    graph.hasRiskyPattern ? loadGuard() : undefined,
  ]);
  const interpreter = createInterpreter(masks?.fitsMask);
  const walk = new Walk(graph.root, ajv?.createAjvEngine(interpreter) ?? interpreter);
  return (data, chosen) => report(walk.faultsOf(graph.root, data), graph.root, data, chosen);
}

/** The interpreter gives the same answers, so a submit need not fail or stall with this download. */
function ajvInTime(): Promise<typeof ajvEngine | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, AJV_PATIENCE_MS, undefined);
    void import('./ajv-engine.js').then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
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
