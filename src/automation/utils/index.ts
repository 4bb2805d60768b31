import type { Util } from './util.js';

/** Each util loads when an expression first names it. */
export const UTILS: Readonly<Record<string, () => Promise<{ util: Util }>>> = {
  calc: () => import('./calc.js'),
  command: () => import('./command.js'),
  convert: () => import('./convert.js'),
  data: () => import('./data.js'),
  date: () => import('./date.js'),
  function: () => import('./function.js'),
  instance: () => import('./instance.js'),
  json: () => import('./json.js'),
  list: () => import('./list.js'),
  property: () => import('./property.js'),
  resolve: () => import('./resolve.js'),
  text: () => import('./text.js'),
  uri: () => import('./resolve.js'),
  user: () => import('./user.js'),
  util: () => import('./legacy.js'),
};
