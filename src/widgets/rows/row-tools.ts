import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { FieldRows } from '../../core/table/field-rows.js';
import { icon } from '../../ui/icons.js';
import { pager } from '../../ui/pager.js';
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

export function searchBox(list: Control, rows: FieldRows): unknown {
  if (!rows.isSearchable) return nothing;
  return html`<div class="box row-search" part="box">
    ${icon('search')}
    <input
      type="search"
      part="input"
      autocomplete="off"
      aria-label=${list.say('searchIn', { name: list.name })}
      placeholder=${list.say('search')}
      ?disabled=${list.disabled}
      .value=${live(rows.query.value)}
      @input=${({ target }: Event) => rows.search((target as HTMLInputElement).value)}
      @keydown=${ignoreEnter}
    />
  </div>`;
}

function ignoreEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.preventDefault();
}

/** What stands below the rows: Add, and the count with the way to other pages. */
export function rowsBar(list: Control, rows: FieldRows): unknown {
  const add = addRowButton(list);
  const page = rows.page.value;
  const pages =
    page.count > 1 || rows.isSearchable
      ? pager({ name: list.name, page, go: (index) => rows.go(index), say: list.say.bind(list) })
      : nothing;
  return add === nothing && pages === nothing ? nothing : html`<div class="rows-bar">${add}${pages}</div>`;
}

export function emptyText(list: Control): string {
  return list.say(list.field.children.value.length ? 'noMatchingRows' : 'noRows');
}
