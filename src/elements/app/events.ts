import type { Json } from '../../core/json.js';
import { emit, type OmniFormEventMap } from '../form/events.js';

/** Those of the form, list or task view on show. */
export type OmniAppEventMap<Data = Json> = OmniFormEventMap<Data>;

/** Fires the events of `inner` again on `app`, where a host can hear and prevent them. */
export function passOn(inner: EventTarget, app: EventTarget): void {
  for (const type of ['change', 'mapping', 'submit', 'saved', 'deleted', 'navigate', 'error'] as const) {
    inner.addEventListener(type, (event) => {
      if (event instanceof CustomEvent && !emit(app, type, event.detail as object)) event.preventDefault();
    });
  }
}
