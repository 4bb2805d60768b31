import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Field } from '../../core/form/field.js';
import { leaveTabOrderUnlessActive } from '../../ui/shoelace/tabs.js';
import { each } from '../../ui/watch.js';
import { errorMarkStyles } from '../frame/error-mark.js';
import type { Widget } from '../widget.js';
import { Pages } from './pages.js';
import { tabStyles } from './tabs.styles.js';

/** A tab for each page of the root. */
const tabs: Widget = {
  frame: 'section',
  styles: [tabStyles, errorMarkStyles],
  create: (control) => {
    const { view } = control;
    const pages = new Pages(control);
    const panelOf = (page: Field): string => view.control(page).id;
    const onShow = ({ detail }: CustomEvent<{ name: string }>): void =>
      pages.show(pages.all.find((page) => panelOf(page) === detail.name));

    const tab = (page: Field): unknown =>
      html`<omni-sl-tab
        slot="nav"
        panel=${panelOf(page)}
        ?active=${live(page === pages.open)}
        ${ref(leaveTabOrderUnlessActive)}
      >
        <span class="tab-name" part="tab">${pages.nameOf(page)}</span>${pages.errorMark(page)}
      </omni-sl-tab>`;

    const panel = (page: Field): unknown => {
      const isOpen = page === pages.open;
      // The tab is the title of a group; a lone input keeps its label.
      const classes = page.spec.shape === 'value' || view.printing.value ? 'page' : 'page unlabelled';
      return html`<omni-sl-tab-panel name=${panelOf(page)} ?active=${live(isOpen)}>
        ${isOpen ? html`<div class=${classes} part="page">${pages.content()}</div>` : nothing}
      </omni-sl-tab-panel>`;
    };

    return () => {
      const { all } = pages;
      if (!all.length) return pages.content();
      const direction = view.host.direction.value;
      const group = html`<omni-sl-tab-group
        class="tabs"
        .lang=${control.locale}
        .dir=${direction}
        @sl-tab-show=${onShow}
      >
        ${each(all, tab)}${each(all, panel)}
      </omni-sl-tab-group>`;
      // Shoelace would leave its mark under the open tab where it was before the direction changed.
      return pages.printedAround(keyed(direction, group));
    };
  },
};

export default tabs;
