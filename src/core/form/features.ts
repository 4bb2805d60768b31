import { metadataOf } from '../schema/metadata.js';
import type { Definition } from './definition.js';
import type { Drafts } from './drafts.js';
import type { Mappings } from './mappings.js';

/** The parts of a session that are loaded only for a form that uses them. */
export interface Features {
  readonly Drafts?: typeof Drafts;
  readonly Mappings?: typeof Mappings;
}

/** A script may add a trigger to the schema at any time. */
export async function loadMappings({ graph, config }: Definition): Promise<Features['Mappings']> {
  const isUsed =
    Object.values(config?.scripts ?? {}).some(Boolean) ||
    graph.withMetadata.some((schema) => {
      const { executeMapping, omniconnect } = metadataOf(schema).options;
      return [executeMapping, omniconnect].some(Boolean);
    });
  return isUsed ? (await import('./mappings.js')).Mappings : undefined;
}
