import { html, nothing, type TemplateResult } from 'lit';
import { writeJson } from '../../core/exact-number.js';
import { icon } from '../../ui/icons.js';
import type { Chosen } from '../frame/choice-source.js';
import type { Control } from '../frame/control.js';

/**
 * The chosen values, for the inside of a box. Their Remove buttons are one stop for Tab, however many there are;
 * the arrow keys go from one to the next.
 */
export function chips(control: Control, chosen: readonly Chosen[], remove: (index: number) => void): unknown {
  if (!chosen.length) return nothing;

  const chip = (choice: Chosen, index: number): TemplateResult => {
    const name = chipLabel(choice);
    const button = html`<button
      type="button"
      tabindex=${index ? -1 : nothing}
      aria-label=${control.say('removeNamed', { name })}
      @click=${() => remove(index)}
      @keydown=${onKeyDown}
    >
      ${icon('close')}
    </button>`;
    return html`<span class=${choice.isStray ? 'chip stray' : 'chip'} role="listitem">
      ${choice.isStray ? strayMark(control) : nothing}
      <span class="chip-label" dir="auto">${name}</span>${control.field.editable ? button : nothing}
    </span>`;
  };

  return html`<span class="chips" role="list">${chosen.map(chip)}</span>`;
}

export function strayMark(control: Control): TemplateResult {
  const warning = control.say('notAnOption');
  return html`<span role="img" aria-label=${warning} title=${warning}>${icon('alert')}</span>`;
}

/** A value such as `null` or `""` has no words, yet must be seen. */
export function chipLabel({ label, value }: Chosen): string {
  return label.trim() ? label : writeJson(value);
}

function onKeyDown(event: KeyboardEvent): void {
  const button = event.currentTarget as HTMLElement;
  const [back, forward] = button.matches(':dir(rtl)')
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  const chip = button.parentElement;
  if (event.key === back) chip?.previousElementSibling?.querySelector('button')?.focus();
  else if (event.key === forward) chip?.nextElementSibling?.querySelector('button')?.focus();
  else if (event.key === 'Delete' || event.key === 'Backspace') button.click();
  else return;
  event.preventDefault();
}
