import { batch, computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { addRow, canAddRow, canMoveRow, canRemoveRows, moveRow, removeRow } from '../../core/form/rows.js';
import type { FieldRows } from '../../core/table/field-rows.js';
import { iconButton } from '../../ui/icon-button.js';
import { watch } from '../../ui/watch.js';
import { addButton, addLabel } from '../frame/closed-group.js';
import type { Control } from '../frame/control.js';
import { removalsOf } from '../removals.js';
import { rowTitle } from './row-title.js';

export function addRowButton(list: Control): unknown {
  const add = async (): Promise<void> => {
    const row = addRow(list.field);
    if (row) await list.view.focus(row);
  };
  return canAddRow(list.field) ? addButton(addLabel(list), add) : nothing;
}

/** Move up, Move down and Remove. The focus goes along with a row that moves, and on to the next after a removal. */
export function rowButtons(list: Control, rows: FieldRows, row: Field): unknown {
  const { field, view } = list;
  // During a search, a row would change places with one that is not on screen.
  const canMove = (by: number): boolean => !rows.isFiltered.value && canMoveRow(row, by);
  // These seldom change, so a row that is added or moved does not have all the others drawn again.
  const canRise = computed(() => canMove(-1));
  const canSink = computed(() => canMove(1));
  const canGo = computed(() => canRemoveRows(field));

  const move = (by: number, ...icons: string[]): Promise<void> => {
    batch(() => {
      moveRow(row, by);
      rows.reveal(row);
    });
    return focusButton(view.control(row), icons);
  };

  const remove = (): Promise<void> => {
    const found = rows.found.peek();
    const index = found.indexOf(row);
    const next = found[index + 1] ?? found[index - 1];
    const name = rowTitle(list, row, true);
    const restore = removeRow(row);
    if (restore) removalsOf(list).add({ name, restore, focus: () => view.focus(row) });
    if (!next) return view.focus(field, ':scope > .rows > .rows-bar > .add');
    rows.reveal(next);
    return focusButton(view.control(next), ['trash']);
  };

  return watch(() => {
    if (!field.editable || row.slot.value.role !== 'row') return nothing;
    const { id, name } = view.control(row);
    const up = iconButton({
      icon: 'arrowUp',
      label: list.say('moveUp', { name }),
      disabled: !canRise.value,
      run: () => move(-1, 'arrowUp', 'arrowDown'),
    });
    const down = iconButton({
      icon: 'arrowDown',
      label: list.say('moveDown', { name }),
      disabled: !canSink.value,
      run: () => move(1, 'arrowDown', 'arrowUp'),
    });
    const trash = iconButton({
      icon: 'trash',
      label: list.say('removeNamed', { name }),
      disabled: !canGo.value,
      run: remove,
    });
    return html`<div id="${id}-buttons" class="row-buttons">
      ${up}${down}${field.spec.options.blockDeleteArray ? nothing : trash}
    </div>`;
  });
}

/** Focuses the first of these buttons that can be used, else the row itself. */
async function focusButton({ id, field, view }: Control, icons: readonly string[]): Promise<void> {
  const buttons = (): Element | null => view.host.root.querySelector(`#${id}-buttons`);
  if (!buttons()) await view.focus(field);
  const usable = icons
    .map((icon) => buttons()?.querySelector<HTMLElement>(`[data-icon=${icon}]:enabled`))
    .find(Boolean);
  if (usable) usable.focus();
  else await view.focus(field);
}
