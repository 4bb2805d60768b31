// AsyncAPI 2.6 (Apache-2.0): 125 kB, with 248 `$ref` and 30 `oneOf`.
import schema from '@asyncapi/specs/schemas/2.6.0-without-$id.json';

export const spec = {
  schema,
  data: {
    asyncapi: '2.6.0',
    id: 'urn:example:lamps',
    info: { title: 'Street lamps', version: '1.0.0' },
    channels: { 'lamps/lit': { description: 'A lamp was lit.' } },
  },
};
