import { html, type TemplateResult } from 'lit';
import { icon } from '../../ui/icons.js';
import { selectedIndex, selectOptions } from '../frame/native-select.js';

export interface PickerSelect {
  readonly name: string;
  readonly labels: readonly string[];
  /** `undefined` while nothing is chosen. */
  readonly index: number | undefined;
  readonly choose: (index: number) => void;
}

/** A native select: typing `1985` finds that year, and a phone shows its own wheel. */
export function pickerSelect({ name, labels, index, choose }: PickerSelect): TemplateResult {
  const options = labels.map((label) => ({ label }));
  return html`<span class="picker-select">
    <select
      aria-label=${name}
      ${selectOptions(options, index ?? -1, index === undefined ? '––' : undefined)}
      @change=${(event: Event) => choose(selectedIndex(event))}
    ></select>
    ${icon('chevronDown')}
  </span>`;
}
