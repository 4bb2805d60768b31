import { batch, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { sameJson, type Json } from '../../core/json.js';
import type { Column } from '../../core/table/columns.js';
import type { Bound, Query } from '../../core/table/query.js';
import { readBound, writeBound } from '../../core/table/range-bounds.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { icon } from '../../ui/icons.js';
import { each, watch } from '../../ui/watch.js';
import { filterStyles } from './filters.styles.js';
import type { ListScreen } from './list-screen.js';

/** A list of more options than this is filtered by text. */
const MOST_OPTIONS = 60;
/** With it, a browser's date box takes a year of four digits and not six. */
const LAST_DAY = '9999-12-31';

/** A filter for each column, of the kind that suits its type. */
export function filters(screen: ListScreen): unknown {
  const { state, say } = screen;
  adoptStyles(screen.root, [filterStyles]);
  const drawFilter = (column: Column, index: number): unknown => {
    const id = `filter${index}`;
    const draw = drawerFor(screen, column, id);
    return html`<div class="filter" role="group" aria-labelledby=${id}>
      <span id=${id}>${screen.words(column.title)}</span>${watch(draw)}
    </div>`;
  };
  const columns = (): unknown =>
    each(
      state.offered.value.filter(({ type }) => type.kind !== 'masked'),
      drawFilter,
    );
  return html`<div class="filters">
    ${watch(columns)}
    <button type="button" class="button small quiet" part="button" @click=${() => state.filter(new Map())}>
      ${watch(() => say('clearFilters'))}
    </button>
  </div>`;
}

function drawerFor(screen: ListScreen, column: Column, id: string): () => unknown {
  const { kind } = column.type;
  const options = kind === 'boolean' ? [true, false] : (column.spec.choices ?? []).map(({ value }) => value);
  if (kind === 'number' || kind === 'date') return rangeFilter(screen, column);
  if (kind !== 'text' && options.length && options.length <= MOST_OPTIONS)
    return () => optionFilter(screen, column, id, options);
  return () => textFilter(screen, column, id);
}

function textFilter({ state }: ListScreen, { key }: Column, id: string): TemplateResult {
  const filter = state.filters.value.get(key);
  const onInput = ({ target }: Event): void => {
    const { value: text } = target as HTMLInputElement;
    state.setFilter(key, text ? { text } : undefined);
  };
  return html`<div class="box" part="box">
    <input
      type="text"
      part="input"
      autocomplete="off"
      dir=${filter ? 'auto' : nothing}
      aria-labelledby=${id}
      .value=${live(filter && 'text' in filter ? filter.text : '')}
      @input=${onInput}
    />
  </div>`;
}

function optionFilter(
  screen: ListScreen,
  { key, type }: Column,
  id: string,
  offered: readonly Json[],
): TemplateResult {
  const filter = screen.state.filters.value.get(key);
  const chosen = filter && 'options' in filter ? filter.options : [];
  const label = (option: Json): string => screen.words(type.text(option));
  const tick = (option: Json): TemplateResult => {
    const others = chosen.filter((other) => !sameJson(other, option));
    const isOn = others.length < chosen.length;
    const options = isOn ? others : [...chosen, option];
    const toggle = (): void => screen.state.setFilter(key, options.length ? { options } : undefined);
    return html`<label class="tick"
      ><input type="checkbox" .checked=${live(isOn)} @change=${toggle} /><bdi>${label(option)}</bdi></label
    >`;
  };
  return html`<div class="box popup-anchor" part="box">
    <button
      id="${id}-button"
      type="button"
      class="chosen-options"
      aria-labelledby="${id} ${id}-button"
      popovertarget="${id}-options"
    >
      ${chosen.map(label).join(', ') || screen.say('anyOption')}
    </button>
    ${icon('chevronDown')}
    <div id="${id}-options" class="popup ticks" popover>${offered.map(tick)}</div>
  </div>`;
}

function rangeFilter({ state, element, say }: ListScreen, { key, type }: Column): () => unknown {
  const isDate = type.kind === 'date';
  // What was typed stays as it is until the filters are changed from elsewhere.
  const typed = signal<{ from: string; to: string; filters: Query['filters'] } | undefined>(undefined);
  // Half a date is no value and cannot be set, so only new boxes are rid of it.
  let cleared: Query['filters'] | undefined;

  const read = (text: string): Bound | undefined => readBound(text, type, element.translator.value.locale);
  const write = (bound?: Bound): string => writeBound(bound, type, element.translator.value.locale);

  return () => {
    const filters = state.filters.value;
    const filter = filters.get(key);
    const range = filter && ('from' in filter || 'to' in filter) ? filter : {};
    const own = typed.value?.filters === filters ? typed.value : undefined;
    const texts = own ?? { from: write(range.from), to: write(range.to) };
    if (isDate && !own && !filters.size) cleared = filters;
    const end = (side: 'from' | 'to'): TemplateResult => {
      const label = say(side === 'from' ? 'rangeFrom' : 'rangeTo');
      const onInput = ({ target }: Event): void => {
        const next = { ...texts, [side]: (target as HTMLInputElement).value };
        const [from, to] = [read(next.from), read(next.to)];
        batch(() => {
          state.setFilter(key, (from ?? to) === undefined ? undefined : { from, to });
          typed.value = { ...next, filters: state.filters.value };
        });
      };
      return html`<div class="box" part="box">
        <input
          type=${isDate ? 'date' : 'text'}
          part="input"
          autocomplete="off"
          dir=${texts[side] && !isDate ? 'ltr' : nothing}
          max=${isDate ? LAST_DAY : nothing}
          aria-label=${label}
          aria-invalid=${texts[side].trim() !== '' && read(texts[side]) === undefined}
          placeholder=${isDate ? nothing : label}
          .value=${live(texts[side])}
          @input=${onInput}
        />
      </div>`;
    };
    const ends = html`${end('from')}<span aria-hidden="true">–</span>${end('to')}`;
    return html`<div class="range">${keyed(cleared, ends)}</div>`;
  };
}
