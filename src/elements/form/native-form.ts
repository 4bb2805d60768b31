import { effect, signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { writeJson } from '../../core/exact-number.js';
import type { Message } from '../../core/i18n/messages.js';
import type { Json } from '../../core/json.js';
import type { OmniElement } from '../../ui/omni-element.js';

/** What a `<form>` around us would send just now. */
export interface Standing {
  readonly data: Json | undefined;
  /** Why it must not. */
  readonly obstacle?: Message;
  /** The browser must not keep it for a return to the page. */
  readonly isSecret?: boolean;
}

interface Source {
  /** It reads signals, and is asked again when they change. */
  readonly standing: Standing;
  showErrors(): void;
}

/** Our part as a control of the host's own `<form>`. Without one, or without a name, that work is saved. */
export class NativeForm {
  readonly internals: ElementInternals;
  /** The host's form has a button of its own that sends our value. */
  readonly hasSubmitButton = signal(false);

  private readonly buttonWatch = new MutationObserver(() => this.findButton());
  private stopFollowing?: () => void;

  constructor(
    private readonly element: OmniElement,
    private readonly source: Source,
  ) {
    this.internals = element.attachInternals();
  }

  private get form(): HTMLFormElement | null {
    return this.element.getAttribute('name') ? this.internals.form : null;
  }

  /** The browser focuses this when it finds us invalid, which is how we learn that it is time to show why. */
  anchor(): TemplateResult {
    return html`<span class="validity-anchor" tabindex="-1" @focus=${() => this.source.showErrors()}></span>`;
  }

  /** Keeps our value and validity current for the form that we now belong to, if any. */
  join(): void {
    const { element, internals, form } = this;
    this.leave();
    this.findButton();
    internals.setValidity({});
    if (!form) return;
    if (element.isInPage) this.buttonWatch.observe(form, { childList: true, subtree: true });
    const anchor = element.shadowRoot?.querySelector<HTMLElement>('.validity-anchor') ?? undefined;
    this.stopFollowing = effect(() => {
      const { data, obstacle, isSecret } = this.source.standing;
      const value = data === undefined ? null : writeJson(data);
      const message = obstacle && element.translator.value.say(obstacle);
      internals.setFormValue(value, isSecret ? null : value);
      internals.setValidity({ customError: Boolean(message) }, message, anchor);
    });
  }

  leave(): void {
    this.buttonWatch.disconnect();
    this.stopFollowing?.();
  }

  /** As Enter in a native input does: through the first submit button, unless that is disabled. */
  submit(): void {
    this.findButton()?.click();
  }

  private findButton(): HTMLElement | undefined {
    const controls = Array.from(this.form?.elements ?? []) as HTMLButtonElement[];
    const button = controls.find(({ type }) => type === 'submit');
    this.hasSubmitButton.value = button !== undefined;
    return button;
  }
}
