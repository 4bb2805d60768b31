import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** The booleans that a form config draws as buttons. They take the place of Submit. */
export function buttonsOf({ root, config }: FormState): Field[] {
  if (!config.value?.layout) return [];
  return root.children.value.filter(isButton);
}

export function pressButton(pressed: Field): void {
  const buttons = (pressed.parent?.children.value ?? [pressed]).filter(isButton);
  pressed.form.edit(pressed, () => buttons.map((field) => ({ field, value: field === pressed })));
}

function isButton({ spec, drawn }: Field): boolean {
  return spec.variant === 'button' && spec.type === 'boolean' && drawn;
}
