import { keysOf, type JsonObject } from '../json.js';
import type { Schema } from '../schema/schema.js';
import { checkMember, isSettled, type Visit } from './visit.js';

export function walkObject(schema: Schema, object: JsonObject, visit: Visit): void {
  const missing = missingKeys(schema, object);
  for (const [key, property] of schema.properties ?? []) {
    const value = object[key];
    if (value !== undefined && Object.hasOwn(object, key))
      checkMember('properties', property, key, value, visit);
    else if (missing?.delete(key)) visit.faults.push({ kind: 'key', keyword: 'required', key });
    if (isSettled(visit)) return;
  }
  for (const key of missing ?? []) visit.faults.push({ kind: 'key', keyword: 'required', key });
  if (schema.patternProperties || schema.additionalProperties || schema.propertyNames) {
    for (const key of Object.keys(object)) {
      if (isSettled(visit)) return;
      if (object[key] !== undefined) checkKey(schema, object, key, visit);
    }
  }
  for (const [key, dependent] of schema.dependentSchemas ?? []) {
    if (has(object, key)) visit.walker.apply(dependent, object, visit);
  }
}

export function walkUnevaluatedProperties(rest: Schema, object: JsonObject, visit: Visit): void {
  for (const key of keysOf(object)) {
    if (!visit.seen?.has(key)) checkMember('unevaluatedProperties', rest, key, object[key], visit);
  }
}

function has(object: JsonObject, key: string): boolean {
  return object[key] !== undefined && Object.hasOwn(object, key);
}

function missingKeys({ required, dependentRequired }: Schema, object: JsonObject): Set<string> | undefined {
  let missing: Set<string> | undefined;
  for (const key of required ?? []) if (!has(object, key)) (missing ??= new Set()).add(key);
  for (const [trigger, keys] of dependentRequired ?? []) {
    if (!has(object, trigger)) continue;
    for (const key of keys) if (!has(object, key)) (missing ??= new Set()).add(key);
  }
  return missing;
}

function checkKey(schema: Schema, object: JsonObject, key: string, visit: Visit): void {
  if (schema.propertyNames && visit.walker.faultsOf(schema.propertyNames, key, visit, true).length > 0) {
    visit.faults.push({ kind: 'key', keyword: 'propertyNames', key });
  }
  let described = schema.properties?.has(key);
  for (const [pattern, property] of schema.patternProperties ?? []) {
    if (!pattern.test(key)) continue;
    described = true;
    checkMember('patternProperties', property, key, object[key], visit);
  }
  if (!described && schema.additionalProperties) {
    checkMember('additionalProperties', schema.additionalProperties, key, object[key], visit);
  }
}
