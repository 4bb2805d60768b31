import type { Field } from '../form/field.js';
import type { Message } from '../i18n/messages.js';
import type { Json } from '../json.js';
import type { FieldSpec } from '../schema/field-spec.js';

/** A check that OmniSchema or a form config adds to those of JSON Schema. It holds for fields off screen too, but is not asked of the plain fields of form/plain-fields.ts. */
export interface FieldCheck {
  applies(spec: FieldSpec): unknown;
  fault(field: Field, value: Json | undefined): Message | undefined;
  /** The schema keywords whose own verdict does not count at such a field. */
  readonly replaces?: readonly string[];
}
