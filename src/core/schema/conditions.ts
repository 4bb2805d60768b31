import { OmniError } from '../errors.js';
import { isList, isObject, type Json, type JsonObject } from '../json.js';
import { parseDataPath, type DataPath } from './data-path.js';

const FIELD_ACTIONS = ['show', 'hide', 'hide_preserve', 'disable', 'require'] as const;
const OPTION_ACTIONS = ['show', 'hide', 'disable'] as const;
const COMPARISONS = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'includes'] as const;
const JUNCTIONS = ['and', 'or', 'not'] as const;

export type FieldAction = (typeof FIELD_ACTIONS)[number];
export type Comparison = (typeof COMPARISONS)[number];

export type Condition =
  | { junction: (typeof JUNCTIONS)[number]; conditions: readonly Condition[] }
  | { path: DataPath; compare: Comparison; value?: Json; valuePath?: DataPath };

export interface FieldRule {
  readonly action: FieldAction;
  readonly condition: Condition;
}

export interface OptionRule {
  readonly action: (typeof OPTION_ACTIONS)[number];
  readonly options: readonly Json[];
  readonly condition: Condition;
}

/** Reads one rule of OmniSchema's `conditional_rendering`. */
export function readFieldRule(rule: JsonObject, place: string): FieldRule {
  return {
    action: readWord(rule.action, FIELD_ACTIONS, 'action', place),
    condition: readCondition(rule.condition, `${place}/condition`),
  };
}

/** Reads one rule of OmniSchema's `conditional_options`. */
export function readOptionRule(rule: JsonObject, at: string): OptionRule {
  if (!isList(rule.options)) throw new OmniError('schema', `${at}: "options" must be a list of values.`);
  return {
    action: readWord(rule.action, OPTION_ACTIONS, 'action', at),
    options: rule.options,
    condition: readCondition(rule.condition, `${at}/condition`),
  };
}

function readCondition(condition: Json | undefined, place: string): Condition {
  if (!isObject(condition)) throw new OmniError('schema', `${place}: a condition must be an object.`);
  const junction = JUNCTIONS.find((name) => condition[name] !== undefined);
  if (junction) {
    return { junction, conditions: readEach(condition[junction], `${place}/${junction}`, readCondition) };
  }
  const { path, compare, value, value_path: valuePath } = condition;
  return {
    path: parseDataPath(path, `${place}/path`),
    compare: readWord(compare, COMPARISONS, 'comparison', place),
    value,
    valuePath: valuePath === undefined ? undefined : parseDataPath(valuePath, `${place}/value_path`),
  };
}

/** Reads a list of objects; a lone object counts as a list of one. With `faults`, an unreadable one is noted there and left out. */
export function readEach<T>(
  list: Json | undefined,
  place: string,
  read: (item: JsonObject, place: string) => T,
  faults?: string[],
): T[] {
  return (isList(list) ? list : [list]).flatMap((item, index) => {
    const at = isList(list) ? `${place}/${index}` : place;
    try {
      if (!isObject(item)) throw new OmniError('schema', `${at}: expected an object.`);
      return [read(item, at)];
    } catch (thrown) {
      if (!faults || !(thrown instanceof OmniError)) throw thrown;
      faults.push(thrown.message);
      return [];
    }
  });
}

function readWord<T extends string>(word: unknown, known: readonly T[], kind: string, place: string): T {
  const found = known.find((name) => typeof word === 'string' && name === word.toLowerCase());
  if (found) return found;
  const fault = word === undefined ? `the ${kind} is missing` : `unknown ${kind} ${JSON.stringify(word)}`;
  throw new OmniError('schema', `${place}: ${fault}; use one of ${known.join(', ')}.`);
}
