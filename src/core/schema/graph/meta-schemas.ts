import draft6 from 'ajv/dist/refs/json-schema-draft-06.json' with { type: 'json' };
import draft7 from 'ajv/dist/refs/json-schema-draft-07.json' with { type: 'json' };
import draft2019 from 'ajv/dist/refs/json-schema-2019-09/schema.json' with { type: 'json' };
import applicator2019 from 'ajv/dist/refs/json-schema-2019-09/meta/applicator.json' with { type: 'json' };
import content2019 from 'ajv/dist/refs/json-schema-2019-09/meta/content.json' with { type: 'json' };
import core2019 from 'ajv/dist/refs/json-schema-2019-09/meta/core.json' with { type: 'json' };
import format2019 from 'ajv/dist/refs/json-schema-2019-09/meta/format.json' with { type: 'json' };
import metaData2019 from 'ajv/dist/refs/json-schema-2019-09/meta/meta-data.json' with { type: 'json' };
import validation2019 from 'ajv/dist/refs/json-schema-2019-09/meta/validation.json' with { type: 'json' };
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json' with { type: 'json' };
import applicator2020 from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json' with { type: 'json' };
import content2020 from 'ajv/dist/refs/json-schema-2020-12/meta/content.json' with { type: 'json' };
import core2020 from 'ajv/dist/refs/json-schema-2020-12/meta/core.json' with { type: 'json' };
import format2020 from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json' with { type: 'json' };
import metaData2020 from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json' with { type: 'json' };
import unevaluated2020 from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json' with { type: 'json' };
import validation2020 from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json' with { type: 'json' };

/** Ajv ships no draft 4. This is draft 6 with the older names and flags, and so a little more permissive. */
const draft4 = {
  ...draft6,
  $id: 'http://json-schema.org/draft-04/schema#',
  definitions: {
    ...draft6.definitions,
    positiveInteger: draft6.definitions.nonNegativeInteger,
    positiveIntegerDefault0: draft6.definitions.nonNegativeIntegerDefault0,
  },
  properties: {
    ...draft6.properties,
    id: { type: 'string' },
    exclusiveMinimum: { type: 'boolean' },
    exclusiveMaximum: { type: 'boolean' },
  },
};

/** By their path on json-schema.org. */
export const metaSchemas = new Map<string, unknown>([
  ['draft-04/schema', draft4],
  ['draft-06/schema', draft6],
  ['draft-07/schema', draft7],
  ['draft/2019-09/schema', draft2019],
  ['draft/2019-09/meta/applicator', applicator2019],
  ['draft/2019-09/meta/content', content2019],
  ['draft/2019-09/meta/core', core2019],
  ['draft/2019-09/meta/format', format2019],
  ['draft/2019-09/meta/meta-data', metaData2019],
  ['draft/2019-09/meta/validation', validation2019],
  ['draft/2020-12/schema', draft2020],
  ['draft/2020-12/meta/applicator', applicator2020],
  ['draft/2020-12/meta/content', content2020],
  ['draft/2020-12/meta/core', core2020],
  ['draft/2020-12/meta/format-annotation', format2020],
  ['draft/2020-12/meta/meta-data', metaData2020],
  ['draft/2020-12/meta/unevaluated', unevaluated2020],
  ['draft/2020-12/meta/validation', validation2020],
]);
