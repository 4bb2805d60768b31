import { isList, sameJson, type Json } from '../json.js';
import { fromPointer, toPointer, valueAt } from '../pointer.js';
import { withExactNumbers, type Draft } from './draft-format.js';
import { redact, withSecretsOf, withStoredSecrets } from './draft-secrets.js';
import { enteredFields, mergeHints } from './draft-taking.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { isStandIn, withLongTexts, withStandIns } from './long-texts.js';
import { descend } from './lookup.js';
import { mapValues, withValueAt } from './map-values.js';
import { mergeEdits } from './merge-edits.js';
import { tracer } from './row-identity.js';
import type { FormSession } from './session.js';

type Value = Json | undefined;
type Keys = readonly string[];

/** The form shows the user's version here, and the record has another's. */
export interface DraftConflict {
  readonly field: Field;
  readonly theirs: Value;
}

export interface Restored {
  readonly conflicts: readonly DraftConflict[];
  /** What the draft was merged against. */
  readonly mergeBase: Value;
  /** The fields whose file or text the draft had no room for. */
  readonly gaps: readonly Field[];
}

/** Puts the user's changes into the form, merged with those that the record has had meanwhile. */
export function restoreDraft(session: FormSession, stored: Draft, record: Value): Restored {
  const { state } = session;
  const { definition } = state;
  const theirs = withStandIns(redact(definition, record));
  const exact = withExactNumbers(stored, theirs);
  const draft = { ...exact, base: withStandIns(exact.base), data: withStandIns(exact.data) };
  const usualBase = sameJson(draft.base, theirs) ? draft.base : (draft.sent ?? draft.base);
  const { undecided: mergeBase = usualBase } = draft;
  const { value, conflicts } = mergeEdits(mergeBase, draft.data, theirs, { ...draft, winner: 'mine' });
  const merged = withStoredSecrets(definition, value, withStandIns(record), draft);
  state.load(withLongTexts(merged, record, stored.data, stored.base), true);

  const trace = tracer(draft.data, value);
  const nearest = (keys: Keys): Field => {
    const place = trace(keys);
    return place ? descend(state.root, place).field : nearest(keys.slice(0, -1));
  };
  const fieldAt = (path: string): Field[] => {
    const place = trace(fromPointer(path));
    const found = place && descend(state.root, place);
    return found && !found.rest.length ? [found.field] : [];
  };
  for (const { path, ...typed } of draft.typed)
    for (const field of fieldAt(path)) state.problems.setTyped(field, typed);
  const entered = draft.entered?.flatMap(fieldAt) ?? [];
  for (const field of entered) field.origin = 'user';
  const unmapped = draft.version === 1 ? undefined : (draft.unmapped?.flatMap(fieldAt) ?? []);
  const clashes = conflicts.map(({ keys, theirs: their }) => ({ field: nearest(keys), theirs: their }));
  const gaps = closeGaps(state, record);
  session.mappings?.catchUp(unmapped, entered);
  if (draft.page !== undefined) session.bookmark.value = { page: state.root.child(draft.page), index: 0 };
  return { conflicts: clashes, mergeBase, gaps };
}

/** Decides each conflict for the record. What the user has changed elsewhere stays. */
export function yieldToRecord(session: FormSession, mergeBase: Value, record: Value): void {
  const { state } = session;
  const { definition, root, problems } = state;
  const current = state.data.peek();
  const [mine, theirs] = [current, record].map((side) => withStandIns(redact(definition, side)));
  const { value, conflicts } = mergeEdits(mergeBase, mine, theirs, { ...mergeHints(root), winner: 'theirs' });
  for (const { keys } of conflicts) problems.forgetInput(descend(root, keys).field);
  const lost = new Set(conflicts.map(({ keys }) => toPointer(keys)));
  const open = withLongTexts(value, record, current);
  const entered = enteredFields(root).filter(({ path }) => !lost.has(path));
  const unmapped = session.mappings?.unanswered;
  state.load(withSecretsOf(definition, withSecretsOf(definition, open, record), current), true);
  session.mappings?.catchUp(unmapped, entered);
}

/** Takes out each file or text that the draft knows only by its checksum. The record's own comes back in its place. */
function closeGaps(state: FormState, record: Value): Field[] {
  const loaded = state.data.peek();
  const gaps = new Map<string, Field>();
  mapValues(loaded, (leaf, keys) => {
    if (!isStandIn(leaf)) return leaf;
    const { field, rest } = descend(state.root, keys);
    const isMember = field.spec.shape !== 'value' || isList(field.value.peek());
    gaps.set(field.path + toPointer(rest.slice(0, isMember ? 1 : 0)), field);
    return leaf;
  });
  if (!gaps.size) return [];
  const inRecord = tracer(loaded, record);
  let data = loaded;
  // From the end, so that the removal of a row moves none of the others.
  for (const keys of [...gaps.keys()].reverse().map(fromPointer)) {
    const outer = keys.slice(0, -1);
    const rows = keys.length ? valueAt(data, outer) : undefined;
    const place = inRecord(keys);
    data = isList(rows)
      ? withValueAt(
          data,
          outer,
          rows.filter((_, at) => String(at) !== keys.at(-1)),
        )
      : withValueAt(data, keys, place && valueAt(record, place));
  }
  state.load(data, true);
  return [...new Set(gaps.values())].map(
    (field) => field.lineage().findLast(({ removed }) => !removed) ?? field,
  );
}
