import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Option {
  readonly label: string;
  readonly disabled?: boolean;
}

/**
 * The options of a `<select>`. Each one's value is its index, so that any JSON value can stand behind it; the
 * blank one, there if `blank` is given, has the index -1.
 */
export function selectOptions(options: readonly Option[], selected: number, blank?: string): TemplateResult {
  const option = ({ label, disabled = false }: Option, index: number): TemplateResult =>
    html`<option value=${index} ?disabled=${disabled} .selected=${live(index === selected)}>
      ${label}
    </option>`;
  return html`${blank === undefined ? nothing : option({ label: blank }, -1)}${options.map(option)}`;
}

export function selectedIndex({ target }: Event): number {
  return Number((target as HTMLSelectElement).value);
}
