import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from './icons.js';

export interface SearchBox {
  readonly label: string;
  readonly placeholder?: string;
  /** Without it, the box keeps what was typed by itself. */
  readonly text?: string;
  readonly disabled?: boolean;
  readonly search: (text: string) => void;
}

export const searchBoxStyles = css`
  .box.search > .icon {
    margin-inline: 0.65em -0.3em;
    color: var(--muted);
  }
`;

/** It searches as the user types, so Enter has nothing to do, and must not submit a form around it. */
export function searchBox({ label, placeholder, text, disabled, search }: SearchBox): TemplateResult {
  return html`<div class="box search" part="box">
    ${icon('search')}
    <input
      type="search"
      part="input"
      autocomplete="off"
      aria-label=${label}
      placeholder=${placeholder ?? nothing}
      ?disabled=${disabled}
      .value=${text === undefined ? '' : live(text)}
      @input=${({ target }: Event) => search((target as HTMLInputElement).value)}
      @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault()}
    />
  </div>`;
}
