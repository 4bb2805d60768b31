import { html, nothing } from 'lit';
import { icon } from '../../ui/icons.js';
import type { Control } from './control.js';

export function subtitle({ id, description }: Control): unknown {
  return description
    ? html`<p id="${id}-description" class="subtitle" part="description">${description}</p>`
    : nothing;
}

/** The description in a popover, which opens on hover, click or Enter and stays while the pointer is on it. */
export function helpButton(control: Control): unknown {
  const { id, description } = control;
  if (!description) return nothing;
  const title = control.field.spec.options.descriptionShowTitle
    ? html`<strong>${control.name}</strong>`
    : nothing;
  return html`<span class="help popup-anchor" @pointerenter=${hover} @pointerleave=${hover}>
    <button
      type="button"
      class="help-button"
      popovertarget="${id}-help"
      popovertargetaction="show"
      aria-label=${control.say('moreInformation')}
      aria-describedby="${id}-description"
      @blur=${close}
    >
      ${icon('info')}
    </button>
    <span id="${id}-help" class="popup" part="description" popover
      >${title}<span id="${id}-description">${description}</span></span
    >
  </span>`;
}

function hover({ type, pointerType, currentTarget }: PointerEvent): void {
  if (pointerType === 'mouse') popoverIn(currentTarget as Element)?.togglePopover(type === 'pointerenter');
}

function close({ currentTarget }: Event): void {
  const help = (currentTarget as Element).parentElement;
  if (help && !help.matches(':hover')) popoverIn(help)?.togglePopover(false);
}

function popoverIn(help: Element): HTMLElement | null {
  return help.querySelector('[popover]');
}
