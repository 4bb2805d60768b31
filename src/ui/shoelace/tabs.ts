import SlTab from '@shoelace-style/shoelace/dist/components/tab/tab.component.js';
import SlTabPanel from '@shoelace-style/shoelace/dist/components/tab-panel/tab-panel.component.js';
import SlTabGroup from '@shoelace-style/shoelace/dist/components/tab-group/tab-group.component.js';
import { define } from './define.js';

define('omni-sl-tab', SlTab);
define('omni-sl-tab-panel', SlTabPanel);
define('omni-sl-tab-group', SlTabGroup);

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-tab': SlTab;
    'omni-sl-tab-panel': SlTabPanel;
    'omni-sl-tab-group': SlTabGroup;
  }
}
