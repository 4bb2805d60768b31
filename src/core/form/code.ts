import { toOmniError } from '../errors.js';
import {
  compileExpression,
  compileScript,
  type Expression,
  type Script,
} from '../expression/javascript/index.js';
import type { FormConfig, ScriptEvent } from '../schema/config/form-config.js';
import { calculate } from './calculation.js';
import { runScript } from './run-script.js';

/** A form's formulas, rules and scripts, with what runs them. A form that has none never loads this file. */
export interface Code {
  readonly expressions: ReadonlyMap<string, Expression>;
  /** Why each of the others cannot be compiled, by its source. */
  readonly faults: ReadonlyMap<string, string>;
  readonly scripts: Partial<Record<ScriptEvent, Script>>;
  readonly calculate: typeof calculate;
  readonly runScript: typeof runScript;
}

/** `places` says where each expression stands. */
export function compile(places: ReadonlyMap<string, string>, config?: FormConfig): Code {
  const scripts = Object.entries(config?.scripts ?? {}).filter(([, source]) => source.trim());
  const expressions = new Map<string, Expression>();
  const faults = new Map<string, string>();
  for (const [source, place] of places) {
    try {
      expressions.set(source, compileExpression(source, place));
    } catch (thrown) {
      faults.set(source, toOmniError(thrown).message);
    }
  }
  return {
    expressions,
    faults,
    scripts: Object.fromEntries(
      scripts.map(([event, source]) => [
        event,
        compileScript(source, `${config?.place ?? ''}/script/${event}`),
      ]),
    ),
    calculate,
    runScript,
  };
}
