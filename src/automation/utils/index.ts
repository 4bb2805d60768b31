import type { Util } from './util.js';

/** Each util loads when an expression first names it. */
export const UTILS: Readonly<Record<string, () => Promise<{ util: Util }>>> = {
  command: () => import('./command.js'),
};
