import type { Control } from '../frame/control.js';

/** Only the host knows where its records are, so it is told which one the user wants. */
export function navigate({ view, path }: Control, id: string): void {
  view.host.root.host.dispatchEvent(new CustomEvent('navigate', { detail: { id, path } }));
}
