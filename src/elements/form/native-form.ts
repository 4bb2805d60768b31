import type { Json } from '../../core/json.js';

/** Our part as a control of the host's own `<form>`. */
export class NativeForm {
  readonly internals: ElementInternals;

  constructor(private readonly element: HTMLElement) {
    this.internals = element.attachInternals();
  }

  /** The host's form, if we are a named control of one. */
  get form(): HTMLFormElement | null {
    return this.element.getAttribute('name') ? this.internals.form : null;
  }

  /** The host's form has a button of its own that sends our value, so a second one would only confuse. */
  get hasSubmitButton(): boolean {
    const controls = Array.from(this.form?.elements ?? []);
    return controls.some((control) =>
      control.matches('button[type=submit], button:not([type]), input[type=submit]'),
    );
  }

  setValue(data: Json | undefined): void {
    if (this.form) this.internals.setFormValue(data === undefined ? null : JSON.stringify(data));
  }

  /** The browser focuses `anchor` when it reports the message. */
  setValidity(message: string | undefined, anchor?: HTMLElement): void {
    this.internals.setValidity({ customError: message !== undefined }, message, anchor);
  }
}
