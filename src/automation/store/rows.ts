import { isObject, member, setMember } from '../../core/json.js';
import { lastName } from './paths.js';
import { valueOf, type Property } from './property.js';

/** The keys under which each row is told its uuid and its path. */
export interface RowFields {
  uuid?: string;
  path?: string;
}

/** The schemas of apps with this older layout count a uuid among the fields, though no form of theirs sets it. */
const INSTANCE = /\/object\/[^/]+\/v\d+\/instance\/[^/]+$/;

export async function rowsOf(properties: readonly Property[], fields: RowFields = {}): Promise<unknown[]> {
  const rows: unknown[] = [];
  for (const property of properties) {
    const { path, uuid } = property;
    const row = await valueOf(property);
    rows.push(row);
    if (!isObject(row) || row instanceof Blob) continue;
    if (!member(row, 'uuid')) {
      // Lists link to a record by `${row.uuid}`. Elsewhere it is hidden, so that a copy of the row is the stored value.
      const enumerable = INSTANCE.test(path) || Object.hasOwn(row, 'uuid');
      Object.defineProperty(row, 'uuid', {
        value: lastName(path),
        enumerable,
        writable: true,
        configurable: true,
      });
    }
    if (fields.uuid) setMember(row, fields.uuid, uuid);
    if (fields.path) setMember(row, fields.path, path);
  }
  return rows;
}
