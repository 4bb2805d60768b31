import SlSwitch from '@shoelace-style/shoelace/dist/components/switch/switch.component.js';
import { define } from './define.js';

define('omni-sl-switch', SlSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-switch': SlSwitch;
  }
}
