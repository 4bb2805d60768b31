import { css, html, nothing, type TemplateResult } from 'lit';
import { safeUrl } from '../../core/uri/safe-url.js';
import type { Control } from '../frame/control.js';
import { strokeIcon } from '../stroke-icon.js';
import { asStored, nothingShown } from './shown.js';

export const anchorStyles = css`
  .shown > :is(a, .link-button) {
    min-height: 24px;
    text-underline-offset: 0.15em;
  }

  .shown > .link-button:enabled {
    color: var(--accent);
  }

  .shown > a.button {
    min-height: var(--sl-input-height-medium);
    color: inherit;
  }

  .shown > a[aria-disabled] {
    opacity: 0.4;
    cursor: not-allowed;
  }

  .icon.new-tab {
    width: 1em;
    height: 1em;
    margin-inline-start: 0.2em;
    vertical-align: -0.1em;
  }

  .icon.new-tab:dir(rtl) {
    scale: -1 1;
  }
`;

const NEW_TAB = strokeIcon('M14 4h6v6M20 4l-9 9M18 14v6H4V6h6', 'new-tab');

interface Anchor {
  readonly address: string;
  readonly text?: string;
  readonly isButton: boolean;
}

/** A link to a safe address. A page opens in a new tab, so that nothing entered in the form is lost. */
export function anchor(control: Control, { address, text, isButton }: Anchor): TemplateResult {
  if (!address) return nothingShown(control);
  const url = safeUrl(address);
  if (!url) return asStored(control, address, 'unsafeAddress');
  const { disabled } = control;
  const isPage = !/^(?:#|mailto:|tel:|sms:)/i.test(url);
  // prettier-ignore
  return html`<a
    id=${control.id}
    class=${isButton ? 'button' : nothing}
    part=${isButton ? 'button' : nothing}
    href=${disabled ? nothing : url}
    target=${isPage ? '_blank' : nothing}
    rel="noopener noreferrer"
    title=${isPage && !disabled ? control.say('opensNewTab') : nothing}
    role=${disabled ? 'link' : nothing}
    aria-disabled=${disabled ? 'true' : nothing}
    aria-describedby=${control.describedBy ?? nothing}
    ?data-focus=${!disabled}
  ><bdi>${text ?? address}</bdi>${isPage ? NEW_TAB : nothing}</a>`;
}
