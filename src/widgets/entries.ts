import { signal, type Signal } from '@preact/signals-core';
import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { addEntry, canAddEntry, removeEntry, renameEntry } from '../core/form/entries.js';
import type { Field } from '../core/form/field.js';
import { iconButton } from '../ui/icon-button.js';
import { watch } from '../ui/watch.js';
import { blocks, drawField } from './frame/blocks.js';
import { addButton, addLabel } from './frame/closed-group.js';
import type { Control } from './frame/control.js';

const styles = css`
  .entry {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5em;
  }

  .entry > .box {
    flex: 1 1 8em;
  }

  .entry > .box:has([aria-invalid]) {
    border-color: var(--danger);
  }

  .entry > .field {
    flex: 2 1 10em;
  }

  .entry > .icon-button {
    margin-top: 0.25em;
  }

  .entry.card {
    padding: 0.85em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .entry.card > .field {
    flex-basis: 100%;
    order: 1;
  }

  .entries > .fields {
    --spacing: 0.6em;
  }

  .entries {
    display: grid;
    gap: 0.75em;
  }

  .fields + .entries {
    margin-top: 0.75em;
  }
`;

/** The members of an object whose keys the user writes: each with its key, its value and a Remove button. */
export function entries(control: Control): unknown {
  const { field: object, view } = control;
  const refusedKeys = new WeakMap<Field, Signal<string | undefined>>();
  const list = (): Field[] => object.children.value.filter(({ slot }) => slot.value.role === 'entry');
  view.adopt([styles]);

  const add = async (): Promise<void> => {
    const entry = addEntry(object, control.say('newEntryKey'));
    if (!entry) return;
    await view.focus(entry);
    const key = view.host.root.querySelector<HTMLInputElement>(`#${view.control(entry).id}-key`);
    key?.focus();
    key?.select();
  };

  const remove = (entry: Field): Promise<void> => {
    const index = list().indexOf(entry);
    removeEntry(entry);
    const next = list()[index] ?? list().at(-1);
    return next ? view.focus(next) : view.focus(object, ':scope > .entries > .add');
  };

  const drawEntry = (entry: Field): unknown => {
    const refused = refusedKeys.get(entry) ?? signal(undefined);
    refusedKeys.set(entry, refused);
    // A key is taken when the user is done with it, since each part of it on the way may fit another pattern.
    const rename = ({ target }: Event): void => {
      const { value: key } = target as HTMLInputElement;
      refused.value = renameEntry(entry, key) ? key : undefined;
      entry.touched.value ||= refused.value !== undefined;
    };
    return watch(() => {
      const { id, name } = view.control(entry);
      const label = control.say('removeNamed', { name });
      return html`<div class=${entry.spec.shape === 'value' ? 'entry unlabelled' : 'entry unlabelled card'}>
        <div class="box" part="box">
          <input
            id="${id}-key"
            type="text"
            part="input"
            autocomplete="off"
            spellcheck="false"
            aria-label=${control.say('entryKey')}
            aria-invalid=${refused.value === undefined ? nothing : 'true'}
            aria-describedby=${refused.value === undefined ? nothing : `${id}-error`}
            ?readonly=${object.readOnly}
            ?disabled=${object.disabled}
            .value=${live(refused.value ?? entry.key.value)}
            @change=${rename}
            @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && rename(event)}
          />
        </div>
        ${drawField(control, entry)}
        ${object.editable ? iconButton({ icon: 'trash', label, run: () => remove(entry) }) : nothing}
      </div>`;
    });
  };

  const drawEntries = blocks(control, drawEntry);
  return watch(
    () =>
      html`<div class="entries">
        ${list().length ? drawEntries(list()) : nothing}
        ${canAddEntry(object) ? addButton(addLabel(control), add) : nothing}
      </div>`,
  );
}
