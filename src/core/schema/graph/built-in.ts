import type { JsonObject } from '../../json.js';

const CONTENT_REFERENCE_URI = 'https://resource.pipeforce.io/latest/schema/json/content-reference.json';

const contentReference: JsonObject = {
  $id: CONTENT_REFERENCE_URI,
  type: 'object',
  properties: {
    name: { type: 'string' },
    contentLength: { type: ['number', 'null'] },
    contentType: { type: 'string' },
    contentEncoding: { type: 'string' },
    content: { type: 'string' },
  },
};

/** The well-known documents that need no network. */
export async function builtInDocument(address: string): Promise<unknown> {
  if (address === CONTENT_REFERENCE_URI) return contentReference;
  const path = /^https?:\/\/json-schema\.org\/(.+)/.exec(address)?.[1];
  return path && (await import('./meta-schemas.js')).metaSchemas.get(path);
}
