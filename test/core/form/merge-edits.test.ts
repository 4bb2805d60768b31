import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeEdits } from '../../../src/core/form/merge-edits.js';

/** Set `SEED` and `RUNS` to search further. */
const RUNS = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 1000) };

const merge = (base, mine, theirs, winner: any = 'mine') => mergeEdits(base, mine, theirs, { winner });
const merged = (base, mine, theirs) => {
  const { value, conflicts } = merge(base, mine, theirs);
  return conflicts.length ? 'conflict' : value;
};

test('rows are merged by id, by name or by content', () => {
  for (const key of ['id', 'name', 'product_id']) {
    const [a, b, c] = ['a', 'b', 'c'].map((label) => ({ [key]: label, q: 1 }));
    const mine = [a, { ...b, q: 9 }];
    assert.deepEqual(merged([a, b], mine, [c, { ...b, x: 1 }, a]), [c, { ...b, q: 9, x: 1 }, a]);
    assert.equal(merged([a, b], mine, [a, c]), 'conflict');
  }
  const [a, b, c] = [1, 2, 3].map((day) => ({ day, hours: 8 }));
  const edited = { ...b, hours: 4 };
  assert.deepEqual(merged([a, b], [a, edited], [c, b, a]), [c, edited, a]);
  assert.equal(merged([a, b], [a, edited], [a, c]), 'conflict');
});

test('ticked options add up, and a pair of numbers is not taken for moved rows', () => {
  assert.deepEqual(merged(['a', 'b'], ['a', 'c'], ['a', 'b', 'c', 'd']), ['a', 'c', 'd']);
  assert.deepEqual(merged(undefined, ['a'], ['b']), ['b', 'a']);
  assert.deepEqual(merged([1, 2], [5, 2], [1, 7]), [5, 7]);
  assert.equal(merged([1, 2], [2, 3], [1, 7]), 'conflict');
});

test('an object that was removed, or replaced by another, is not mixed with the old one', () => {
  assert.equal(merged({ at: { city: 'A' } }, { at: { city: 'A', zip: '1' } }, {}), 'conflict');
  assert.equal(merged({ by: { id: 1 } }, { by: { id: 1, note: 'n' } }, { by: { id: 2 } }), 'conflict');
});

/** What one person does: each step picks a list at any depth, and a row in it. */
const work = fc.array(
  fc.tuple(fc.constantFrom('add', 'remove', 'move', 'edit', 'edit'), fc.nat(), fc.nat(), fc.nat()),
  {
    maxLength: 4,
  },
);

const rowsIn = (rows) => rows.flatMap((row) => [row, ...rowsIn(row.parts ?? [])]);

/** Each row has a `key` that tells the test which it is, and a note names the row that it was written into. */
function perform(base, steps, who, key) {
  const rows = structuredClone(base);
  steps.forEach(([action, list, from, to], step) => {
    const lists = [rows, ...rowsIn(rows).flatMap(({ parts }) => (parts ? [parts] : []))];
    const within = lists[list % lists.length];
    const at = from % within.length;
    if (action === 'add') within.splice(to % (within.length + 1), 0, { [key]: `${who}${step}`, unit: 'kg' });
    else if (!within.length) return;
    else if (action === 'remove') within.splice(at, 1);
    else if (action === 'move') within.splice(to % within.length, 0, ...within.splice(at, 1));
    else within[at][to % 3 ? who : 'shared'] = `${who} in ${within[at][key]}`;
  });
  return rows;
}

for (const key of ['id', 'name', 'serial']) {
  test(`with rows known by "${key}", no change is undone unasked, and none lands in another row`, () => {
    const row = (label, parts?) => ({ [key]: label, unit: 'kg', ...(parts && { parts }) });
    const base = [row('a', [row('a1'), row('a2', [row('a21')])]), row('b', [row('b1')]), row('c'), row('d')];
    const byKey = (rows) => new Map<string, any>(rowsIn(rows).map((it) => [it[key], it]));
    let clean = 0;
    const holds = (mySteps, theirSteps) => {
      const [mine, theirs] = [perform(base, mySteps, 'me', key), perform(base, theirSteps, 'they', key)];
      for (const winner of ['mine', 'theirs']) {
        const { value, conflicts } = merge(base, mine, theirs, winner);
        const result = byKey(value);
        for (const it of rowsIn(value))
          for (const note of [it.me, it.they, it.shared])
            if (note) assert.ok(note.endsWith(` in ${it[key]}`));
        if (conflicts.length) continue;
        clean++;
        assert.equal(result.size, rowsIn(value).length);
        for (const side of [byKey(mine), byKey(theirs)]) {
          for (const label of byKey(base).keys()) if (!side.has(label)) assert.ok(!result.has(label), label);
          for (const [label, it] of side) {
            if (!byKey(base).has(label)) assert.ok(result.has(label), label);
            for (const note of ['me', 'they', 'shared'])
              if (it[note]) assert.equal(result.get(label)?.[note], it[note]);
          }
        }
        for (const label of byKey(mine).keys())
          if (byKey(theirs).has(label)) assert.ok(result.has(label), label);
        const isEverywhere = (label) => [base, mine, theirs].every((rows) => byKey(rows).has(label));
        const order = (rows) =>
          rows
            .map((it) => it[key])
            .filter(isEverywhere)
            .join();
        for (const side of [mine, theirs])
          if (order(side) !== order(base)) assert.equal(order(value), order(side));
      }
    };
    fc.assert(fc.property(work, work, holds), RUNS);
    assert.ok(clean > RUNS.numRuns, `${clean} merges had no conflict`);
  });
}
