import type { Catalogue } from '../messages.js';

/** English is built in; each of these loads when a page first asks for it. */
export const LOCALES = new Map<string, () => Promise<Catalogue>>([
  ['de', async () => (await import('./de.js')).german],
]);
