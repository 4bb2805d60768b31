import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { icon } from '../../ui/icons.js';
import { each, watch } from '../../ui/watch.js';
import type { Control } from '../frame/control.js';
import { errorMarkStyles } from '../frame/error-mark.js';
import type { Widget } from '../widget.js';
import { Pages } from './pages.js';
import { Steps } from './steps.js';
import { claimSubmit } from './submit-claim.js';
import { wizardStyles } from './wizard.styles.js';

/** Beyond this many, the steps show their numbers alone on any screen. */
const MOST_NAMED_STEPS = 6;

/** The pages of the root, one after the other. */
const wizard: Widget = {
  frame: 'section',
  styles: [wizardStyles, errorMarkStyles],
  create: (control) => {
    const { view } = control;
    const pages = new Pages(control);
    const steps = new Steps(control, pages);
    const onEnter = (): void => (pages.isAtEnd ? view.host.submit() : void steps.next());
    const drawProgress = (): unknown => progress(control, pages, steps);
    const drawButtons = (): unknown => buttons(control, pages, steps);
    return () =>
      html`<div class="wizard">
        ${claimSubmit(view, onEnter)}${watch(drawProgress)}
        ${pages.printedAround(html`<div class="page" part="page">${pages.content()}</div>`)}
        ${watch(drawButtons)}
      </div>`;
  },
};

function progress(control: Control, pages: Pages, steps: Steps): unknown {
  const { all, open, index } = pages;
  if (!open || all.length < 2) return nothing;
  const { spec, form } = control.field;
  const hasTitle = Boolean(spec.title ?? form.config.value?.title);

  const step = (page: Field, place: number): unknown =>
    html`<li class=${place < index ? 'step passed' : 'step'}>
      <button
        type="button"
        part="step"
        title=${pages.nameOf(page)}
        aria-current=${page === open ? 'step' : nothing}
        ?disabled=${!steps.canJumpTo(page)}
        @click=${() => steps.jumpTo(page)}
      >
        <span class="step-number">${place + 1}</span>
        <span class="step-name">${pages.nameOf(page)}</span>${pages.errorMark(page)}
      </button>
    </li>`;

  return html`<div class="wizard-progress" part="progress">
    <ol class=${all.length > MOST_NAMED_STEPS ? 'steps' : 'steps named'} aria-label=${control.say('steps')}>
      ${each(all, step)}
    </ol>
    <h3 class="step-heading" tabindex="-1" aria-level=${hasTitle ? nothing : 2}>
      ${control.say('stepOf', { number: index + 1, total: all.length })}
      <span class="visually-hidden">${pages.nameOf(open)}</span>
    </h3>
  </div>`;
}

function buttons(control: Control, pages: Pages, steps: Steps): unknown {
  const { session, host } = control.view;
  const { readOnly, disabled } = session.state;
  const isWaiting = steps.checking.value && session.busy.value;
  const back = html`<button type="button" class="button" part="button back" @click=${() => steps.back()}>
    ${icon('chevronBack')}${control.say('back')}
  </button>`;
  const next = html`<button
    type="button"
    class="button primary onwards"
    part="button next"
    aria-disabled=${isWaiting}
    @click=${() => steps.next()}
  >
    ${control.say('next')}${isWaiting ? html`<span class="spinner"></span>` : icon('chevronForward')}
  </button>`;
  const submit = html`<button
    type="button"
    class="button primary onwards"
    part="button submit"
    aria-disabled=${session.submission.isLocked}
    ?disabled=${disabled.value}
    @click=${() => host.submit()}
  >
    ${control.say('submit')}
  </button>`;
  const last = readOnly.value || host.hasOtherSubmit.value ? nothing : submit;
  return html`<div class="wizard-buttons">
    ${pages.index > 0 ? back : nothing}${pages.isAtEnd ? last : next}
  </div>`;
}

export default wizard;
