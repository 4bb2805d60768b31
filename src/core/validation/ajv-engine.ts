import { Ajv, type ValidateFunction } from 'ajv';
import { isExact, type Json } from '../json.js';
import type { Assertions } from '../schema/schema.js';
import { FORMATS } from './formats.js';
import type { AssertionName, Engine } from './interpreter.js';

/**
 * The rest stays with the interpreter. Ajv divides floats for `multipleOf`, refuses `enum: []`, is misled
 * by keys such as `constructor` when it compares objects, and counts members that are `undefined`.
 * A `pattern` needs its guard.
 */
const COMPILED = new Set<string>([
  'type',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'format',
  'minItems',
  'maxItems',
] satisfies AssertionName[]);

/** Compiling blocks the page, so a schema with more distinct sets than this has the others interpreted. */
const MOST_COMPILED = 100;

type Check = (value: Json) => readonly AssertionName[];

/** Compiles one small function for each distinct set of assertions, when a value first meets it. */
export function createAjvEngine(interpret: Engine): Engine {
  const ajv = new Ajv({
    meta: false,
    validateSchema: false,
    strict: false,
    logger: false,
    allErrors: true,
    messages: false,
    formats: Object.fromEntries(FORMATS),
  });
  const compiled = new Map<string, ValidateFunction>();
  const checks = new Map<Assertions, Check>();

  function compile(schema: object): ValidateFunction | undefined {
    const key = JSON.stringify(schema);
    if (!compiled.has(key) && compiled.size < MOST_COMPILED) compiled.set(key, ajv.compile(schema));
    return compiled.get(key);
  }

  function createCheck(assertions: Assertions): Check {
    const names = Object.keys(assertions) as AssertionName[];
    const forAjv: Record<string, unknown> = {};
    const rest: Record<string, unknown> = {};
    for (const name of names) (isCompiled(name, assertions) ? forAjv : rest)[name] = assertions[name];
    const validate = compile(forAjv);
    if (!validate) return (value) => interpret(assertions, value);
    return (value) => {
      if (validate(value)) return interpret(rest, value);
      const broken = [...(validate.errors ?? []).map((error) => error.keyword), ...interpret(rest, value)];
      return broken.includes('type') ? ['type'] : names.filter((name) => broken.includes(name));
    };
  }

  return (assertions, value) => {
    // Ajv knows doubles alone.
    if (assertions.exact ?? isExact(value)) return interpret(assertions, value);
    let check = checks.get(assertions);
    if (!check) checks.set(assertions, (check = createCheck(assertions)));
    return check(value);
  };
}

function isCompiled(name: AssertionName, { format = '', mask }: Assertions): boolean {
  return name === 'format' ? mask === undefined && FORMATS.has(format) : COMPILED.has(name);
}
