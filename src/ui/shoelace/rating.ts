import SlRating from '@shoelace-style/shoelace/dist/components/rating/rating.component.js';
import { define } from './define.js';

define('omni-sl-rating', SlRating);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-rating': SlRating;
  }
}
