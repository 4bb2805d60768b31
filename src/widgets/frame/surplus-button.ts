import { html, nothing } from 'lit';
import type { Finding } from '../../core/form/problems.js';
import { removeSurplus, surplusKeys } from '../../core/form/surplus.js';
import type { View } from './view.js';

/** Removes a stored value that the schema does not allow where it is. */
export function surplusButton(view: View, finding: Finding): unknown {
  const keys = surplusKeys(finding);
  if (!keys) return nothing;
  const control = view.control(finding.field);
  const run = (): Promise<void> => {
    removeSurplus(finding, keys);
    return view.focus(finding.field);
  };
  const label = control.say('removeNamed', { name: keys.at(-1) ?? control.name });
  return html` <button type="button" class="link-button" @click=${run}>${label}</button>`;
}
