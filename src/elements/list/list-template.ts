import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { styleMap } from 'lit/directives/style-map.js';
import { recordFailures } from '../../core/form/sources.js';
import { icon } from '../../ui/icons.js';
import { materialIcon } from '../../ui/material-icon.js';
import { failureNotice, skeleton } from '../../ui/notice.js';
import { pager } from '../../ui/pager.js';
import { watch } from '../../ui/watch.js';
import type { ListScreen } from './list-screen.js';
import { table } from './table.js';
import { toolbar } from './toolbar.js';

export function listTemplate(screen: ListScreen): TemplateResult {
  const { state, say } = screen;
  const paging = (): unknown => {
    const page = state.result.value?.page;
    const { locale } = screen.element.translator.value;
    const go = (index: number): void => void turnPage(screen, index);
    return page && !state.failure.value ? pager({ name: screen.name, page, locale, go, say }) : nothing;
  };
  return html`<div class="list">
    ${watch(() => header(screen))}${toolbar(screen)}${watch(() => mishap(screen))}${watch(body(screen))}${watch(paging)}
    <p class="confirmation" role="status">${watch(() => confirmation(screen))}</p>
  </div>`;
}

/** A page opens at its top, whether the rows scroll in their own box or, as on a phone, with the document. */
async function turnPage(screen: ListScreen, index: number): Promise<void> {
  const { state, root } = screen;
  screen.confirmation.value = undefined;
  state.go(index);
  await state.settled;
  root.querySelector('.scroller')?.scrollTo({ top: 0 });
  root.querySelector('thead')?.scrollIntoView({ block: 'nearest' });
}

function confirmation({ confirmation: { value }, say }: ListScreen): unknown {
  return value ? html`<span>${icon('check')}${say(value)}</span>` : nothing;
}

function header(screen: ListScreen): unknown {
  const { title, description, icon: name, color } = screen.sources.config ?? {};
  if (!title && !description) return nothing;
  const emblem = html`<span class="emblem" style=${styleMap({ '--tint': color })}
    >${guard([name], () => materialIcon(name ?? 'list'))}</span
  >`;
  return html`<div class="header" part="header">
    ${(name ?? color) ? emblem : nothing}
    <div>
      ${title ? html`<h2>${screen.name}</h2>` : nothing}${description ? html`<p>${screen.words(description)}</p>` : nothing}
    </div>
  </div>`;
}

function mishap({ mishap: { value }, say }: ListScreen): unknown {
  if (!value) return nothing;
  const { title, name, error, action } = value;
  const actions = action && [{ label: say(action.label), run: action.run }];
  return failureNotice({ title: name ? `${name}: ${say(title)}` : say(title), error, say, actions });
}

function body(screen: ListScreen): () => unknown {
  const { state, say } = screen;
  const rows = table(screen);
  return () => {
    const failure = state.failure.value;
    if (failure) {
      const actions = [{ label: say('retry'), run: () => state.reload() }];
      const isAuthorFault = !recordFailures.has(failure) || undefined;
      return failureNotice({ title: say('loadFailed'), error: failure, say, actions, isAuthorFault });
    }
    const result = state.result.value;
    if (!result) return skeleton(say('loading'));
    return html`<div class="scroller" aria-busy=${state.busy.value}>
      ${state.shown.value.length ? rows : nothing}${result.rows.length ? nothing : emptiness(screen)}
    </div>`;
  };
}

function emptiness({ state, element, root, say }: ListScreen): TemplateResult {
  if (!state.wishes.value.search.trim() && !state.filters.value.size) {
    return html`<div class="emptiness">
      ${icon('file')}
      <p>${say('noRows')}</p>
    </div>`;
  }
  const showAll = (): void => {
    root.querySelector<HTMLElement>('.toolbar :is(input, button)')?.focus();
    element.search = '';
    state.filter(new Map());
  };
  return html`<div class="emptiness">
    ${icon('search')}
    <p>${say('noMatchingRows')}</p>
    <button type="button" class="button small quiet" part="button" @click=${showAll}>
      ${say('showAll')}
    </button>
  </div>`;
}
