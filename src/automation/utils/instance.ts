import type { Util } from './util.js';

/** A hub describes its installation here. The local backend is no part of one. */
export const util: Util = {
  namespace: [0, 0, () => 'local'],
  profiles: [0, 0, (_, __, run) => run.made(['local'])],
  url: [0, 0, () => (globalThis as { location?: { origin: string } }).location?.origin],
};
