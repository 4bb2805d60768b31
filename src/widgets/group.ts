import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { toOmniError } from '../core/errors.js';
import { isClosable } from '../core/form/closing.js';
import { canAddEntry } from '../core/form/entries.js';
import type { Field } from '../core/form/field.js';
import { watch } from '../ui/watch.js';
import { blocks } from './frame/blocks.js';
import { closedGroup, removeGroupButton } from './frame/closed-group.js';
import type { Control } from './frame/control.js';
import { loadFailure } from './frame/load-failure.js';
import { layoutDrawer } from './layout.js';
import type { Widget } from './widget.js';

/** An object: its properties, then the entries whose keys the user writes. */
export const group: Widget = {
  frame: 'section',
  create: (control) => {
    const { field } = control;
    const drawProperties = blocks(control);
    const drawLayout = layoutDrawer(control);
    let entries: unknown;
    return () => {
      if (field.closed.value) return closedGroup(control);
      const layout = field.parent ? undefined : field.form.config.value?.layout;
      if (layout) return drawLayout(layout);
      const children = field.children.value;
      const properties = children.filter((child) => !isEntry(child));
      const hasEntries = properties.length < children.length || canAddEntry(field);
      if (hasEntries) entries ??= loadEntries(control);
      return html`${properties.length ? drawProperties(properties) : nothing}${entries}${isClosable(field) ? removeGroupButton(control) : nothing}`;
    };
  },
};

function isEntry(field: Field): boolean {
  return field.slot.value.role === 'entry';
}

function loadEntries(control: Control): unknown {
  const { view } = control;
  const content = signal<unknown>(nothing);
  const load = (): void =>
    view.waitFor(
      import('./entries.js').then(
        ({ entries }) => (content.value = entries(control)),
        (thrown: unknown) => {
          const error = toOmniError(thrown);
          content.value = loadFailure(control, error, load);
          view.session.host.failed(error);
        },
      ),
    );
  load();
  return watch(() => content.value);
}
