import { html, type TemplateResult } from 'lit';
import { open } from '../../core/form/edits.js';
import { icon } from '../../ui/icons.js';
import type { Control } from './control.js';

export function addButton(label: string, run: () => unknown): TemplateResult {
  return html`<button type="button" class="button small quiet add" part="button" @click=${run}>
    ${icon('plus')}${label}
  </button>`;
}

export function addLabel(control: Control): string {
  return control.field.parent ? control.say('addTo', { name: control.name }) : control.say('addRow');
}

/** An object that contains itself opens one level at a time. */
export function closedGroup(control: Control): unknown {
  const { field, view } = control;
  if (!field.editable) return html`<p class="empty">${control.say('noRows')}</p>`;
  return addButton(control.say('addNamed', { name: control.name }), () => {
    open(field);
    return view.focus(field);
  });
}
