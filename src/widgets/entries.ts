import { signal, type Signal } from '@preact/signals-core';
import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { canAddEntry } from '../core/form/entries.js';
import { addEntry, removeEntry, renameEntry } from '../core/form/entry-edits.js';
import type { Field } from '../core/form/field.js';
import { iconButton } from '../ui/icon-button.js';
import { watch } from '../ui/watch.js';
import { blocks, drawField } from './frame/blocks.js';
import { addButton, addLabel } from './frame/closed-group.js';
import type { Control } from './frame/control.js';
import { removalsOf } from './removals.js';

const styles = css`
  .entries {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }

  .entries > .fields {
    --spacing: 0.6em;
  }

  .fields + .entries {
    margin-top: 0.75em;
  }

  .entry {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    grid-auto-flow: column;
    align-items: start;
    gap: 0.75em 0.5em;
  }

  .entry > .icon-button {
    margin-top: 0.25em;
    margin-inline-start: -0.25em;
  }

  .entry.nested {
    grid-template-columns: minmax(0, 1fr) auto;
    padding: 0.85em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .entry.nested > .field {
    grid-area: 2 / 1 / auto / -1;
  }

  .entry > .box:has([aria-invalid]) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .entry > .box:has([readonly], :disabled) {
    border-color: var(--line);
    background: var(--wash);
  }
`;

/** Text in a key's box that is not the key: still being typed, or refused. */
interface KeyText {
  readonly text: string;
  readonly refused: boolean;
}

const keyTexts = new WeakMap<Field, Signal<KeyText | undefined>>();

export function entriesOf(object: Field): Field[] {
  return object.children.value.filter(({ slot }) => slot.value.role === 'entry');
}

export function hasEntries(object: Field): boolean {
  return canAddEntry(object) || entriesOf(object).length > 0;
}

/** The members of an object whose keys the user writes: each with its key, its value and a Remove button. */
export function entries(control: Control): unknown {
  const { field: object, view } = control;
  const drawEntries = blocks(control, (entry) => watch(() => drawEntry(control, entry)));
  view.adopt([styles]);

  const add = async (): Promise<void> => {
    const entry = addEntry(object, control.say('newEntryKey'));
    if (entry) (await focusKey(control, entry))?.select();
  };

  return watch(() => {
    const present = entriesOf(object);
    const button = canAddEntry(object) ? addButton(addLabel(control), add) : nothing;
    return html`<div id="${control.id}-entries" class="entries">
        ${present.length ? drawEntries(present) : nothing}${button}
      </div>
      ${removalsOf(control).draw()}`;
  });
}

function drawEntry(control: Control, entry: Field): unknown {
  const { field: object, view } = control;
  const remove = (): Promise<unknown> => {
    const index = entriesOf(object).indexOf(entry);
    const { name } = view.control(entry);
    const putBack = removeEntry(entry);
    const restore = (): void => {
      putBack?.();
      retryRefusedKeys(object);
    };
    removalsOf(control).add({ name, restore, focus: () => focusKey(control, entry) });
    retryRefusedKeys(object);
    const rest = entriesOf(object);
    const next = rest[index] ?? rest.at(-1);
    return next ? focusKey(control, next) : view.focus(object, `#${control.id}-entries > .add`);
  };
  const label = control.say('removeNamed', { name: view.control(entry).name });
  const button = object.editable ? iconButton({ icon: 'trash', label, run: remove }) : nothing;
  const isNested = entry.spec.shape !== 'value';
  return html`<div class=${isNested ? 'entry unlabelled nested' : 'entry unlabelled'} part="row">
    ${watch(() => keyBox(control, entry))}${isNested ? button : nothing}${drawField(control, entry)}${isNested ? nothing : button}
  </div>`;
}

function keyBox(control: Control, entry: Field): unknown {
  const { field: object, view } = control;
  const { id } = view.control(entry);
  const typed = keyTextOf(entry);
  const refused = typed.value?.refused ?? false;
  const onInput = ({ target }: Event): void => {
    typed.value = { text: (target as HTMLInputElement).value, refused };
  };
  // A key is taken when the user is done with it, since each part of it on the way may fit another pattern.
  const commit = (): void => {
    takeKey(entry);
    retryRefusedKeys(object);
  };
  return html`<div class="box" part="box">
    <input
      id="${id}-key"
      type="text"
      part="input"
      dir="auto"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${control.say('entryKey')}
      aria-invalid=${refused ? 'true' : nothing}
      aria-describedby=${refused ? `${id}-error` : nothing}
      ?readonly=${object.readOnly}
      ?disabled=${object.disabled}
      .value=${live(typed.value?.text ?? entry.key.value)}
      @input=${onInput}
      @change=${commit}
      @keydown=${({ key, isComposing }: KeyboardEvent) => key === 'Enter' && !isComposing && commit()}
    />
  </div>`;
}

function keyTextOf(entry: Field): Signal<KeyText | undefined> {
  const typed = keyTexts.get(entry) ?? signal(undefined);
  keyTexts.set(entry, typed);
  return typed;
}

function takeKey(entry: Field): void {
  const typed = keyTextOf(entry);
  const text = typed.peek()?.text;
  if (text === undefined || entry.removed) return;
  const refused = renameEntry(entry, text) !== undefined;
  typed.value = refused ? { text, refused } : undefined;
  if (refused) entry.touched.value = true;
}

/** The key that another entry was waiting for may be free now. */
function retryRefusedKeys(object: Field): void {
  for (const entry of entriesOf(object)) if (keyTexts.get(entry)?.peek()?.refused) takeKey(entry);
}

async function focusKey({ view }: Control, entry: Field): Promise<HTMLInputElement | null> {
  await view.focus(entry);
  const box = view.host.root.querySelector<HTMLInputElement>(`#${view.control(entry).id}-key`);
  box?.focus();
  return box;
}
