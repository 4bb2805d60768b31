import { html } from 'lit';
import { pressButton } from '../core/form/buttons.js';
import { layoutIcon } from './frame/box.js';
import type { Widget } from './widget.js';

/** A boolean that submits the form, and tells the receiver which button it was. */
const button: Widget = {
  frame: 'none',
  create: (control) => {
    const { field, view } = control;
    const press = (): void => {
      if (view.session.submission.isLocked) return;
      pressButton(field);
      view.host.submit();
    };
    return () =>
      html`<button
        type="button"
        class="button primary"
        part="button submit"
        title=${control.description ?? ''}
        ?disabled=${!field.editable}
        @click=${press}
      >
        ${layoutIcon(control)}${control.title}
      </button>`;
  },
};

export default button;
