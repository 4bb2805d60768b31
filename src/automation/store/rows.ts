import { isObject, member, setMember } from '../../core/json.js';
import { lastName } from './paths.js';
import { valueOf, type Property } from './property.js';

/** The keys under which each row is told its uuid and its path. */
export interface RowFields {
  uuid?: string;
  path?: string;
}

/** The lists of apps with this older layout link to their records by `${row.uuid}`, which no form of theirs sets. */
const INSTANCE = /\/object\/[^/]+\/v\d+\/instance\/[^/]+$/;

export async function rowsOf(properties: readonly Property[], fields: RowFields = {}): Promise<unknown[]> {
  const rows: unknown[] = [];
  for (const property of properties) {
    const { path, uuid } = property;
    const row = await valueOf(property);
    rows.push(row);
    if (!isObject(row) || row instanceof Blob) continue;
    if (INSTANCE.test(path) && !member(row, 'uuid')) setMember(row, 'uuid', lastName(path));
    if (fields.uuid) setMember(row, fields.uuid, uuid);
    if (fields.path) setMember(row, fields.path, path);
  }
  return rows;
}
