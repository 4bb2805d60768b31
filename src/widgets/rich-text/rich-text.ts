import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { shownNodes } from '../../ui/sanitize.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';
import { attributes, type Attributes } from '../frame/wire.js';
import type { Widget } from '../widget.js';
import { proseStyles } from './prose.styles.js';
import { richTextStyles } from './rich-text.styles.js';
import { storedMarkup } from './stored-markup.js';

type DrawEditor = (textBox: Attributes) => unknown;

/** Formatted text, stored as HTML. The editor loads only for a field that can be edited. */
const richText: Widget = {
  frame: 'label',
  styles: [proseStyles, richTextStyles],
  create: (control) => {
    const { view } = control;
    const drawEditor = signal<DrawEditor | undefined>(undefined);
    const failure = signal<OmniError | undefined>(undefined);
    let isRequested = false;

    const load = (): void => {
      isRequested = true;
      view.waitFor(
        import('./editor-box.js')
          .then(({ editorBox }) => (drawEditor.value = editorBox(control)))
          .catch((thrown: unknown) => view.session.host.failed((failure.value = toOmniError(thrown)))),
      );
    };

    const retry = (): void => {
      failure.value = undefined;
      load();
    };

    view.host.root.addEventListener('click', focusFromLabel);

    return () => {
      if (!control.field.editable) return fixedText(control);
      if (drawEditor.value) return drawEditor.value(textBox(control));
      if (failure.value)
        return [fixedText(control), failureMessage(control, 'loadFailed', failure.value, retry)];
      if (!isRequested) load();
      return html`<div class="widget-pending" aria-busy="true"></div>`;
    };
  },
};

function fixedText(control: Control): unknown {
  const { disabled } = control;
  const markup = storedMarkup(control.value);
  return html`<div class="box rich-text" part="box">
    <div
      class="prose"
      part="input"
      tabindex=${disabled ? nothing : 0}
      aria-readonly=${disabled ? nothing : 'true'}
      aria-disabled=${disabled ? 'true' : nothing}
      ${attributes(textBox(control))}
    >
      ${guard([markup, disabled], () => (disabled ? withoutLinks(shownNodes(markup)) : shownNodes(markup)))}
    </div>
  </div>`;
}

function withoutLinks(nodes: DocumentFragment): DocumentFragment {
  for (const link of nodes.querySelectorAll('a')) link.removeAttribute('href');
  return nodes;
}

function textBox({ id, required, readOnly, error, describedBy }: Control): Attributes {
  return {
    id,
    role: 'textbox',
    'aria-multiline': 'true',
    'aria-labelledby': `${id}-label`,
    'aria-describedby': describedBy,
    'aria-required': required && !readOnly ? 'true' : undefined,
    'aria-invalid': error ? 'true' : undefined,
  };
}

/** A label passes its click on to native controls only. */
function focusFromLabel({ target }: Event): void {
  const label = (target as Element).closest('label');
  label?.closest('.field')?.querySelector<HTMLElement>(':scope > .rich-text > .prose')?.focus();
}

export default richText;
