import { asText } from '../json.js';
import type { Field } from './field.js';

export interface Call {
  readonly kind: 'mapping' | 'connector';
  readonly id: string;
  readonly field: Field;
  /** The calls whose replies led to this one. None of them is started again by it. */
  readonly causes: readonly Call[];
  /** The fields that its reply leaves as they are. */
  readonly spared?: readonly Field[];
}

export function callsOf(field: Field, causes: readonly Call[]): Call[] {
  const { executeMapping, omniconnect } = field.spec.options;
  const mappings = field.lineage().map(({ spec }) => asText(spec.options.mappingIdentification));
  const ids = {
    mapping: executeMapping ? mappings.findLast(Boolean) : undefined,
    connector: asText(omniconnect),
  };
  return (['mapping', 'connector'] as const).flatMap((kind) => {
    const id = ids[kind];
    return id && !(kind === 'connector' && field.removed) ? { kind, id, field, causes } : [];
  });
}

/** A mapping serves the whole form; a connector serves each field, in each row, apart. */
export function sameCall(a: Call, b: Call): boolean {
  return a.kind === b.kind && a.id === b.id && (a.kind === 'mapping' || a.field === b.field);
}
