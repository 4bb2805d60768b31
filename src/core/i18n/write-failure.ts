import type { OmniError } from '../errors.js';
import type { MessageKey } from './messages.js';

/** A write with no reply may have arrived all the same. To call it failed would have the user send it twice. */
export function writeFailureTitle({ outcome, code }: OmniError, refused: MessageKey): MessageKey {
  return outcome !== 'unknown' ? refused : code === 'parse' ? 'replyUnclear' : 'unconfirmed';
}
