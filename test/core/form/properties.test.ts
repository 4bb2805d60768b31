import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { open } from '../../../src/core/form/edits.js';
import { addEntry, removeEntry, renameEntry } from '../../../src/core/form/entry-edits.js';
import { FormState } from '../../../src/core/form/form-state.js';
import { addRow, canAddRow, moveRow, removeRow } from '../../../src/core/form/rows.js';
import { validate } from '../../../src/core/form/validate.js';
import { fromPointer, valueAt } from '../../../src/core/pointer.js';
import { isCheckbox } from '../../../src/core/schema/field-spec.js';
import { openForm } from './harness.js';
import { samples } from './samples.js';

/** Set `SEED` and `RUNS` to search further. */
const RUNS = { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 300) };
const VALUES = { string: ['a', 'bb'], number: [1, 3], integer: [0, 3], boolean: [true, false] };

const any = (items, dice) => items[dice % items.length];

function assertKept(actual, given) {
  if (typeof given !== 'object' || given === null) return assert.equal(actual, given);
  assert.equal(Array.isArray(actual) && actual.length, Array.isArray(given) && given.length);
  for (const key of Object.keys(given)) assertKept(actual[key], given[key]);
}

/** All that a user could do to a field just now. */
function movesAt(form, field, dice) {
  const { path, spec, pickers } = field;
  const { role } = field.slot.value;
  const options = field.choices?.map(({ value }) => (spec.multiple ? [value] : value));
  const values = options ?? VALUES[spec.type] ?? [];
  const isInput = spec.shape === 'value' && pickers.every(({ chosen }) => chosen);
  if (field.closed.value) return [() => open(field)];
  return [
    isInput && values.length && (() => form.set(path, any(values, dice))),
    isInput && !isCheckbox(spec) && spec.limits.const === undefined && (() => form.clear(path)),
    ...pickers.map(
      ({ union }, picker) =>
        () =>
          form.pick(path, dice % union.branches.length, picker),
    ),
    canAddRow(field) && (() => addRow(field)),
    role === 'row' && (() => removeRow(field)),
    role === 'row' && (() => moveRow(field, any([-1, 1], dice))),
    field.outline.value.object?.entry && (() => addEntry(field, 'new')),
    role === 'entry' && (() => removeEntry(field)),
    role === 'entry' && !field.parent.child(`${dice}`) && (() => renameEntry(field, `${dice}`)),
  ].filter(Boolean);
}

/** A branch lasts while the user works in it, and an emptied object stays open: the data shows neither. */
function portraits(one, other) {
  const picks = (field) => field.pickers.map(({ chosen }) => chosen?.place).join();
  const differ = picks(one) !== picks(other) || one.closed.value !== other.closed.value;
  if (differ) return { skipped: [one.path], lines: [[], []] };
  const describe = ({ path, drawn, required, editable, spec, choices, children }) =>
    JSON.stringify([
      path,
      drawn,
      required,
      editable,
      spec.type,
      choices,
      children.value.map(({ key }) => key.value).sort(),
    ]);
  const below = one.children.value.flatMap((child) => {
    const twin = other.child(child.key.value);
    return twin ? portraits(child, twin) : [];
  });
  return {
    skipped: below.flatMap(({ skipped }) => skipped),
    lines: [one, other].map((field, side) => [describe(field), ...below.flatMap(({ lines }) => lines[side])]),
  };
}

function assertAsIfFresh({ state, data }) {
  for (const field of state.root.walk()) {
    assert.equal(field.value.value, valueAt(data, fromPointer(field.path)), `the value at ${field.path}`);
  }
  const fresh = new FormState(state.definition, { data, stored: true });
  fresh.problems.validator.value = state.problems.validator.value;
  const { skipped, lines } = portraits(state.root, fresh.root);
  if (!skipped.length) assert.deepEqual(data, fresh.data.value);
  assert.deepEqual(lines[0], lines[1]);
  const problems = (form) =>
    form.problems.blocking.value
      .filter(({ path }) => !skipped.some((place) => `${path}/`.startsWith(`${place}/`)))
      .map(({ path, message }) => `${path} ${message.key}`)
      .sort();
  assert.deepEqual(problems(state), problems(fresh));
}

test('load, then submit: nothing is lost, and the data stays valid', async () => {
  const property = fc.asyncProperty(samples, async ({ schema, data }) => {
    assert.deepEqual(await validate(schema, data, { eval: false }), []);
    const record = await openForm(schema, { stored: data });
    const form = await openForm(schema, { data });
    await Promise.all([record.submit(), form.submit()]);
    assert.deepEqual(record.events.submitted, [data]);
    assert.deepEqual([form.problems, await form.failures()], [[], []]);
    assertKept(form.events.submitted[0], data);
  });
  await fc.assert(property, RUNS);
});

test('after any edits, the state is that of a form opened on its data', async () => {
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(99)), { minLength: 1, maxLength: 15, size: 'max' });
  const property = fc.asyncProperty(samples, fc.boolean(), edits, async ({ schema, data }, blank, throws) => {
    const form = await openForm(schema, blank ? {} : { data });
    for (const [which, dice] of throws) {
      assertAsIfFresh(form);
      any(
        form.fields.filter(({ editable }) => editable).flatMap((field) => movesAt(form, field, dice)),
        which,
      )?.();
    }
    assertAsIfFresh(form);
    assert.deepEqual(await form.failures(), []);
  });
  await fc.assert(property, RUNS);
});
