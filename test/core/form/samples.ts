import fc from 'fast-check';
import { boolean, formula, is, list, number, object, text, when } from './harness.js';

/** A schema, and a way to make data that it accepts. */
const sample = (schema, data) => ({ schema, data });

const words = fc.constantFrom('', 'a', 'bb', 'ccc');
const numbers = fc.integer({ min: 0, max: 3 });
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));

const scalars = fc.constantFrom(
  sample(text, words),
  sample({ type: 'string', minLength: 2, default: 'bb' }, fc.constantFrom('bb', 'ccc')),
  sample({ type: 'string', minLength: 2, default: 'a' }, fc.constant('bb')),
  sample(number, numbers),
  sample({ type: 'integer', default: 1 }, numbers),
  sample(boolean, fc.boolean()),
  sample({ enum: ['a', 'bb'] }, fc.constantFrom('a', 'bb')),
  sample({ enum: ['bb', 'ccc'], default: 'ccc' }, fc.constantFrom('bb', 'ccc')),
  sample({ const: 'a' }, fc.constant('a')),
  sample({ type: ['string', 'number'] }, fc.oneof(words, numbers)),
  sample(list({ enum: ['a', 'bb'] }), fc.subarray(['a', 'bb'])),
  sample({ $ref: '#/$defs/tree' }, fc.constantFrom({}, { name: 'a', next: { kids: [{}] } })),
);

const tree = object({
  name: { type: 'string', default: 'new' },
  next: { $ref: '#/$defs/tree' },
  kids: list({ $ref: '#/$defs/tree' }),
});

/** An object with some of these keys, some of them required. */
function group(inner, keys) {
  const members = fc.dictionary(fc.constantFrom(...keys), inner, { minKeys: 1, maxKeys: keys.length });
  return fc.tuple(members, fc.subarray(keys)).map(([all, wanted]) => {
    const required = wanted.filter((key) => Object.hasOwn(all, key));
    const data = fc.record(
      mapValues(all, ({ data }) => data),
      { requiredKeys: required, noNullPrototype: true },
    );
    return sample(
      object(
        mapValues(all, ({ schema }) => schema),
        { required },
      ),
      data,
    );
  });
}

function unions(inner) {
  const pair = fc.tuple(group(inner, ['a', 'b']), group(inner, ['b', 'c']));
  const tag = ({ schema, data }, kind) =>
    sample(
      { allOf: [object({ kind: { const: kind } }, { required: ['kind'] }), schema] },
      merged(fc.constant({ kind }), data),
    );
  const union = (keyword, branches, rest = {}) =>
    sample(
      { ...rest, [keyword]: branches.map(({ schema }) => schema) },
      fc.oneof(...branches.map(({ data }) => data)),
    );
  const outside = [{}, { discriminator: { propertyName: 'kind' } }, object({ kind: { enum: ['x', 'y'] } })];
  return fc.oneof(
    pair.map((branches) => union('anyOf', branches)),
    fc.tuple(inner, inner).map((branches) => union('anyOf', branches)),
    inner.map((one) => union('anyOf', [one, sample({ type: 'null' }, fc.constant(null))])),
    fc
      .tuple(pair, fc.constantFrom(...outside))
      .map(([[x, y], rest]) => union('oneOf', [tag(x, 'x'), tag(y, 'y')], rest)),
  );
}

function conditionals(inner) {
  const on = fc.constant({ on: true });
  return fc.oneof(
    fc
      .tuple(
        group(inner, ['a', 'b']),
        group(inner, ['b', 'c']),
        fc.constantFrom(boolean, { ...boolean, default: true }),
      )
      .map(([yes, no, lead]) =>
        sample(
          object({ on: lead }, { if: when('on', true), then: yes.schema, else: no.schema }),
          fc.oneof(merged(on, yes.data), no.data),
        ),
      ),
    inner.map(({ schema, data }) =>
      sample(
        object({ on: boolean, a: schema }, { if: when('on', true), then: { required: ['a'] } }),
        fc.oneof(
          fc.constant({}),
          data.map((a) => ({ on: true, a })),
        ),
      ),
    ),
    group(inner, ['a', 'b']).map(({ schema, data }) =>
      sample(
        object({ on: boolean }, { dependencies: { on: schema } }),
        fc.oneof(fc.constant({}), merged(on, data)),
      ),
    ),
  );
}

/** OmniSchema's conditions and formulas. */
function logic(inner) {
  const actions = fc.constantFrom('show', 'hide', 'hide_preserve', 'disable', 'require');
  return fc.tuple(inner, actions).map(([{ schema, data }, action]) => {
    const condition = is('@.twice', 'gt', action === 'require' ? 5 : 3);
    const a = { allOf: [schema], metadata: { conditional_rendering: [{ action, condition }] } };
    const drink = {
      enum: ['a', 'bb'],
      metadata: { conditional_options: [{ action: 'hide', options: ['a'], condition }] },
    };
    const n = action === 'hide' ? 1 : 2;
    return sample(
      object({ [action]: a, drink, twice: formula('n * 2'), n: number }),
      data.map((value) => ({ [action]: value, drink: 'bb', twice: 2 * n, n })),
    );
  });
}

function containers(inner) {
  return fc.oneof(
    group(inner, ['a', 'b', 'constructor']).map(({ schema, data }) =>
      sample(schema, merged(data, fc.constantFrom({}, { unknown: [1] }))),
    ),
    fc
      .tuple(inner, fc.nat(1))
      .map(([{ schema, data }, minItems]) =>
        sample(list(schema, { minItems }), fc.array(data, { minLength: minItems, maxLength: 3 })),
      ),
    fc
      .tuple(inner, inner)
      .map(([x, y]) =>
        sample({ type: 'array', prefixItems: [x.schema, y.schema] }, fc.tuple(x.data, y.data)),
      ),
    inner.map(({ schema, data }) =>
      sample(
        { type: 'object', additionalProperties: schema },
        fc.dictionary(fc.constantFrom('k', '1'), data, { maxKeys: 2, noNullPrototype: true }),
      ),
    ),
  );
}

function nested(depth) {
  if (!depth) return scalars;
  const inner = nested(depth - 1);
  return fc.oneof(
    scalars,
    containers(inner),
    containers(inner),
    unions(inner),
    conditionals(inner),
    logic(inner),
  );
}

/** Schemas of every kind that a form draws, each with valid data. */
export const samples = fc
  .oneof(nested(3), group(nested(2), ['a', 'b']))
  .chain(({ schema, data }) => data.map((value) => ({ schema: { ...schema, $defs: { tree } }, data: value })))
  .map((both) => JSON.parse(JSON.stringify(both)));
