import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** The booleans that a form config draws as buttons. They take the place of Submit. */
export function buttonsOf({ root, config }: FormState): Field[] {
  if (!config.value?.layout) return [];
  return root.children.value.filter(
    ({ spec, drawn }) => spec.variant === 'button' && spec.type === 'boolean' && drawn,
  );
}

export function pressButton(pressed: Field): void {
  const { form } = pressed;
  form.edit(pressed, () => buttonsOf(form).map((field) => ({ field, value: field === pressed })));
}
