import SlRange from '@shoelace-style/shoelace/dist/components/range/range.component.js';
import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from './define.js';
import { FieldControl, type Announcement } from './field-control.js';

/** The input is as tall as its thumb, to be easy to hit, and draws no track: the widget puts its own behind it. */
const thumbStyles = css`
  .range .range__control {
    display: block;
    height: var(--thumb-size);
    border: 0;
    background: none;
    cursor: pointer;
  }

  .range .range__control:disabled {
    opacity: 1;
    cursor: default;
  }

  .range .range__control::-webkit-slider-thumb {
    border: 2px solid var(--thumb-line);
    background: var(--thumb-fill) !important;
    cursor: inherit;
  }

  .range .range__control::-moz-range-thumb {
    box-sizing: border-box;
    border: 2px solid var(--thumb-line);
    background: var(--thumb-fill) !important;
    cursor: inherit;
  }
`;

export class Range extends SlRange {
  static override styles = [SlRange.styles, thumbStyles];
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
