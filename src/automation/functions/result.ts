import { isExact } from '../../core/json.js';

export interface Result {
  status: 'ok';
  statusCode: 200;
  /** A JSON Schema type, or null if there is no value. */
  valueType: string | null;
  value: unknown;
}

/** PIPEFORCE's result format. */
export function resultOf(value: unknown = null): Result {
  const valueType =
    value === null ? null : Array.isArray(value) ? 'array' : isExact(value) ? 'number' : typeof value;
  return { status: 'ok', statusCode: 200, valueType, value };
}
