import { untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import type { FormState } from '../../core/form/form-state.js';
import type { Finding } from '../../core/form/problems.js';
import { fromPointer } from '../../core/pointer.js';
import { notice } from '../../ui/notice.js';
import { surplusButtons } from '../../widgets/frame/messages.js';
import type { View } from '../../widgets/frame/view.js';

const MOST_LINKS = 12;

/** The fields whose problems are on show, in the order in which they stand on screen. */
function fieldsToMend({ problems, root, config }: FormState): Field[] {
  const wrong = new Set(problems.shown.filter(({ atField }) => atField).map(({ field }) => field));
  if (wrong.size < 2) return [...wrong];
  const placed = config.value?.layout && config.value.fields;
  const tops = placed ? placed.flatMap(({ key }) => root.child(key) ?? []) : [root];
  const around = new Set([...wrong].flatMap((field) => field.lineage()));
  const collect = (field: Field): Field[] =>
    around.has(field) ? [field, ...field.children.value.flatMap(collect)] : [];
  return [...new Set(tops.flatMap(collect))].filter((field) => wrong.has(field));
}

export function firstToMend(state: FormState): Field | undefined {
  return fieldsToMend(state)[0];
}

/**
 * A link to each field that needs mending, where its message stands. A problem that belongs to no drawn field
 * has its message here.
 */
export function summary(view: View): unknown {
  const { state, submission } = view.session;
  const root = view.control(state.root);
  const fields = fieldsToMend(state);
  const homeless = state.problems.shown.filter(({ atField }) => !atField);
  if (!fields.length && !homeless.length) return nothing;

  const trail = (field: Field): string[] =>
    field
      .lineage()
      .slice(1)
      .map((step) => view.control(step).name);
  const link = (field: Field): unknown => {
    const go = (event: Event): void => {
      event.preventDefault();
      void view.focus(field);
    };
    const { id, name } = view.control(field);
    return html`<li><a href="#${id}" @click=${go}>${trail(field).join(' › ') || name}</a></li>`;
  };
  const line = (finding: Finding): unknown => {
    const { field, path, message } = finding;
    const remove = surplusButtons(view)?.surplusButton(view, finding);
    const place = [...trail(field), ...fromPointer(path.slice(field.path.length))].join(' › ');
    return html`<li class="spelled-out">
      ${place ? `${place}: ` : nothing}${root.words(message)}${remove}
    </li>`;
  };
  const more =
    fields.length > MOST_LINKS || homeless.length > MOST_LINKS
      ? html`<li aria-hidden="true">…</li>`
      : nothing;
  return notice({
    tone: 'danger',
    // While the user mends the fields, their own messages speak.
    quiet: untracked(
      () => !view.isShowingMany && !submission.isUnderWay && !state.problems.reported.value.length,
    ),
    title: root.say('summary', { count: fields.length + homeless.length }),
    detail: html`<ul class="summary">
      ${fields.slice(0, MOST_LINKS).map(link)}${homeless.slice(0, MOST_LINKS).map(line)}${more}
    </ul>`,
  });
}
