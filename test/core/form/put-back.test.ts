import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadDefinition } from '../../../src/core/form/definition.js';
import { setValue } from '../../../src/core/form/edits.js';
import { removeEntry, renameEntry } from '../../../src/core/form/entry-edits.js';
import { FormState } from '../../../src/core/form/form-state.js';
import { placeOf } from '../../../src/core/form/put-back.js';
import { removeRow } from '../../../src/core/form/rows.js';

const digits = fc.array(fc.nat(3), { minLength: 1, maxLength: 8 });
const picks = fc.array(fc.nat(), { maxLength: 8 });

test('undoing any removals in turn gives the list back, also among equal items', async () => {
  const definition = await loadDefinition({ schema: { type: 'array', items: { type: 'integer' } } });
  const claim = (items: number[], chosen: number[]) => {
    const { root, data } = new FormState(definition, { data: items });
    let now = items;
    const undos = chosen.slice(0, items.length).map((pick) => {
      const index = pick % now.length;
      const [item, place] = [now[index], placeOf(now, index)];
      now = now.toSpliced(index, 1);
      const putRowBack = removeRow(root.children.value[index]);
      return () => {
        putRowBack();
        now = now.toSpliced(place(now), 0, item);
      };
    });
    for (const undo of undos.toReversed()) undo();
    assert.deepEqual([data.value, now], [items, items]);
  };
  fc.assert(fc.property(digits, picks, claim), { seed: 1, numRuns: 300 });
});

test('the formulas of a row that is back still follow it', async () => {
  const properties = { n: { type: 'number' }, twice: { type: 'number', metadata: { calculate: 'n * 2' } } };
  const definition = await loadDefinition({
    schema: { type: 'array', items: { type: 'object', properties } },
  });
  const { root, data } = new FormState(definition, { data: [{ n: 1 }] });
  removeRow(root.child('0'))();
  setValue(root.child('0').child('n'), 4);
  assert.deepEqual(data.value, [{ n: 4, twice: 8 }]);
});

test('an entry whose key has been taken comes back under a free one', async () => {
  const definition = await loadDefinition({
    schema: { type: 'object', additionalProperties: { type: 'integer' } },
  });
  const { root, data } = new FormState(definition, { data: { a: 1, b: 2 } });
  const putBack = removeEntry(root.child('a'));
  renameEntry(root.child('b'), 'a');
  putBack();
  assert.deepEqual(data.value, { a2: 1, a: 2 });
});
