import { readJson, writeJson } from '../../../exact-number.js';
import { isExact, setMember } from '../../../json.js';
import { isCallable } from '../../call.js';
import type { Run } from '../../run.js';
import { isRecord } from '../../values.js';
import { Builtin, callback } from '../builtin.js';
import { isPrimitive, toPrimitive, toText } from '../convert.js';

const STEPS_PER_VALUE = 3;
const CHARACTERS_PARSED_PER_STEP = 4;

export const json = Object.freeze({ parse: new Builtin(parse), stringify: new Builtin(stringify) });

function parse([source, reviver]: unknown[], run: Run): unknown {
  const text = toText(source, run);
  run.budget.spend(text.length / CHARACTERS_PARSED_PER_STEP);
  const revive = isCallable(reviver) ? callback(reviver, run) : undefined;
  const walk = (key: string, value: unknown): unknown => {
    if (Array.isArray(value) || isRecord(value)) {
      for (const [name, inner] of Object.entries(value)) {
        const kept = walk(name, inner);
        if (kept === undefined) Reflect.deleteProperty(value, name);
        else if (kept !== inner) setMember(value, name, kept);
      }
    }
    return revive ? revive(key, run.made(value)) : run.made(value);
  };
  return walk('', readJson(text));
}

/** The size is added up value by value, so that the text is refused before it is built. */
function stringify([root, replacer, space]: unknown[], run: Run): unknown {
  if (Array.isArray(replacer)) throw new TypeError('a list of keys for JSON.stringify is not supported');
  const replace = isCallable(replacer) ? callback(replacer, run) : undefined;
  const indent = toPrimitive(space, run) as string | number | undefined;
  const indentWidth = Math.max(0, JSON.stringify([0], null, indent).length - '[\n0\n]'.length);
  const depths = new Map<unknown, number>();
  let length = 0;

  function visit(this: unknown, key: string, given: unknown): unknown {
    const held = (this as Record<string, unknown>)[key];
    const own = isExact(held) ? held : given;
    const value = replace ? replace(key, own) : own;
    const depth = (depths.get(this) ?? -1) + 1;
    const label = Array.isArray(this) ? 1 : key.length;
    const size = depth * indentWidth + label + (typeof value === 'string' ? value.length : 0);
    run.budget.scan(size);
    run.budget.spend(STEPS_PER_VALUE);
    run.budget.allowText((length += size));
    if (isPrimitive(value)) return value;
    if (isExact(value)) return value.toJSON();
    if (isCallable(value)) return undefined;
    depths.set(value, depth);
    // The members of anything else, such as an error from the host, are not for the code to see.
    return Array.isArray(value) || isRecord(value) ? value : {};
  }

  return run.made(writeJson(root, visit, indent));
}
