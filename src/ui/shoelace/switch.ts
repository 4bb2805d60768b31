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
  }
}

define('omni-sl-switch', Switch);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-switch': Switch;
  }
}
