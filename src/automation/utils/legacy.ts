import { oneOrMany } from './arguments.js';
import type { Util } from './util.js';

/** `@util`, which older apps use. */
export const util: Util = {
  getLoggedInUser: [0, 0, ({ context }) => context.user?.username],
  toList: [0, Infinity, (_, values, run) => run.made(values.flatMap(oneOrMany))],
};
