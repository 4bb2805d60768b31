import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { addRow, canAddRow, canMoveRow, canRemoveRows, moveRow, removeRow } from '../../core/form/rows.js';
import { iconButton } from '../../ui/icon-button.js';
import { addButton, addLabel } from '../frame/closed-group.js';
import type { Control } from '../frame/control.js';

export function addRowButton(list: Control): unknown {
  const add = async (): Promise<void> => {
    const row = addRow(list.field);
    if (row) await list.view.focus(row);
  };
  return canAddRow(list.field) ? addButton(addLabel(list), add) : nothing;
}

/** Move up, Move down and Remove. The focus goes along with a row that moves, and on to the next after a removal. */
export function rowButtons(list: Control, row: Field): unknown {
  const { field, view } = list;
  if (!field.editable || row.slot.value.role !== 'row') return nothing;
  const { id, name } = view.control(row);

  const focusButton = async (of: Field, ...icons: string[]): Promise<void> => {
    const buttons = (): Element | null => view.host.root.querySelector(`#${view.control(of).id}-buttons`);
    if (!buttons()) await view.focus(of);
    const usable = icons
      .map((icon) => buttons()?.querySelector<HTMLElement>(`[data-icon=${icon}]:enabled`))
      .find(Boolean);
    if (usable) usable.focus();
    else await view.focus(of);
  };

  const move = (by: number, ...icons: string[]): Promise<void> => {
    moveRow(row, by);
    return focusButton(row, ...icons);
  };

  const remove = (): Promise<void> => {
    const index = Number(row.key.peek());
    removeRow(row);
    const rows = field.children.peek();
    const next = rows[index] ?? rows.at(-1);
    return next ? focusButton(next, 'trash') : view.focus(field, '.add');
  };

  const up = iconButton({
    icon: 'arrowUp',
    label: list.say('moveUp', { name }),
    disabled: !canMoveRow(row, -1),
    run: () => move(-1, 'arrowUp', 'arrowDown'),
  });
  const down = iconButton({
    icon: 'arrowDown',
    label: list.say('moveDown', { name }),
    disabled: !canMoveRow(row, 1),
    run: () => move(1, 'arrowDown', 'arrowUp'),
  });
  const trash = iconButton({
    icon: 'trash',
    label: list.say('removeNamed', { name }),
    disabled: !canRemoveRows(field),
    run: remove,
  });
  return html`<div id="${id}-buttons" class="row-buttons">
    ${up}${down}${field.spec.options.blockDeleteArray ? nothing : trash}
  </div>`;
}
