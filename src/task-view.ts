import { OmniTaskView } from './elements/task-view/omni-task-view.js';
import { defineElement } from './ui/omni-element.js';

// A task is worked on in a form.
export * from './form.js';

if (typeof customElements !== 'undefined') defineElement('omni-task-view', OmniTaskView);

export type { OmniTaskView };
export type { Task } from './core/workflow/commands.js';
export type { OmniTaskViewEventMap } from './elements/task-view/events.js';
