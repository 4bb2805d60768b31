import type { Signal } from '@preact/signals-core';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';

interface CodeBox {
  readonly label: string;
  readonly text: Signal<string>;
  /** One line unless given. */
  readonly rows?: number;
  /** For Enter, with Ctrl or Cmd where there are several lines. */
  readonly commit: () => unknown;
}

export function codeBox({ label, text, rows, commit }: CodeBox): unknown {
  const onInput = (event: Event): string => (text.value = (event.target as HTMLInputElement).value);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || (rows && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    commit();
  };
  const control = rows
    ? html`<textarea
        dir="ltr"
        spellcheck="false"
        autocapitalize="off"
        rows=${rows}
        .value=${live(text.value)}
      ></textarea>`
    : html`<input
        type="text"
        dir="ltr"
        spellcheck="false"
        autocapitalize="off"
        .value=${live(text.value)}
      />`;
  return html`<label class="code" @input=${onInput} @keydown=${onKeyDown}>
    <span>${label}</span><span class="box">${control}</span>
  </label>`;
}
