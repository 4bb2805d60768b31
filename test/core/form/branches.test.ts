import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { branchTitles } from '../../../src/core/form/labels.js';
import { addRow, moveRow } from '../../../src/core/form/rows.js';
import { ENGLISH } from '../../../src/core/i18n/translator.js';
import { boolean, list, number, object, openForm, text, when } from './harness.js';

const via = (name, properties, required = []) =>
  object({ via: { const: name }, ...properties }, { required: ['via', ...required] });
const post = via('post', { note: text, days: { type: 'integer', default: 3 } });
const desk = via('desk', { note: text, room: text }, ['room']);

describe('a picked branch', () => {
  test('sets its tag and defaults, keeps shared and unknown keys, and gets its values back', async () => {
    const data = { ship: { via: 'desk', room: 'A', note: 'n', id: 7 } };
    const form = await openForm(object({ ship: { oneOf: [post, desk] } }), { data });
    assert.deepEqual([form.picked('/ship'), form.shows('/ship/via')], [[1], false]);
    form.pick('/ship', 0).holds({ ship: { via: 'post', days: 3, note: 'n', id: 7 } });
    form.pick('/ship', 1).holds(data);
    form.pick('/ship').holds({});
    form.pick('/ship', 1).holds(data);
  });

  test('stays while its data fits another better, and alone reports errors', async () => {
    const oneOf = [
      object({ a: text }, { required: ['a'] }),
      object({ b: text, c: text }, { required: ['b', 'c'] }),
    ];
    const form = await openForm({ oneOf });
    form.holds({}, '/a required').pick('', 1).holds({}, '/b required', '/c required');
    form.set('/b', 'x').clear('/b').state.replace({ other: 1 });
    assert.deepEqual(form.picked(''), [1]);
  });

  test('gets its tag even where the empty object fits another', async () => {
    const anyOf = [object({ via: { const: 'none' } }), object(desk.properties, { required: ['room'] })];
    const form = await openForm(object({ ship: { anyOf } }));
    form.pick('/ship', 1).holds({ ship: { via: 'desk' } }, '/ship/room required');
  });

  test("never gets another branch's whole value", async () => {
    const form = await openForm(object({ ship: { oneOf: [text, post, desk] } }), {
      data: { ship: { via: 'post', days: 9 } },
    });
    form.pick('/ship', 0).holds({}).set('/ship', 'abc');
    form.pick('/ship', 2).holds({ ship: { via: 'desk' } }, '/ship/room required');
    form.pick('/ship', 1).holds({ ship: { via: 'post', days: 9 } });
    form.pick('/ship', 0).holds({ ship: 'abc' });
  });

  test('gets its entries back', async () => {
    const anyOf = [
      object({ file: text }, { required: ['file'] }),
      { type: 'object', additionalProperties: number },
    ];
    const form = await openForm({ anyOf }, { data: { x: 1 } });
    form.pick('', 0).holds({}).pick('', 1).holds({ x: 1 });
  });

  test('may hold a union of its own', async () => {
    const form = await openForm(object({ a: { oneOf: [number, { oneOf: [text, list(text)] }] } }));
    form.pick('/a', 1).pick('/a', 1, 1).holds({ a: [] });
    assert.deepEqual(form.picked('/a'), [1, 1]);
  });

  test('belongs to its row', async () => {
    const form = await openForm(list({ oneOf: [post, desk] }));
    addRow(form.field(''));
    moveRow(addRow(form.field('')), -1);
    moveRow(form.pick('/0', 1).field('/0'), 1);
    form.holds([{ via: 'post', days: 3 }, { via: 'desk' }], '/1/room required');
  });

  test('is chosen afresh for new data, and nothing of the old record returns', async () => {
    const form = await openForm({ oneOf: [post, desk] }, { data: { via: 'desk', room: 'old' } });
    form.pick('', 0).session.load({ via: 'post', days: 1 });
    form.pick('', 1).holds({ via: 'desk' }, '/room required');
  });
});

test('an unknown tag is kept, and flagged at the picker', async () => {
  const form = await openForm(object({ ship: { type: 'object', oneOf: [post, desk] } }), {
    data: { ship: { via: 'air', note: 'n' } },
  });
  assert.deepEqual(form.holds({ ship: { via: 'air', note: 'n' } }, '/ship/via enum').picked('/ship'), [-1]);
  form.pick('/ship', 0).holds({ ship: { via: 'post', note: 'n', days: 3 } });
});

test('a stored record gets no tag that it did without', async () => {
  const oneOf = ['a', 'b'].map((key) => object({ via: { const: key }, [key]: text }, { required: [key] }));
  (await openForm({ oneOf }, { stored: { b: 'x' } })).holds({ b: 'x' });
});

test('a union follows the field that already asks its question', async () => {
  const form = await openForm(
    object({ via: { enum: ['post', 'desk'] } }, { oneOf: [desk, via('post', { zip: text }, ['zip'])] }),
  );
  assert.deepEqual([form.picked(''), form.field('/via').required], [[], true]);
  form.holds({}, '/via required').set('/via', 'desk').holds({ via: 'desk' }, '/room required');
  assert.equal(form.field('/via').choices.length, 2);
});

test('branches are named by title, tag, definition or type', async () => {
  const $defs = { Point: object({ x: number }) };
  const form = await openForm({
    anyOf: [{ ...text, title: 'Name' }, { $ref: '#/$defs/Point' }, number, { const: 'auto' }],
    $defs,
  });
  assert.deepEqual(branchTitles(form.field('').pickers[0].union, ENGLISH), [
    'Name',
    'Point',
    'Number',
    'auto',
  ]);
});

describe('if, then and else', () => {
  test('a field that leaves raises no error, and returns with its value', async () => {
    const then = object({ card: { type: 'string', minLength: 3 } }, { required: ['card'] });
    const data = { member: true, card: 'X', id: 7 };
    const form = await openForm(object({ member: boolean }, { if: when('member', true), then }), { data });
    form.set('/member', false).holds({ member: false, id: 7 });
    form.set('/member', true).holds(data, '/card minLength');
  });

  test('a value returns in the branch of its own union', async () => {
    const then = object({ a: { oneOf: [text, list(text)] } });
    const form = await openForm(object({ on: boolean }, { if: when('on', true), then }), {
      data: { on: true, a: ['x'] },
    });
    form
      .set('/on', false)
      .set('/on', true)
      .holds({ on: true, a: ['x'] });
    assert.deepEqual(form.picked('/a'), [1]);
  });

  test('a field that changes its type keeps a value for each', async () => {
    const branches = {
      if: when('on', true),
      then: object({ v: number }),
      else: object({ v: { enum: ['a', 'b'] } }),
    };
    const form = await openForm(object({ on: boolean }, branches), { data: { v: 'b' } });
    form.set('/on', true).holds({ on: true }).set('/v', 5);
    form.set('/on', false).holds({ on: false, v: 'b' });
    form.set('/on', true).holds({ on: true, v: 5 });
  });

  test('an allOf of them cascades in one step, in each row apart', async () => {
    const step = (key, next) => ({ if: when(key, true), then: object({ [next]: boolean }) });
    const row = { a: true, b: true, c: true, d: true };
    const schema = list(object({ a: boolean }, { allOf: [step('c', 'd'), step('a', 'b'), step('b', 'c')] }));
    const form = await openForm(schema, { data: [row, row] });
    form.set('/0/a', false).holds([{ a: false }, row]);
    form.set('/0/a', true).holds([row, row]);
    assert.equal(form.events.changed.length, 2);
  });

  test('a field that a branch forbids leaves', async () => {
    const schema = object(
      { a: text, b: text },
      { if: { required: ['a'] }, then: { properties: { b: false } } },
    );
    const form = await openForm(schema, { data: { b: 'x' } });
    form.set('/a', 'y').holds({ a: 'y' }).clear('/a').holds({ b: 'x' });
  });

  test('a field that sends itself away is reported', async () => {
    const form = await openForm(object({}, { if: { required: ['a'] }, else: object({ a: text }) }));
    form.set('/a', 'x').holds({});
    assert.match((await form.failures()).join(), /\/a form a cycle/);
  });
});

describe('dependencies', () => {
  const rooms = (site, names) => ({
    properties: { site: { const: site }, room: { enum: names, default: names[0] } },
  });
  const site = { oneOf: [rooms('north', ['N1', 'N2']), rooms('south', ['S1', 'S2'])] };
  const schema = object({ site: { enum: ['north', 'south'] }, room: text }, { dependencies: { site } });

  test('a withdrawn option is cleared and the new default applies', async () => {
    const form = await openForm(schema, { data: { site: 'north', room: 'N2' } });
    form.set('/site', 'south').holds({ site: 'south', room: 'S1' });
  });

  test('a loaded value outside the options is kept and flagged', async () => {
    (await openForm(schema, { data: { site: 'north', room: 'S2' } })).holds(
      { site: 'north', room: 'S2' },
      '/room enum',
    );
  });

  test('nested ones leave and return together', async () => {
    const inner = object({ b: text }, { dependencies: { b: object({ c: text }, { required: ['c'] }) } });
    const data = { a: '1', b: '2', c: '3' };
    const form = await openForm(object({ a: text }, { dependentSchemas: { a: inner } }), { data });
    form.clear('/a').holds({}).set('/a', '1').holds(data);
  });

  test('a list of names marks those fields as required', async () => {
    const form = await openForm(object({ a: text, b: text }, { dependentRequired: { a: ['b'] } }));
    assert.equal(form.field('/b').required, false);
    assert.equal(form.set('/a', 'x').holds({ a: 'x' }, '/b required').field('/b').required, true);
  });
});

describe('an OpenAPI discriminator', () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const pets = (root, kind, mapping?) => ({
    ...object({ pet: ref(root) }),
    components: {
      schemas: {
        Pet: {
          ...object({ kind, name: text }, { required: ['kind'] }),
          oneOf: [ref('Cat'), ref('Dog')],
          discriminator: { propertyName: 'kind', mapping },
        },
        Cat: { allOf: [ref('Pet'), object({ lives: { type: 'integer', maximum: 9 } })] },
        Dog: { allOf: [ref('Pet'), object({ bark: text })] },
      },
    },
  });

  test('picks among children that extend their parent, and overlap', async () => {
    const form = await openForm(pets('Pet', text), { data: { pet: { kind: 'Dog', name: 'n', bark: 'b' } } });
    assert.deepEqual([form.picked('/pet'), form.problems], [[1], []]);
    form.pick('/pet', 0).set('/pet/lives', 10);
    form.holds({ pet: { kind: 'Cat', name: 'n', lives: 10 } }, '/pet/lives maximum');
  });

  test("follows the parent's enum, through the mapping", async () => {
    const mapping = { c: ref('Cat').$ref, d: 'Dog' };
    const form = await openForm(pets('Pet', { enum: ['c', 'd'] }, mapping));
    form.set('/pet/name', 'n').holds({ pet: { name: 'n' } }, '/pet/kind required');
    form.set('/pet/kind', 'd').set('/pet/bark', 'b').set('/pet/kind', 'c').set('/pet/lives', 1);
    form.holds({ pet: { name: 'n', kind: 'c', lives: 1 } });
  });

  test('a child on its own has no picker', async () => {
    const form = await openForm(pets('Cat', text));
    assert.deepEqual(
      form.fields.map(({ path }) => path),
      ['', '/pet', '/pet/kind', '/pet/name', '/pet/lives'],
    );
    assert.deepEqual(form.picked('/pet'), []);
  });

  test('without one, such a loop is still refused', async () => {
    const schema = pets('Pet', text);
    delete schema.components.schemas.Pet.discriminator;
    await assert.rejects(openForm(schema), /loop/);
  });
});
