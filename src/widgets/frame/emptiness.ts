import type { Field } from '../../core/form/field.js';
import { isList, isObject } from '../../core/json.js';

/** OmniSchema's `hide_empty_values`. A link, info or image may have its content in the schema. */
export function isLeftOutAsEmpty(field: Field): boolean {
  if (!field.parent || !field.readOnly || !field.form.root.spec.options.hideEmptyValues) return false;
  const hasContent = ({ spec: { options } }: Field): unknown =>
    options.url ?? options.infoText ?? options.imgSrc;
  return isEmpty(field.value.value) && ![...field.walk()].some(hasContent);
}

export function isEmpty(value: unknown): boolean {
  if (isList(value) || isObject(value)) return Object.values(value).every(isEmpty);
  return value === undefined || value === null || value === '';
}
