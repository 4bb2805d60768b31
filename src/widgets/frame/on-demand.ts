import { signal } from '@preact/signals-core';
import type { View } from './view.js';

/** A module that few forms need. Whoever asks before it is there gets nothing, and is drawn again when it arrives. */
export function onDemand<Module>(load: () => Promise<Module>): (view: View) => Module | undefined {
  const loaded = signal<Module | undefined>(undefined);
  return (view) => {
    if (!loaded.value) view.waitFor(load().then((module) => (loaded.value = module)));
    return loaded.value;
  };
}
