import SlRating from '@shoelace-style/shoelace/dist/components/rating/rating.component.js';
import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from './define.js';
import { FieldControl, type Announcement } from './field-control.js';

const STAR =
  '<svg viewBox="0 0 24 24" aria-hidden="true"><path d="m12 2.8 2.9 6 6.5.9-4.7 4.6 1.1 6.5-5.8-3.1-5.8 3.1 1.1-6.5-4.7-4.6 6.5-.9Z"/></svg>';

/** Shoelace's stars differ only in colour. These are outlined or filled. */
const starStyles = css`
  svg {
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  :is(.rating__symbol--active, .rating__partial--filled) svg {
    fill: currentColor;
  }

  @media (forced-colors: active) {
    .rating__partial--filled {
      color: SelectedItem;
    }
  }
`;

export class Rating extends SlRating {
  static override styles = [SlRating.styles, starStyles];
  static formAssociated = true;

  @property({ attribute: false }) announcement?: Announcement;

  constructor() {
    super();
    this.getSymbol = () => STAR;
    new FieldControl(this, () => this.rating);
  }
}

define('omni-sl-rating', Rating);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-rating': Rating;
  }
}
