import { css, html, nothing, type TemplateResult } from 'lit';
import { KNOWN_SPELLINGS } from '../core/i18n/known-spellings.js';
import type { MessageKey, MessageValues } from '../core/i18n/messages.js';
import type { Page } from '../core/table/paging.js';
import { icon } from './icons.js';

export interface Pager {
  /** What is being paged, to tell this pager from others. */
  readonly name: string;
  readonly page: Page;
  readonly locale: string;
  readonly go: (index: number) => void;
  readonly say: (key: MessageKey, values?: MessageValues) => string;
}

export const pagerStyles = css`
  .pager {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25em 1em;
  }

  .pager > p {
    color: var(--muted);
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }

  .pager > div {
    display: flex;
  }

  .pager .icon + .icon {
    margin-inline-start: -0.9em;
  }

  .pager [aria-disabled='true'] {
    opacity: 0.35;
    pointer-events: none;
  }
`;

/** The row count, and buttons to the other pages. A button at its end keeps the focus, so it is not `disabled`. */
export function pager({ name, page, locale, go, say }: Pager): TemplateResult {
  const { index, count, from, to, total } = page;
  const button = (key: MessageKey, target: number, isFar = false): TemplateResult => {
    const arrow = icon(key === 'firstPage' || key === 'previousPage' ? 'chevronBack' : 'chevronForward');
    const isPointless = target === index || target < 0 || target >= count;
    return html`<button
      type="button"
      class="icon-button"
      part="icon-button"
      aria-label=${say(key)}
      title=${say(key)}
      aria-disabled=${isPointless}
      data-repeatable
      @click=${() => isPointless || go(target)}
    >
      ${arrow}${isFar ? arrow : nothing}
    </button>`;
  };
  const buttons = html`<div role="group" aria-label=${say('pagesOf', { name })}>
    ${button('firstPage', 0, true)}${button('previousPage', index - 1)}${button('nextPage', index + 1)}${button('lastPage', count - 1, true)}
  </div>`;
  const range = { from: grouped(from + 1, locale), to: grouped(to, locale), total: grouped(total, locale) };
  const status = count > 1 || total >= 1000 ? say('rowRange', range) : say('rowCount', { count: total });
  return html`<div class="pager" part="pager">
    <p role="status">${status}</p>
    ${count > 1 ? buttons : nothing}
  </div>`;
}

/** A message groups digits only from 10,000 on, which would give "9991–10,005". */
function grouped(number: number, locale: string): string | number {
  if (number < 1000) return number;
  const separator = KNOWN_SPELLINGS.get(locale)?.[0];
  return separator
    ? String(number).replace(/\B(?=(\d{3})+$)/g, separator)
    : number.toLocaleString(locale, { useGrouping: 'always', numberingSystem: 'latn' });
}
