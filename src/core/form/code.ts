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
  readonly scripts: Partial<Record<ScriptEvent, Script>>;
  readonly calculate: typeof calculate;
  readonly runScript: typeof runScript;
}

/** `places` says where each expression stands. */
export function compile(places: ReadonlyMap<string, string>, config?: FormConfig): Code {
  const scripts = Object.entries(config?.scripts ?? {}).filter(([, source]) => source.trim());
  return {
    expressions: new Map([...places].map(([source, place]) => [source, compileExpression(source, place)])),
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
