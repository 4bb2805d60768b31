import { OmniError } from '../../errors.js';
import { alternativesOf, reachable } from '../parts.js';
import type { Schema } from '../schema.js';
import type { FormConfig } from './form-config.js';

/** Throws when the layout names a field that no branch of the schema has. */
export function assertLayoutFits({ fields, uri }: FormConfig, root: Schema): void {
  const holders = [...reachable([root], alternativesOf)];
  const keys = new Set(holders.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
  const unknown = fields.find(({ key }) => !keys.has(key));
  if (!unknown) return;
  const similar = [...keys].find((key) => key.toLowerCase() === unknown.key.trim().toLowerCase());
  const hint = similar === undefined ? '' : ` Did you mean "${similar}"?`;
  throw new OmniError('config', `${unknown.place}: the schema has no field "${unknown.key}".${hint}`, {
    uri,
  });
}
