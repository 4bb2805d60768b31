import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Column } from '../../core/table/columns.js';
import { icon } from '../../ui/icons.js';
import { saveFile } from '../../ui/save-file.js';
import { searchBox } from '../../ui/search-box.js';
import { watch } from '../../ui/watch.js';
import { listIcon } from './icons.js';
import type { ListScreen } from './list-screen.js';
import { addRow } from './row-actions.js';

/** The search box, the buttons beside it, and the filters that open below them. */
export function toolbar(screen: ListScreen): TemplateResult {
  const { state, say, sources } = screen;
  const panel = signal<unknown>(undefined);
  const isExporting = signal(false);

  const toggleFilters = (): Promise<void> =>
    screen.attempt('loadFailed', async () => {
      panel.value = panel.value ? undefined : (await import('./filters.js')).filters(screen);
    });

  const download = async (): Promise<void> => {
    if (isExporting.value) return;
    isExporting.value = true;
    const name = `${screen.name.replace(/[\\/:*?"<>|]/g, '-')}.csv`;
    await screen.attempt('exportFailed', async () =>
      saveFile(new Blob([await screen.csv()]), name, screen.signal),
    );
    isExporting.value = false;
  };

  const buttons = (): TemplateResult => {
    const active = state.filters.value.size;
    const filter = html`<button
      type="button"
      class="button small tool"
      part="button"
      aria-expanded=${Boolean(panel.value)}
      @click=${toggleFilters}
    >
      ${listIcon('filter')}<span>${say('filter')}</span>${active ? html`<b class="count">${active}</b>` : nothing}
    </button>`;
    const add = html`<button
      type="button"
      class="button small primary"
      part="button"
      @click=${() => addRow(screen)}
    >
      ${icon('plus')}${say('addRow')}
    </button>`;
    const hasColumns = state.offered.value.length > 0;
    return html`${hasColumns && state.can.value.filter ? filter : nothing}${state.offered.value.length > 1 ? columnChooser(screen) : nothing}
      <button
        type="button"
        class="button small tool"
        part="button"
        ?disabled=${!state.result.value?.page.total}
        @click=${download}
      >
        ${isExporting.value ? html`<span class="spinner"></span>` : icon('download')}<span
          >${say('exportCsv')}</span
        >
      </button>
      ${sources.config?.form && sources.config.addOutput ? add : nothing}`;
  };

  return html`<div class="toolbar" part="toolbar">
      ${watch(() => quickSearch(screen))}
      <div class="tools">${watch(buttons)}</div>
    </div>
    ${watch(() => panel.value ?? nothing)}`;
}

function quickSearch({ element, state, sources, name, say }: ListScreen): unknown {
  if (sources.config?.quickSearch === false || !state.can.value.search) return nothing;
  return searchBox({
    label: sources.config?.title ? say('searchIn', { name }) : say('search'),
    placeholder: say('search'),
    text: state.wishes.value.search,
    search: (text) => (element.search = text),
  });
}

function columnChooser(screen: ListScreen): TemplateResult {
  const { state, say } = screen;
  const turnedOff = state.turnedOff.value;
  const choice = ({ key, title }: Column): TemplateResult => {
    const isOn = !turnedOff.has(key);
    const toggle = (): void =>
      state.turnOff(new Set(isOn ? [...turnedOff, key] : [...turnedOff].filter((other) => other !== key)));
    return html`<label class="tick">
      <input
        type="checkbox"
        .checked=${live(isOn)}
        ?disabled=${isOn && state.shown.value.length === 1}
        @change=${toggle}
      />
      ${screen.words(title)}
    </label>`;
  };
  return html`<span class="popup-anchor">
    <button type="button" class="button small tool" part="button" popovertarget="columns">
      ${listIcon('columns')}<span>${say('columns')}</span>
    </button>
    <div id="columns" class="popup ticks" role="group" aria-label=${say('columns')} popover>
      ${state.offered.value.map(choice)}
    </div>
  </span>`;
}
