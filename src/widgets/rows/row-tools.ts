import { html, nothing } from 'lit';
import { FieldRows } from '../../core/table/field-rows.js';
import { pager } from '../../ui/pager.js';
import { searchBox } from '../../ui/search-box.js';
import type { Control } from '../frame/control.js';
import { fieldAt } from '../frame/frame.js';
import { addRowButton } from './row-buttons.js';

export function rowsOf(list: Control): FieldRows {
  const { field, view } = list;
  return new FieldRows(field, {
    wording: list,
    signal: () => view.session.signal,
    rowInUse: () =>
      fieldAt(view.focused)
        ?.lineage()
        .find(({ parent }) => parent === field),
  });
}

export function rowSearch(list: Control, rows: FieldRows): unknown {
  if (!rows.isSearchable) return nothing;
  return searchBox({
    label: list.say('searchIn', { name: list.name }),
    placeholder: list.say('search'),
    text: rows.query.value,
    disabled: list.disabled,
    search: (text) => void rows.search(text),
  });
}

/** What stands below the rows: Add, and the count with the way to other pages. */
export function rowsBar(list: Control, rows: FieldRows): unknown {
  const add = addRowButton(list);
  const page = rows.page.value;
  const pages =
    page.count > 1 || rows.isSearchable
      ? pager({
          name: list.name,
          page,
          locale: list.locale,
          go: (index) => rows.go(index),
          say: list.say.bind(list),
        })
      : nothing;
  return add === nothing && pages === nothing ? nothing : html`<div class="rows-bar">${add}${pages}</div>`;
}

export function emptyText(list: Control): string {
  return list.say(list.field.children.value.length ? 'noMatchingRows' : 'noRows');
}
