import { computed } from '@preact/signals-core';
import { css, html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import type { Control } from './control.js';

export const errorMarkStyles = css`
  .error-mark {
    display: flex;
    color: var(--danger);
  }
`;

/** Marks a page or a folded row while any of these fields, or one inside them, has a message to show. */
export function errorMark(control: Control, fields: () => readonly Field[]): unknown {
  const isWrong = computed(() => fields().some(showsError));
  return watch(() =>
    isWrong.value
      ? html`<span class="error-mark" role="img" aria-label=${control.say('hasErrors')}
          >${icon('alert')}</span
        >`
      : nothing,
  );
}

function showsError(field: Field): boolean {
  const { problems } = field.form;
  if (problems.shownAt(field, true)) return true;
  return problems.blocks(field) && field.children.value.some(showsError);
}
