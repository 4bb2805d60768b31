import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { asNumber } from '../../core/json.js';
import { compileCode, compileCondition, type Code } from '../pipeline/code.js';
import type { Traced } from '../pipeline/origin.js';
import { holds, kindOf, textIn } from '../pipeline/values.js';
import type { Call, Parameters } from './command.js';

export function wrongParameter(name: string, cause: string): OmniError {
  return new OmniError('config', `The parameter "${name}" ${cause}.`);
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && value !== '';
}

export function flag(parameters: Parameters, name: string, usual = false): boolean {
  return isGiven(parameters[name]) ? holds(parameters[name]) : usual;
}

export function count(parameters: Parameters, name: string): number | undefined {
  if (!isGiven(parameters[name])) return undefined;
  const number = asNumber(parameters[name]);
  if (number !== undefined && Number.isInteger(number) && number >= 0) return number;
  throw wrongParameter(name, 'must be a whole number, 0 or more');
}

/** The first of `choices` unless given. */
export function choice<Choice extends string>(
  parameters: Parameters,
  name: string,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const given = isGiven(parameters[name]) ? String(parameters[name]).toLowerCase() : choices[0];
  const chosen = choices.find((candidate) => candidate === given);
  if (chosen) return chosen;
  throw wrongParameter(name, `must be ${choices.join(' or ')}, not "${given}"`);
}

export function optionalCode(parameters: Parameters, name: string): Code | undefined {
  return isGiven(parameters[name]) ? compileCode(parameters[name], `"${name}"`) : undefined;
}

export function optionalCondition(parameters: Parameters, name: string): Code | undefined {
  return isGiven(parameters[name]) ? compileCondition(parameters[name], `"${name}"`) : undefined;
}

/** The value as a command's result. A pipeline keeps its origin. */
export function resultOf({ onResult }: Call, traced: Traced): unknown {
  onResult?.(traced);
  return traced.value;
}

export function requiredCode(parameters: Parameters, name: string): Code {
  const code = optionalCode(parameters, name);
  if (!code) throw wrongParameter(name, 'is missing');
  return code;
}

/** Data, also when it comes as JSON text or as a JSON file. */
export async function data(parameters: Parameters, name = 'input'): Promise<unknown> {
  const text = await textIn(parameters[name]);
  if (text !== undefined && /^\s*[{[]/.test(text)) return parseJson(text, `The parameter "${name}"`);
  return parameters[name] ?? null;
}

/** No value counts as an empty list, as a form leaves out a table with no rows. */
export async function list(parameters: Parameters, name = 'input'): Promise<unknown[]> {
  const value = (await data(parameters, name)) ?? [];
  if (Array.isArray(value)) return value as unknown[];
  throw wrongParameter(name, `must be a list, but is ${kindOf(value)}`);
}

export async function document(parameters: Parameters, format: string): Promise<string> {
  const text = await textIn(parameters.input);
  if (text !== undefined) return text.replace(/^\uFEFF/, '');
  throw wrongParameter('input', `must be ${format}, as text or a file, but is ${kindOf(parameters.input)}`);
}
