import { fromPointer, toPointer } from '../pointer.js';
import { asciiAddress } from '../validation/ascii-address.js';
import type { Problem } from '../validation/problem.js';
import type { Field } from './field.js';
import { descend } from './lookup.js';

/** Sub types that show a value and take none. */
const DISPLAYS = new Set<unknown>(
  'link info image comparetext threshold progress instancereference'.split(' '),
);

/** A form tells of a problem where the user can mend it, and of no other. */
export function mendable(problems: readonly Problem[], root: Field): Problem[] {
  return problems.flatMap((found) => {
    const problem = atOpenQuestion(found, root);
    const { field, rest } = descend(root, fromPointer(problem.path));
    if (isOutOfReach(problem, field, rest) || isUnencodedAddress(problem, field)) return [];
    const hasFixedName =
      problem.keyword === 'propertyNames' && (rest.length || field.slot.value.role !== 'entry');
    return hasFixedName ? { ...problem, message: { key: 'unexpected' } } : problem;
  });
}

/** What a branch requires has no field until the branch's question is answered. */
function atOpenQuestion(problem: Problem, root: Field): Problem {
  const { field, rest } = descend(root, fromPointer(problem.path));
  const [question] =
    rest.length && problem.keyword === 'required' ? field.outline.value.expansion.awaited : [];
  return question ? { ...problem, path: field.path + toPointer(question) } : problem;
}

/** Whether the user has no way to mend a problem. `rest` leads on from the field to the value at fault. */
function isOutOfReach({ message, keyword }: Problem, field: Field, rest: readonly string[]): boolean {
  const { options, shape } = field.spec;
  // "Fill in one of these" stands at the first of them, and any other will do.
  if (typeof message !== 'string' && message.values?.names) return false;
  if (keyword === 'required' && rest.length && shape === 'object' && !canGainField(field)) return true;
  if (keyword === 'minItems' ? options.blockAddArray : keyword === 'maxItems' && options.blockDeleteArray)
    return true;
  // What follows from other answers is mended through those, but its spelling is not.
  const isDerived =
    field.value.value === undefined ? options.mappedValue : field.isDerived && keyword !== 'format';
  return !options.calculate && !isDerived && field.lineage().some(isWithheld);
}

/** A stored address with an umlaut is as good as a typed one, which is encoded. */
function isUnencodedAddress({ keyword }: Problem, { value: { value }, spec, slot, form }: Field): boolean {
  if (keyword !== 'format' || typeof value !== 'string') return false;
  const encoded = asciiAddress(value, spec.limits.format);
  return encoded !== value && form.definition.accepts(slot.value.schemas, encoded);
}

function canGainField({ closed, outline, pickers }: Field): boolean {
  return closed.value || Boolean(outline.value.object?.entry) || pickers.some(({ chosen }) => !chosen);
}

/** A whole form that is read-only or disabled still tells of all that is wrong in it. */
function isWithheld(field: Field): boolean {
  const { readOnly, options, variant } = field.spec;
  const isLocked = readOnly || Boolean(options.disabled) || field.under('disable') || DISPLAYS.has(variant);
  return field.parent !== undefined && (isLocked || field.isLeftOut);
}
