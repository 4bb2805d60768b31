import { sameJson, type Json } from '../json.js';
import { changedPlace } from './merge.js';
import type { FormSession } from './session.js';

/** Takes new data from a mapping or a script. */
export function replaceData(session: FormSession, data: Json | undefined): void {
  const before = session.state.data.peek();
  session.state.replace(data);
  announceSince(session, before);
}

export function announceSince(session: FormSession, before: Json | undefined): void {
  const after = session.state.data.peek();
  if (!sameJson(before, after)) session.announce(changedPlace(before, after));
}
