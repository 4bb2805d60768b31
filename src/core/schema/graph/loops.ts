import { OmniError } from '../../errors.js';
import type { Schema } from '../schema.js';
import { SCHEMA_LIMITS } from './limits.js';

interface Reach {
  /** The longest run of schemas that follow one another. */
  readonly chain: number;
  /** How many schemas apply, each counted as often as it is reached. */
  readonly expansion: number;
}

/** Makes sure that following references and combinations on one value comes to an end, and soon. */
export function assertNoLoops(starts: readonly Schema[]): void {
  const measured = new Map<Schema, Reach>();
  const trail: Schema[] = [];

  function measure(schema: Schema): Reach {
    const known = measured.get(schema);
    if (known) return known;
    if (trail.includes(schema)) throw loopError(schema, trail.slice(trail.indexOf(schema)));
    if (trail.push(schema) > SCHEMA_LIMITS.chain) throw chainError(schema);
    let chain = 1;
    let expansion = 1;
    for (const next of appliedInPlace(schema)) {
      const reach = measure(next);
      chain = Math.max(chain, reach.chain + 1);
      expansion += reach.expansion;
    }
    trail.pop();
    if (chain > SCHEMA_LIMITS.chain) throw chainError(schema);
    if (expansion > SCHEMA_LIMITS.expansion) {
      throw limitError(schema, `expands to more than ${SCHEMA_LIMITS.expansion} schemas for one value`);
    }
    measured.set(schema, { chain, expansion });
    return { chain, expansion };
  }

  for (const schema of starts) measure(schema);
}

/** The subschemas that judge the same value as `schema` does. */
function appliedInPlace(schema: Schema): Schema[] {
  const { ref, not, allOf = [], anyOf = [], oneOf = [], dependentSchemas } = schema;
  const conditional = schema.if ? [schema.if, schema.then, schema.else] : [];
  const all = [ref, not, ...conditional, ...allOf, ...anyOf, ...oneOf, ...(dependentSchemas?.values() ?? [])];
  return all.filter((one) => one !== undefined);
}

function loopError({ place, documentUri: uri }: Schema, loop: readonly Schema[]): OmniError {
  const route = [...loop.map((step) => step.place), place].join(' → ');
  return new OmniError('schema', `Schema error at ${place}: its $ref leads round in a loop (${route}).`, {
    uri,
  });
}

function chainError(schema: Schema): OmniError {
  return limitError(schema, `is in a chain of $ref and combinations more than ${SCHEMA_LIMITS.chain} deep`);
}

function limitError({ place, documentUri: uri }: Schema, cause: string): OmniError {
  return new OmniError('limit', `The schema at ${place} ${cause}.`, { uri });
}
