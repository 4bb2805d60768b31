import { html, nothing } from 'lit';
import { isClosable } from '../core/form/closing.js';
import { remove } from '../core/form/edits.js';
import { icon } from '../ui/icons.js';
import { watch } from '../ui/watch.js';
import type { Control } from './frame/control.js';
import { removalsOf } from './removals.js';

/** The button that takes a whole group out of the data, and the offer to undo that. */
export function groupRemoval(control: Control): unknown {
  const { field, view } = control;
  const removals = removalsOf(control);
  const run = (): Promise<void> => {
    removals.clear(control.name, () => remove(field));
    return view.focus(field);
  };
  const button = (): unknown =>
    field.editable && !field.closed.value && isClosable(field)
      ? html`<button type="button" class="button small remove" part="button" @click=${run}>
          ${icon('trash')}${control.say('removeNamed', { name: control.name })}
        </button>`
      : nothing;
  return html`${watch(button)}${removals.draw()}`;
}
