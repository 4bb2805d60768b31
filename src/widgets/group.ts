import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { toOmniError } from '../core/errors.js';
import { isClosable } from '../core/form/closing.js';
import { canAddEntry } from '../core/form/entries.js';
import type { Field } from '../core/form/field.js';
import { watch } from '../ui/watch.js';
import { blocks } from './frame/blocks.js';
import { closedGroup } from './frame/closed-group.js';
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
    let removal: unknown;
    return () => {
      if (field.closed.value) return parts(closedGroup(control), nothing, removal);
      const layout = field.parent ? undefined : field.form.config.value?.layout;
      if (layout) return drawLayout(layout);
      const children = field.children.value;
      const properties = children.filter((child) => !isEntry(child));
      const hasEntries = properties.length < children.length || canAddEntry(field);
      if (hasEntries) entries ??= loadPart(control, async () => (await import('./entries.js')).entries);
      if (isClosable(field))
        removal ??= loadPart(control, async () => (await import('./group-removal.js')).groupRemoval);
      return parts(properties.length ? drawProperties(properties) : nothing, entries, removal);
    };
  },
};

/** One template, open or closed, so that the last part stays in the page to announce a removal. */
function parts(first: unknown, entries: unknown, removal: unknown): unknown {
  return html`${first}${entries}${removal}`;
}

function isEntry(field: Field): boolean {
  return field.slot.value.role === 'entry';
}

function loadPart(control: Control, source: () => Promise<(control: Control) => unknown>): unknown {
  const { view } = control;
  const content = signal<unknown>(nothing);
  const load = (): void =>
    view.waitFor(
      source().then(
        (draw) => (content.value = draw(control)),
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
