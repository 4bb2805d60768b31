import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { asNumber, isNumber, isObject } from '../../core/json.js';
import type { Parameters } from '../commands/command.js';

/** The first of the named parameters that is given and not blank. */
export function optionalText(parameters: Parameters, ...names: string[]): string | undefined {
  for (const name of names) {
    const value = parameters[name];
    if (value === undefined || value === null || value === '') continue;
    if (typeof value === 'string' || isNumber(value)) return String(value);
    throw wrong(name, 'must be text');
  }
  return undefined;
}

export function requiredText(parameters: Parameters, name: string, ...aliases: string[]): string {
  const text = optionalText(parameters, name, ...aliases);
  if (text === undefined) throw wrong(name, 'is missing');
  return text;
}

export function optionalCount(parameters: Parameters, name: string): number | undefined {
  if (optionalText(parameters, name) === undefined) return undefined;
  const count = asNumber(parameters[name]);
  if (count === undefined || count < 0 || !Number.isInteger(count))
    throw wrong(name, 'must be a whole number');
  return count;
}

export function isOn(value: unknown): boolean {
  return value === true || value === 'true';
}

/** An object, or its JSON text as a URI's query has it. Empty unless given. */
export async function objectParameter(parameters: Parameters, name: string): Promise<Parameters> {
  const given = parameters[name] ?? '';
  if (given === '') return {};
  const value = typeof given === 'string' ? await parseJson(given, `The parameter "${name}"`) : given;
  if (!isObject(value) || value instanceof Blob) throw wrong(name, 'must be an object');
  return value;
}

/** Names from a list, or from text with commas between them. */
export function namesIn(value: unknown): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap(namesIn))];
  if (typeof value !== 'string' && !isNumber(value)) return [];
  const names = String(value).split(',');
  return [...new Set(names.map((name) => name.trim()).filter(Boolean))];
}

export function wrong(name: string, cause: string): OmniError {
  return new OmniError('workflow', `The parameter "${name}" ${cause}.`, { status: 400 });
}
