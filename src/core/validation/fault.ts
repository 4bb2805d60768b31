import type { Schema } from '../schema/schema.js';
import type { AssertionName } from './interpreter.js';

/**
 * What the walk finds. Faults hold no paths and no words, so those of an unchanged row stay true
 * wherever the row moves, and a caller that only wants a verdict pays for neither.
 */
export type Fault = ValueFault | KeyFault | MemberFault | BranchFault;

export interface ValueFault {
  readonly kind: 'value';
  readonly keyword: AssertionName | 'false' | 'not' | 'contains' | 'minContains' | 'maxContains';
  readonly schema: Schema;
}

/** The keywords that apply a subschema to a member. */
export type MemberKeyword =
  | 'properties'
  | 'patternProperties'
  | 'additionalProperties'
  | 'unevaluatedProperties'
  | 'prefixItems'
  | 'items'
  | 'unevaluatedItems';

/** A member that is missing, or should not be there. */
export interface KeyFault {
  readonly kind: 'key';
  readonly keyword: MemberKeyword | 'required' | 'propertyNames' | 'uniqueItems';
  readonly key: string | number;
}

export interface MemberFault {
  readonly kind: 'member';
  readonly key: string | number;
  readonly schema: Schema;
  readonly faults: readonly Fault[];
}

export interface BranchFault {
  readonly kind: 'branches';
  readonly keyword: 'anyOf' | 'oneOf';
  readonly schema: Schema;
  readonly branches: readonly Schema[];
  /** The faults of each branch. Absent when several branches of a `oneOf` fit. */
  readonly outcomes?: readonly (readonly Fault[])[];
}
