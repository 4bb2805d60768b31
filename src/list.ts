import { OmniList } from './elements/list/omni-list.js';
import { defineElement } from './ui/omni-element.js';

// A list edits its rows in a form.
export * from './form.js';

if (typeof customElements !== 'undefined') defineElement('omni-list', OmniList);

export type { OmniList };
export type { Sort } from './core/table/query.js';
export type { OmniListEventMap } from './elements/list/events.js';
