import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Command } from 'prosemirror-state';
import { isComposing } from '../../ui/composition.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';
import { linkRange, removeLink, setLink, typedAddress } from './links.js';
import { schema } from './schema.js';

/** The row under the toolbar that asks for a link's address. */
export class LinkBar {
  /** Set while the bar is open. `href` is that of the link being changed. */
  private readonly request = signal<{ href?: string; isRefused?: boolean } | undefined>(undefined);

  constructor(
    private readonly control: Control,
    private readonly run: (command: Command) => void,
  ) {}

  readonly open: Command = (state, dispatch) => {
    const { parent } = state.selection.$from;
    if (parent.isTextblock && !parent.type.allowsMarkType(schema.marks.link)) return false;
    if (!dispatch) return true;
    this.request.value = { href: linkRange(state).html?.href };
    this.input?.focus();
    this.input?.select();
    return true;
  };

  readonly close = (): void => {
    this.request.value = undefined;
  };

  draw(): unknown {
    const { control } = this;
    if (!this.request.value) return nothing;
    const { href, isRefused } = this.request.value;
    const errorId = `${control.id}-link-error`;
    const remove = {
      icon: 'trash',
      label: control.say('removeLink'),
      run: () => this.finish(removeLink),
    } as const;
    const refusal = html`<p id=${errorId} class="error" role="alert">
      ${icon('alert')}<span>${control.say('linkRefused')}</span>
    </p>`;
    return html`<div class="link-bar" @keydown=${this.onKeyDown}>
      <input
        id="${control.id}-link"
        type="text"
        inputmode="url"
        dir="ltr"
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        placeholder="https://"
        aria-label=${control.say('linkAddress')}
        aria-invalid=${isRefused ? 'true' : nothing}
        aria-describedby=${isRefused ? errorId : nothing}
        .value=${href ?? ''}
      />
      <button type="button" class="button small quiet" part="button" @click=${this.apply}>
        ${control.say('applyLink')}
      </button>
      ${href === undefined ? nothing : iconButton(remove)}
      ${iconButton({ icon: 'close', label: control.say('cancelLink'), run: () => this.finish() })}
      ${isRefused ? refusal : nothing}
    </div>`;
  }

  private get input(): HTMLInputElement | null {
    return this.control.view.host.root.querySelector(`#${this.control.id}-link`);
  }

  private readonly apply = (): void => {
    const text = this.input?.value.trim() ?? '';
    const href = text && text === this.request.value?.href ? text : typedAddress(text);
    if (!text) this.finish(removeLink);
    else if (href) this.finish(setLink(href, text));
    else this.request.value = { ...this.request.value, isRefused: true };
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const isEnter = event.key === 'Enter' && event.target === this.input;
    if (isComposing(event) || (!isEnter && event.key !== 'Escape')) return;
    // Enter must not submit the form, nor Escape close a dialog around it.
    event.preventDefault();
    event.stopPropagation();
    if (isEnter) this.apply();
    else this.finish();
  };

  private finish(command: Command = () => true): void {
    this.run(command);
    this.close();
  }
}
