import { html, nothing } from 'lit';
import { pickBranch } from '../../core/form/edits.js';
import { branchTitles } from '../../core/form/labels.js';
import type { Branching } from '../../core/schema/expansion.js';
import { icon } from '../../ui/icons.js';
import type { Control } from './control.js';
import { selectedIndex, selectOptions } from './native-select.js';

/** A select for each `oneOf` or `anyOf` whose branch is the user's to pick. */
export function branchPickers(control: Control): unknown {
  const { pickers, closed } = control.field;
  return pickers.length && !closed.value ? pickers.map((branching) => picker(control, branching)) : nothing;
}

function picker(control: Control, { union, chosen }: Branching): unknown {
  const { field, view } = control;
  const options = branchTitles(union, view.host.translator.value).map((title) => ({
    label: control.words(title),
  }));
  const { role, required } = field.slot.value;
  const canUnpick =
    role === 'property' && (!required || field.spec.nullable) && field.spec.shape === 'object';
  const blank = !chosen || canUnpick ? control.say('choose') : undefined;
  const isWrong = !chosen && Boolean(control.error);
  return html`<div class="box picker" part="box">
    <select
      part="input"
      aria-label=${control.say('kindOf', { name: control.name })}
      aria-invalid=${isWrong ? 'true' : nothing}
      aria-describedby=${control.describedBy ?? nothing}
      ?disabled=${!field.editable}
      @change=${(event: Event) => pickBranch(field, union, union.branches[selectedIndex(event)])}
      ${selectOptions(options, chosen ? union.branches.indexOf(chosen) : -1, blank)}
    ></select>
    ${icon('chevronDown')}
  </div>`;
}
