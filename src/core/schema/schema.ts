import type { ExactNumber } from '../exact-number.js';
import type { Json, JsonObject, JsonType } from '../json.js';

export type NumberLimit = 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf';

/** The keywords that judge one value without looking at its members, in draft 2020-12 spelling. */
export interface Assertions {
  /** Includes `null` where OpenAPI's `nullable` allows it. */
  type?: readonly JsonType[];
  enum?: readonly Json[];
  const?: Json;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  /** The digits of those limits above that a double has rounded. */
  exact?: Partial<Record<NumberLimit, ExactNumber>>;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  /** PIPEFORCE's stored spelling of a date or time. It takes the place of the format's own. */
  mask?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

/** One schema of any draft, in one spelling and with its references followed. The graph may hold cycles. */
export interface Schema {
  /** The keywords as written, for annotations such as `title`. Empty for `true` and `false`. */
  readonly source: JsonObject;
  /** Where it stands, for error messages: `order.json#/properties/to`. */
  readonly place: string;
  /** The URI of the document that holds it, if that has one. */
  readonly documentUri?: string;
  /** The schema `false`. */
  readonly never?: boolean;
  /** OpenAPI's `nullable`: `null` passes, whatever the other keywords say. */
  readonly nullable?: boolean;
  readonly assertions: Assertions;

  /** The target of `$ref`, or the static target of `$dynamicRef` or `$recursiveRef`. */
  readonly ref?: Schema;
  /** Set when the outermost dynamic anchor of this name takes the place of `ref`. */
  readonly dynamicRef?: string;
  /** The dynamic anchors of the resource that holds this schema. `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors?: ReadonlyMap<string, Schema>;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly not?: Schema;
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;

  readonly properties?: ReadonlyMap<string, Schema>;
  readonly patternProperties?: readonly (readonly [RegExp, Schema])[];
  readonly additionalProperties?: Schema;
  readonly unevaluatedProperties?: Schema;
  readonly propertyNames?: Schema;
  readonly required?: readonly string[];
  readonly dependentRequired?: ReadonlyMap<string, readonly string[]>;
  readonly dependentSchemas?: ReadonlyMap<string, Schema>;

  readonly prefixItems?: readonly Schema[];
  readonly items?: Schema;
  readonly unevaluatedItems?: Schema;
  readonly contains?: Schema;
  readonly minContains?: number;
  readonly maxContains?: number;
}
