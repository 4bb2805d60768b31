import { noChange } from 'lit';
import { Directive, directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';
import type { Control } from './control.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

class SetAttributes extends Directive {
  private last: Attributes = {};

  render(_attributes: Attributes): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [wanted]: [Attributes]): typeof noChange {
    for (const [name, value] of Object.entries(wanted)) {
      if (value === this.last[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    this.last = wanted;
    return noChange;
  }
}

/** Sets several attributes through one binding. `undefined` removes one. */
export const attributes = directive(SetAttributes);

/**
 * Ties an input to its label, message and state: `<input ${wire(control)} />`. Checkboxes and selects know no
 * `readonly`, so they ask for `lock: 'disabled'`.
 */
export function wire(
  control: Control,
  { lock = 'readonly' }: { lock?: 'readonly' | 'disabled' } = {},
): DirectiveResult {
  const { disabled, readOnly, required, path } = control.field;
  return attributes({
    id: control.id,
    // Autofill and password managers tell by the name what an input asks for.
    name: path.slice(1).replaceAll('/', '.') || 'value',
    disabled: disabled || (readOnly && lock === 'disabled') ? '' : undefined,
    readonly: readOnly && lock === 'readonly' ? '' : undefined,
    'aria-required': required && !readOnly ? 'true' : undefined,
    'aria-invalid': control.error ? 'true' : undefined,
    'aria-describedby': control.describedBy,
  });
}
