import { asText, member } from '../../core/json.js';
import type { AutomationEvent, Context } from '../context.js';
import type { Listener } from '../subscribers.js';
import { allSubscriptions } from './subscriptions.js';

/** One listener for each subscription that the event concerns. The code that sends loads only then. */
export async function listeners(event: AutomationEvent, context: Context): Promise<Listener[]> {
  const { appName, target } = event.payload;
  const faults: Listener[] = [];
  const subscriptions = await allSubscriptions(context, appName, (error, path) => {
    // It is logged when it is saved, and not again for every event.
    if (path === asText(member(target, 'path')))
      faults.push({ name: path, hear: () => Promise.reject(error) });
  });
  const concerned = subscriptions
    .filter((subscription) => subscription.concerns(event))
    .map((subscription): Listener => ({
      name: `subscription ${subscription.name}`,
      hear: async (heard, hearer) => (await import('./push-message.js')).push(subscription, heard, hearer),
    }));
  return [...concerned, ...faults];
}
