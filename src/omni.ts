import type { FieldError, ValidateOptions } from './core/form/validate.js';
import { OmniApp } from './elements/app/omni-app.js';
import { OmniNotifications } from './elements/notifications/omni-notifications.js';
import { defineElement } from './ui/omni-element.js';
import { pageFetcher } from './ui/surroundings.js';
import { shared } from './ui/settings.js';

export * from './list.js';
export * from './task-view.js';
export { camundaBackend, type CamundaOptions } from './backends/camunda/index.js';
export * from './workflow.js';
export { localBackend, type LocalOptions } from './backends/local/index.js';
export { pipeforceBackend, type PipeforceOptions } from './backends/pipeforce/index.js';
export type { OmniApp };
export type { OmniNotifications };
export type { OmniNotificationsEventMap } from './elements/notifications/omni-notifications.js';
export type { Channel, ChannelMessage } from './automation/notifications/channel.js';
export type { OmniAppEventMap } from './elements/app/events.js';

if (typeof customElements !== 'undefined') {
  // The portal looks for the bell when it draws its bar.
  defineElement('omni-notifications', OmniNotifications);
  defineElement('omni-app', OmniApp);
}

/** The check that `<omni-form>` makes before a submit. The page's settings hold unless `options` says otherwise. */
export async function validate(
  schema: unknown,
  data: unknown,
  options: ValidateOptions = {},
): Promise<FieldError[]> {
  const core = await import('./core/form/validate.js');
  return core.validate(schema, data, { fetcher: pageFetcher(), eval: shared.settings.eval, ...options });
}
