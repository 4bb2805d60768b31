import { includesOf, reachable } from '../parts.js';
import type { Schema } from '../schema.js';
import type { OpenSchema } from './applicators.js';

/**
 * In OpenAPI a parent lists its children in a `oneOf` with a `discriminator`, and each child extends the
 * parent. To the letter that is a loop. What a child inherits is the parent without the list.
 */
export function untieInheritance(referrers: readonly Schema[]): void {
  const families = [...new Set(referrers.flatMap(({ ref }) => ref ?? []))]
    .filter(({ source }) => source.discriminator)
    .map((parent) => {
      const lineage = reachable([...(parent.oneOf ?? []), ...(parent.anyOf ?? [])], includesOf);
      const heirs: OpenSchema[] = [...lineage].filter(({ ref }) => ref === parent);
      return { parent, heirs, base: { ...parent } };
    });
  for (const { heirs, base } of families) for (const heir of heirs) heir.ref = base;
  // A parent may itself be an heir, so it is copied again now that every reference is final.
  for (const { parent, base } of families)
    Object.assign(base, parent, { oneOf: undefined, anyOf: undefined });
}
