import type { Json } from '../json.js';
import type { SchemaGraph } from '../schema/graph/load.js';
import type { Schema } from '../schema/schema.js';
import { createInterpreter, type MaskCheck } from './interpreter.js';
import { Walk } from './walk.js';

/** Whether a value fits a schema of the graph. Verdicts on objects are remembered, so never change one. */
export type Matcher = (schema: Schema, value: Json) => boolean;

/** Needs no download and no `eval`. Without `fitsMask`, a masked text always passes. */
export function createMatcher(graph: SchemaGraph, fitsMask?: MaskCheck): Matcher {
  const walk = new Walk(graph.root, createInterpreter(fitsMask));
  return (schema, value) => walk.fits(schema, value);
}
