import type { Catalogue } from '../messages.js';

/** English is built in; each of these loads when a page first asks for it. */
export const LOCALES = new Map<string, () => Promise<Catalogue>>([
  ['ar', async () => (await import('./ar.js')).arabic],
  ['de', async () => (await import('./de.js')).german],
  ['es', async () => (await import('./es.js')).spanish],
  ['fr', async () => (await import('./fr.js')).french],
  ['it', async () => (await import('./it.js')).italian],
  ['ja', async () => (await import('./ja.js')).japanese],
  ['nl', async () => (await import('./nl.js')).dutch],
  ['pl', async () => (await import('./pl.js')).polish],
  ['pt', async () => (await import('./pt.js')).portuguese],
  ['tr', async () => (await import('./tr.js')).turkish],
  ['zh', async () => (await import('./zh.js')).chinese],
]);
