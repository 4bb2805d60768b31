import type { Announcement } from '../../ui/shoelace/field-control.js';
import type { Control } from '../frame/control.js';

/** For a Shoelace control, what `wire` does for a native one. A `note` is read before the description. */
export function announcementOf({ name, error, description }: Control, note?: string): Announcement {
  return {
    name,
    description: [error, note, description].filter(Boolean).join(' '),
    isInvalid: Boolean(error),
  };
}
