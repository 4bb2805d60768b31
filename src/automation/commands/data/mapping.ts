import { namesOf, plainNames, type Names } from '../../pipeline/message.js';
import { shareOrigins } from '../../pipeline/origin.js';
import { isMap } from '../../pipeline/values.js';
import { choice, data, flag, isGiven, list, wrongParameter } from '../arguments.js';
import type { Call, Command } from '../command.js';
import { mapItems } from './each.js';
import { compileRules } from './rules.js';

export const mapping: Command = {
  defaultParameter: 'rules',
  verbatim: ['rules', 'mappingRules'],
  async run(call) {
    const { parameters, context } = call;
    const written = parameters.rules ?? parameters.mappingRules;
    if (!isGiven(written)) throw wrongParameter('rules', 'is missing');
    const rules = compileRules(written);
    const apply = async (source: unknown, result: Record<string, unknown> = {}): Promise<object> => {
      for (const rule of rules) await rule(source, result, context);
      return result;
    };
    if (!flag(parameters, 'iterate')) return apply(await rootOf(call));

    const merged =
      choice(parameters, 'outputType', ['array', 'list', 'object']) === 'object' ? {} : undefined;
    const ignoresEmpty = flag(parameters, 'ignoreEmptyItems');
    const shared = plainNames(call.message);
    const membersWin = !flag(parameters, 'contextualize');
    const results = await mapItems(await list(parameters), context, async (item, index) => {
      if (ignoresEmpty && isEmpty(item)) return undefined;
      const members = isMap(item) ? item : {};
      const names = membersWin
        ? { ...shared, index, ...members, item }
        : { ...members, ...shared, index, item };
      return apply(shareOrigins(members, names), merged);
    });
    return merged ?? (ignoresEmpty ? results.filter((result) => !isEmpty(result)) : results);
  },
};

/** The message, or else the given input. Names that the input lacks are still the message's. */
async function rootOf({ parameters, message, isPiped }: Call): Promise<unknown> {
  if (isPiped || parameters.input === undefined) return namesOf(message);
  const input = await data(parameters);
  if (flag(parameters, 'contextualize'))
    return { ...(isMap(input) && input), ...plainNames(message), item: input };
  return isMap(input) ? withHidden(plainNames(message), input) : input;
}

/** The names are found, but are no part of `#root` as a whole. */
function withHidden(names: Names, input: Names): Names {
  const root = shareOrigins(input, { ...input });
  // PEL would take an input with no other keys for the message, where a missing name is an error.
  const isAmbiguous = Object.keys(input).every((key) => Object.hasOwn(names, key));
  for (const [name, value] of Object.entries(names)) {
    if (!Object.hasOwn(root, name))
      Object.defineProperty(root, name, {
        value,
        writable: true,
        configurable: true,
        enumerable: isAmbiguous,
      });
  }
  return root;
}

function isEmpty(value: unknown): boolean {
  return isMap(value) || Array.isArray(value) ? Object.values(value).every(isEmpty) : !isGiven(value);
}
