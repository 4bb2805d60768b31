import { OmniWorkflow } from './elements/workflow/omni-workflow.js';
import { defineElement } from './ui/omni-element.js';

// The editor's panel is a form.
export * from './form.js';

if (typeof customElements !== 'undefined') defineElement('omni-workflow', OmniWorkflow);

export type { OmniWorkflow };
export type { OmniWorkflowEventMap } from './elements/workflow/events.js';
