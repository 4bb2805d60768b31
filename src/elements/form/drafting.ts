import { html, nothing } from 'lit';
import { isStandIn } from '../../core/form/long-texts.js';
import type { Field } from '../../core/form/field.js';
import { isList, isObject, textOf, type Json } from '../../core/json.js';
import { notice } from '../../ui/notice.js';
import { ask } from '../../ui/question.js';
import type { Control } from '../../widgets/frame/control.js';
import type { FormScreen } from './form-screen.js';

export { Drafts } from '../../core/form/drafts.js';

const MOST_CHARACTERS = 200;
const STATUS_TEXTS = { restored: 'draftRestored', behind: 'draftBehind', failed: 'draftNotKept' } as const;

/** What the user needs to know of the draft: that it is back, what it lacks, and where it clashes with the record. */
export function draftNotices(screen: FormScreen, root: Control): unknown {
  const { drafts } = screen.session;
  if (!drafts) return nothing;
  const status = drafts.status.value;
  const discard = { label: root.say('discardDraft'), run: () => askToDiscard(screen, root) };
  const actions = status === 'failed' ? [] : [discard];
  return [
    status === 'none' ? nothing : notice({ tone: 'info', title: root.say(STATUS_TEXTS[status]), actions }),
    drafts.gaps.value.map((field) =>
      notice({ tone: 'info', title: root.say('draftLeavesOut', { name: nameOf(field, root) }) }),
    ),
    conflictNotice(screen, root),
  ];
}

function conflictNotice({ session: { drafts }, view }: FormScreen, root: Control): unknown {
  const conflicts = drafts?.conflicts.value ?? [];
  if (!conflicts.length) return nothing;
  const lines = conflicts.map(({ field, theirs }) => {
    const text = valuesIn(theirs).join(', ') || '–';
    const value = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
    return html`<p>${root.say('theirEntry', { name: nameOf(field, root), value })}</p>`;
  });
  const decide = (winner: 'mine' | 'theirs') => (): void => {
    drafts?.decide(winner);
    void view.focus(conflicts.find(({ field }) => !field.removed)?.field ?? root.field);
  };
  const actions = [
    { label: root.say('useTheirs'), run: decide('theirs') },
    { label: root.say('keepMine'), run: decide('mine') },
  ];
  return html`<div class="draft-conflict" tabindex="-1">
    ${notice({ tone: 'danger', title: root.say('conflict'), detail: lines, actions })}
  </div>`;

  function valuesIn(value: Json | undefined): string[] {
    if (isList(value) || isObject(value)) return Object.values(value).flatMap(valuesIn);
    if (typeof value === 'boolean') return [root.say(value ? 'yes' : 'no')];
    return textOf(value) && !isStandIn(value) ? [textOf(value)] : [];
  }
}

function nameOf(field: Field, root: Control): string {
  const names = field.lineage().map((step) => root.view.control(step).name);
  return names.slice(1).join(' › ') || root.name;
}

function askToDiscard({ session, loader, view }: FormScreen, root: Control): void {
  ask(
    { root: view.host.root, say: (key) => root.say(key), signal: session.signal },
    { title: root.say('askDiscard'), detail: 'cannotBeUndone', yes: 'discardChanges', no: 'keepEditing' },
    () => loader.discardDraft(),
  );
}
