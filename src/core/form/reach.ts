import { asciiAddress } from '../validation/ascii-address.js';
import type { Problem } from '../validation/problem.js';
import type { Field } from './field.js';

/** Whether a problem is none of the user's making, and they have no way to mend it. The server may judge it. */
export function isOutOfReach({ message, keyword }: Problem, field: Field, rest: readonly string[]): boolean {
  const { spec, origin, isDerived, slot, form, outline } = field;
  const value = field.value.value;
  if (keyword === 'format' && typeof value === 'string') {
    const encoded = asciiAddress(value, spec.limits.format);
    if (encoded !== value && form.definition.accepts(slot.value.schemas, encoded)) return true;
  }
  // "Fill in one of these" stands at the first of them, and any other will do.
  if (typeof message !== 'string' && message.values?.names) return false;
  const hasNoField =
    keyword === 'required' && rest.length > 0 && spec.shape === 'object' && !field.closed.value;
  if (hasNoField && !outline.value.object?.entry && !field.pickers.some(({ chosen }) => !chosen)) return true;
  // What follows from other answers is mended through those.
  const follows = spec.options.calculate ?? (value === undefined ? spec.options.mappedValue : isDerived);
  return !follows && origin !== 'user' && field.lineage().some(isWithheld);
}

/** A whole form that is read-only or disabled still tells of all that is wrong in it. */
function isWithheld(field: Field): boolean {
  const { parent, form, spec } = field;
  if (!parent) return false;
  const isLeftOut = !parent.parent && form.config.value?.layout && (spec.layout?.hidden ?? true);
  return [spec.readOnly, spec.options.disabled, spec.options.hidden, isLeftOut, field.under('disable')].some(
    Boolean,
  );
}
