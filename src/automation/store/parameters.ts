import { OmniError } from '../../core/errors.js';
import { isExact, textOf, type Json } from '../../core/json.js';
import { plainPath } from '../../core/uri/property-path.js';
import type { Call, Parameters } from '../commands/command.js';
import { pathOfUuid } from './reading.js';

/** The first of these parameters that is given. The later names are older spellings. */
export function optionalText(parameters: Parameters, ...names: string[]): string | undefined {
  for (const name of names) {
    const value = parameters[name] ?? '';
    if (typeof value === 'object' && !isExact(value))
      throw new OmniError('config', `The parameter "${name}" must be text.`);
    if (value !== '') return textOf(value as Json);
  }
  return undefined;
}

export function requiredText(parameters: Parameters, name: string, ...older: string[]): string {
  const text = optionalText(parameters, name, ...older);
  if (text === undefined) throw new OmniError('config', `The parameter "${name}" is missing.`);
  return text;
}

export async function pathParameter({ parameters, context }: Call): Promise<string> {
  const uuid = optionalText(parameters, 'path', 'key') ? undefined : optionalText(parameters, 'uuid');
  return uuid ? pathOfUuid(uuid, context) : plainPath(requiredText(parameters, 'path', 'key'));
}

/** A parameter that stands for the command's input unless it is given. */
export function valueParameter({ parameters, message }: Call, name: string): unknown {
  return parameters[name] !== undefined ? parameters[name] : (parameters.input ?? message.body);
}
