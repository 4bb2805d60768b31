import { hasType, type Json } from '../json.js';
import type { Slot } from '../schema/members.js';

const PLAIN_TYPES = new Set<unknown>(['string', 'number', 'integer', 'boolean']);
const PLAIN_KEYWORDS = new Set(
  'type title description enum format minLength maxLength minimum maximum multipleOf'.split(' '),
);

/**
 * Whether a property only holds its value: it has no members, branches, default, logic or check of its own, and
 * nothing is to be filled in or corrected. Most fields of a long form are such, and need no work at load.
 */
export function isPlainField({ role, schemas, required, tag }: Slot, value: Json | undefined): boolean {
  const [schema] = schemas;
  const type = schema?.assertions.type?.[0];
  if (role !== 'property' || tag !== undefined || schemas.length !== 1 || !schema || !type) return false;
  if (!PLAIN_TYPES.has(schema.source.type) || (value === undefined ? required : !hasType(value, type)))
    return false;
  for (const keyword in schema.source) if (!PLAIN_KEYWORDS.has(keyword)) return false;
  return true;
}
