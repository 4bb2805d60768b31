import { html, nothing, type TemplateResult } from 'lit';
import { withVariables } from '../../core/form/labels.js';
import { textOf } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { addressOf } from './address.js';
import { anchor, anchorStyles } from './anchor.js';
import { navigate } from './navigate.js';
import { nothingShown, shown, shownStyles } from './shown.js';

const link: Widget = {
  frame: 'set',
  styles: [shownStyles, anchorStyles],
  create: (control) => () => {
    const { linkText, linkDisplay, url, internal } = control.options;
    const text = control.fill(control.words(textOf(linkText))) || undefined;
    const isButton = textOf(linkDisplay).toLowerCase() !== 'link';
    const content = internal
      ? internalLink(control, text ?? control.say('openLink'), isButton)
      : anchor(control, { address: addressOf(control, url), text, isButton });
    return shown(control, content, { speaksForItself: text !== undefined });
  },
};

function internalLink(control: Control, text: string, isButton: boolean): TemplateResult {
  const id = textOf(control.value) || withVariables(textOf(control.options.url), control.field);
  if (!id) return nothingShown(control);
  return html`<button
    type="button"
    id=${control.id}
    class=${isButton ? 'button' : 'link-button'}
    part=${isButton ? 'button' : nothing}
    role=${isButton ? nothing : 'link'}
    aria-describedby=${control.describedBy ?? nothing}
    ?disabled=${control.disabled}
    @click=${() => navigate(control, id)}
  >
    ${text}
  </button>`;
}

export default link;
