import { signal } from '@preact/signals-core';
import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { OmniError } from '../../core/errors.js';
import { readJson, writeJson } from '../../core/exact-number.js';
import type { FieldError } from '../../core/form/validate.js';
import type { Json, JsonObject } from '../../core/json.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { TypedEvents } from '../typed-events.js';
import type { OmniFormEventMap } from './events.js';
import { FormLoader } from './form-loader.js';
import { NativeForm } from './native-form.js';
import { shellStyles } from './shell.styles.js';

/**
 * A validated form, drawn from a JSON Schema.
 *
 * @tagname omni-form
 *
 * @fires {CustomEvent<null>} load - The sources are loaded and the first screen is drawn.
 * @fires {CustomEvent<ChangeDetail>} change - The user, or a mapping, changed a value. It bubbles.
 * @fires {CustomEvent<MappingDetail>} mapping - A field triggers a mapping or a connector.
 * @fires {CustomEvent<SubmitDetail>} submit - Valid data is about to be written. Give `respondWith` a promise to do the writing yourself.
 * @fires {CustomEvent<{ data: Json; result: unknown }>} saved - The write succeeded.
 * @fires {CustomEvent<{ uri: string }>} deleted - The user deleted the loaded record, as the config's `deletable` allows.
 * @fires {CustomEvent<{ id: string; path: string }>} navigate - An `internal` link was followed.
 * @fires {CustomEvent<{ error: OmniError }>} error - A load, write or mapping failed.
 *
 * @attr {string} lang - The language of messages, numbers and dates. The nearest `lang` unless given.
 *
 * @slot schema - A `<script type="application/json">` that holds the schema.
 * @slot config - A `<script type="application/json">` that holds the form config.
 * @slot actions - Takes the place of the Submit button.
 *
 * @csspart base - All of the form.
 * @csspart header - The title and description.
 * @csspart group - A group or list of fields.
 * @csspart table - A list that is drawn as a table.
 * @csspart row - One row of a list or table.
 * @csspart page - The open page of tabs or of a wizard.
 * @csspart tab - The name on a tab.
 * @csspart progress - A wizard's steps and the line that counts them.
 * @csspart step - The button of one step.
 * @csspart back - A wizard's Back button.
 * @csspart next - A wizard's Next button.
 * @csspart field - One field, with its label and message.
 * @csspart label - The title of a field or group.
 * @csspart description - The description of a field or group.
 * @csspart box - The bordered box around an input.
 * @csspart input - A text box or select.
 * @csspart checkbox - A checkbox or radio button.
 * @csspart file - One chosen file.
 * @csspart pager - The row count of a table, and the buttons to its other pages.
 * @csspart error - The message at a field.
 * @csspart notice - A message about the whole form, such as the summary of errors.
 * @csspart actions - The line that holds the Submit button.
 * @csspart button - Any button with text.
 * @csspart submit - A button that submits.
 * @csspart icon-button - Any button that shows only an icon.
 *
 * @cssprop --omni-accent - The colour of buttons, ticks and focus rings.
 * @cssprop --omni-danger - The colour of errors.
 * @cssprop --omni-surface - The background of inputs and popups.
 * @cssprop --omni-border - The border colour of inputs.
 * @cssprop --omni-radius - The roundness of corners.
 * @cssprop --omni-gap - The space between fields.
 */
export class OmniForm extends LoadingElement {
  /** @internal */
  static readonly formAssociated = true;
  /** @internal */
  static override styles: CSSResultGroup = [LoadingElement.styles, shellStyles];

  /** The JSON Schema: a URI, JSON text or an object. */
  @property() schema?: string | object | boolean;

  /** A PIPEFORCE form config: a URI, JSON text or an object. */
  @property() config?: string | object;

  /** The URI of the record to edit. */
  @property() input?: string;

  /** The URI that a submit writes to. Without one, the form only fires `submit`. */
  @property() output?: string;

  /** `post`, `put` or `delete`. Unless given, the loaded record is put and anything else is posted. */
  @property() method?: string;

  /** Shows the data, and lets nothing be changed. */
  @property({ type: Boolean }) readonly = false;

  /** Keeps what was typed in this browser under this name, until it is sent or discarded. */
  @property() draft?: string;

  /** @internal */
  protected readonly loader = new FormLoader(this);

  /** @internal */
  readonly nativeForm: NativeForm = new NativeForm(this, this.loader);
  /** @internal A disabled `<fieldset>` or our own `disabled` attribute. */
  readonly isDisabled = signal(false);

  /** @internal Values beside the data that conditions, formulas and titles may read. */
  readonly context = signal<JsonObject | undefined>(undefined);
  /** @internal For an element that embeds the form: its own title for a failed write. The one way out is then "Try again". */
  failureTitle?: (error: OmniError) => string | undefined;

  /** @internal */
  constructor() {
    super();
    // Lit would copy all the data each time it looks at these two, so we take up what was set before the upgrade.
    for (const key of ['value', 'data'] as const) {
      if (!Object.hasOwn(this, key)) continue;
      const early = this[key];
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, early);
    }
  }

  /** The name under which a `<form>` around this element sends `value`. */
  @property()
  set name(name: string) {
    // FormData reads the attribute, and may do so before the next update.
    if (name && this.getAttribute('name') !== name) this.setAttribute('name', name);
    else if (!name) this.removeAttribute('name');
    this.nativeForm.join();
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  /** What a submit would send. Setting it replaces the values on screen. */
  set data(data: unknown) {
    this.loader.setData(data);
  }

  get data(): Json | undefined {
    return this.loader.data;
  }

  /** `data` as JSON text. */
  set value(text: string) {
    try {
      this.data = text ? readJson(text) : undefined;
    } catch (cause) {
      this.loader.fail(new OmniError('parse', `The value is not JSON: ${String(cause)}`, { cause }));
    }
  }

  get value(): string {
    return this.data === undefined ? '' : writeJson(this.data);
  }

  /** Errors from the host or from a refused write. Each goes when its field changes, and none blocks a submit. */
  @property({ attribute: false })
  set errors(errors: readonly FieldError[] | undefined) {
    this.loader.setErrors(errors ?? []);
  }

  get errors(): readonly FieldError[] {
    return this.loader.errors;
  }

  /** @internal The user has entered something that is not yet sent, whether or not a draft keeps it. */
  get hasUnsentEdits(): boolean {
    return this.loader.screen?.session.hasUnsentEdits ?? false;
  }

  /** @internal A write is under way that has all of the user's entries. */
  get isSendingAll(): boolean {
    const submission = this.loader.screen?.session.submission;
    return submission?.status.value === 'saving' && submission.isLocked;
  }

  /** Settles when the latest load has ended, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.loader.settled());
  }

  /** As with any form control: the `<form>` that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.nativeForm.internals.form;
  }

  /** As with any form control. It is kept current while the element has a `name` in a `<form>`. */
  get validity(): ValidityState {
    return this.nativeForm.internals.validity;
  }

  /** As with any form control: the first error, in words. */
  get validationMessage(): string {
    return this.nativeForm.internals.validationMessage;
  }

  /** As with any form control. Outside a `<form>`, use `validate()`. */
  checkValidity(): boolean {
    return this.nativeForm.internals.checkValidity();
  }

  /** As `checkValidity()`, and shows the errors. */
  reportValidity(): boolean {
    return this.nativeForm.internals.reportValidity();
  }

  /** Resolves to all that would block a submit. It shows nothing. */
  async validate(): Promise<FieldError[]> {
    await this.ready;
    return this.loader.screen?.validate() ?? this.loader.unloadedErrors();
  }

  /** Validates, fires `submit` and writes. Resolves to whether the data was valid and no write failed. */
  async submit(): Promise<boolean> {
    await this.ready;
    return (await this.loader.screen?.submit()) ?? false;
  }

  /** Goes back to the data that was loaded or set, and discards the draft. */
  reset(): void {
    this.loader.reset();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.isDisabled.value = disabled;
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.nativeForm.join();
  }

  /** @internal The browser gives back what was typed before the user left the page. */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    this.value = state;
    // The page may have been left before a mapping had answered.
    void this.ready.then(() => this.loader.screen?.session.mappings?.mapAgain());
  }

  protected override firstUpdated(changed: PropertyValues<this>): void {
    super.firstUpdated(changed);
    this.nativeForm.join();
  }

  protected override entered(): void {
    super.entered();
    this.nativeForm.join();
  }

  protected override removed(): void {
    super.removed();
    this.nativeForm.leave();
  }

  protected override content(): unknown {
    return html`${this.sourceSlot('schema')}${this.sourceSlot('config')}${super.content()}${this.nativeForm.anchor()}`;
  }
}

export interface OmniForm {
  addEventListener: TypedEvents<OmniFormEventMap>;
  removeEventListener: TypedEvents<OmniFormEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-form': OmniForm;
  }
}
