import SlTab from '@shoelace-style/shoelace/dist/components/tab/tab.component.js';
import SlTabPanel from '@shoelace-style/shoelace/dist/components/tab-panel/tab-panel.component.js';
import SlTabGroup from '@shoelace-style/shoelace/dist/components/tab-group/tab-group.component.js';
import { define } from './define.js';

define('omni-sl-tab', SlTab);
define('omni-sl-tab-panel', SlTabPanel);
define('omni-sl-tab-group', SlTabGroup);

/** A `ref` for a tab. Shoelace makes each new one a tab stop, and corrects that only when another is opened. */
export function leaveTabOrderUnlessActive(element: Element | undefined): void {
  const tab = element as SlTab | undefined;
  void tab?.updateComplete.then(() => (tab.tabIndex = tab.active ? 0 : -1));
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-sl-tab': SlTab;
    'omni-sl-tab-panel': SlTabPanel;
    'omni-sl-tab-group': SlTabGroup;
  }
}
