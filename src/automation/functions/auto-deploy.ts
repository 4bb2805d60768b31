import { member, textOf } from '../../core/json.js';
import type { Subscriber } from '../subscribers.js';
import { followSource } from './deploy.js';
import { scriptAt } from './names.js';

export const name = 'function deployment';

/** A rename is a delete and a create. */
export const hear: Subscriber = async ({ payload }, context) => {
  const script = scriptAt(textOf(member(payload.target ?? payload.origin, 'path')));
  if (script) await followSource(script, context);
};
