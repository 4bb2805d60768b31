import { html, nothing, type TemplateResult } from 'lit';
import { withVariables } from '../../core/form/labels.js';
import { textOf } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { addressOf } from './address.js';
import { anchor, anchorStyles } from './anchor.js';
import { nothingShown, shown, shownStyles } from './shown.js';

const link: Widget = {
  frame: 'set',
  styles: [shownStyles, anchorStyles],
  create: (control) => () => {
    const { linkText, linkDisplay, url, internal } = control.options;
    const text = withVariables(control.words(textOf(linkText)), control.field) || undefined;
    const isButton = textOf(linkDisplay).toLowerCase() !== 'link';
    const content = internal
      ? internalLink(control, text ?? control.say('openLink'), isButton)
      : anchor(control, { address: addressOf(control, url), text, isButton });
    return shown(control, content, { speaksForItself: text !== undefined });
  },
};

/** Only the host knows where its records are, so it is told which one the user wants. */
function internalLink(control: Control, text: string, isButton: boolean): TemplateResult {
  const id = textOf(control.value) || withVariables(textOf(control.options.url), control.field);
  if (!id) return nothingShown(control);
  const navigate = (): void => {
    const detail = { id, path: control.path };
    control.view.host.root.host.dispatchEvent(new CustomEvent('navigate', { detail }));
  };
  return html`<button
    type="button"
    id=${control.id}
    class=${isButton ? 'button' : 'link-button'}
    part=${isButton ? 'button' : nothing}
    role=${isButton ? nothing : 'link'}
    aria-describedby=${control.describedBy ?? nothing}
    ?disabled=${control.disabled}
    @click=${navigate}
  >
    ${text}
  </button>`;
}

export default link;
