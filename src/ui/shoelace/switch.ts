import SlSwitch from '@shoelace-style/shoelace/dist/components/switch/switch.component.js';
import { property } from 'lit/decorators.js';
import { define } from './define.js';
import { FieldControl, type Announcement } from './field-control.js';

export class Switch extends SlSwitch {
  static formAssociated = true;

  @property({ attribute: false }) announcement?: Announcement;

  constructor() {
    super();
    new FieldControl(
      this,
      () => this.input,
      () => this.click(),
    );
    this.addEventListener('keydown', this.mirrorArrows, { capture: true });
  }

  /** Shoelace turns on to the right in any language, while our switch is drawn mirrored. */
  private readonly mirrorArrows = (event: KeyboardEvent): void => {
    if (!this.matches(':dir(rtl)') || !['ArrowLeft', 'ArrowRight'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.checked !== (event.key === 'ArrowLeft')) this.click();
  };
}

define('omni-sl-switch', Switch);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-switch': Switch;
  }
}
