import SlRange from '@shoelace-style/shoelace/dist/components/range/range.component.js';
import { property } from 'lit/decorators.js';
import { define } from './define.js';
import { FieldControl, type Announcement } from './field-control.js';

export class Range extends SlRange {
  static formAssociated = true;

  @property({ attribute: false }) announcement?: Announcement;

  constructor() {
    super();
    new FieldControl(this, () => this.input);
  }
}

define('omni-sl-range', Range);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-range': Range;
  }
}
