import { html, nothing, type TemplateResult } from 'lit';
import { toOmniError } from '../../core/errors.js';
import { writeFailureTitle } from '../../core/i18n/write-failure.js';
import { icon } from '../../ui/icons.js';
import { failureNotice, notice, type Notice } from '../../ui/notice.js';
import { watch } from '../../ui/watch.js';
import type { Control } from '../../widgets/frame/control.js';
import { loadFailure } from '../../widgets/frame/load-failure.js';
import { spareAutofill } from './autofill.js';
import type { FormScreen } from './form-screen.js';
import { summary } from './summary.js';

type Action = NonNullable<Notice['actions']>[number];

/**
 * All of a loaded form. It is no `<form>`: appending many fields to one is slow, and we would use none of
 * its validation or submission.
 */
export function formTemplate(screen: FormScreen): TemplateResult {
  const { session, view, gestures } = screen;
  const root = view.control(session.state.root);
  return html`<div
    class="form"
    @keydown=${gestures.onKeyDown}
    @focusin=${spareAutofill}
    @focusout=${gestures.onFocusOut}
    @pointerdown=${gestures.onPointerDown}
  >
    ${watch(() => header(root))}${watch(() => standingNotices(screen, root))}${watch(root.draw)}
    <div class="outcome">
      ${watch(() => summary(view))}${watch(() => writeFailure(screen, root))}${watch(() => removalFailure(screen, root))}
    </div>
    ${watch(() => actions(screen, root))}
  </div>`;
}

function header(root: Control): unknown {
  const { spec, form } = root.field;
  const config = form.config.value;
  // A root that is one value has its title as its label.
  const own = spec.shape === 'value' ? undefined : root;
  const title = config?.title ? root.words(config.title) : spec.title && own?.title;
  const description = config?.description ? root.words(config.description) : own?.description;
  if (!title && !description) return nothing;
  return html`<div class="header" part="header">
    ${title ? html`<h2>${title}</h2>` : nothing}${description ? html`<p>${description}</p>` : nothing}
  </div>`;
}

function standingNotices(screen: FormScreen, root: Control): unknown {
  const { session, start } = screen;
  const fault = session.fault.value;
  const unloaded = session.validatorFailure.value;
  return [
    unloaded && loadFailure(root, unloaded, () => session.preloadValidator()),
    fault && notice({ tone: 'danger', title: root.say('formFault'), detail: fault.message }),
    start.draftNotices?.(screen, root),
  ];
}

function writeFailure(screen: FormScreen, root: Control): unknown {
  const { submission, state, record } = screen.session;
  const error = submission.failure.value;
  // A form that has become read-only cannot try again.
  if (!error || state.readOnly.value) return nothing;
  const ownTitle = screen.element.failureTitle?.(error);
  const isConflict = error.outcome === 'conflict' && !ownTitle;
  const again = (overwrite: boolean): Action => ({
    label: root.say(overwrite ? 'overwrite' : 'retry'),
    run: () => screen.submit({ overwrite }),
  });
  return failureNotice({
    error,
    say: (key) => root.say(key),
    title: ownTitle ?? root.say(isConflict ? 'conflict' : writeFailureTitle(error, 'saveFailed')),
    actions: [
      ...(isConflict && record ? [reloading(screen, root)] : []),
      // Only our own write can be told to pass over the other's change.
      again(isConflict && !submission.isHostsWrite),
    ],
  });
}

function removalFailure(screen: FormScreen, root: Control): unknown {
  const error = screen.session.submission.removalFailure.value;
  if (!error) return nothing;
  const actions = error.outcome === 'conflict' ? [reloading(screen, root)] : [];
  const title = root.say(writeFailureTitle(error, 'deleteFailed'));
  return failureNotice({ error, say: (key) => root.say(key), title, actions });
}

function reloading({ loader }: FormScreen, root: Control): Action {
  return { label: root.say('reload'), run: () => loader.reload() };
}

function deleteButton(screen: FormScreen, root: Control): TemplateResult | undefined {
  const { state, record, submission, host } = screen.session;
  if (!record || !state.config.value?.deletable || state.readOnly.value) return undefined;
  const ask = (): void => {
    import('./deleting.js').then(
      ({ askToDelete }) => askToDelete(screen),
      (thrown: unknown) => host.failed((submission.removalFailure.value = toOmniError(thrown))),
    );
  };
  return html`<button
    type="button"
    class="button delete"
    part="button"
    aria-haspopup="dialog"
    aria-disabled=${submission.isUnderWay}
    ?disabled=${state.disabled.value}
    @click=${() => submission.isUnderWay || ask()}
  >
    ${root.say('deleteRow')}
  </button>`;
}

function actions(screen: FormScreen, root: Control): unknown {
  const { session, view, gestures, slotted } = screen;
  const { state, submission } = session;
  const status = submission.status.value;
  const hasOtherButton = view.ownsSubmit.value || view.host.hasOtherSubmit.value;
  const button = html`<button
    type="button"
    class="button primary"
    part="button submit"
    aria-disabled=${submission.isLocked}
    ?disabled=${state.disabled.value}
    @click=${() => gestures.submit()}
  >
    ${root.say('submit')}
  </button>`;
  const isWaiting = status === 'saving' || (status === 'checking' && session.busy.value);
  const saving = html`<span class="spinner"></span>${root.say('saving')}`;
  const isDone = status === 'deleted' || (status === 'saved' && !state.problems.blocking.value.length);
  const done = isDone
    ? html`<span class="saved">${icon('check')}${root.say(status)}</span>`
    : submission.isOvertaken.value
      ? root.say('savedEarlier')
      : nothing;
  const remove = deleteButton(screen, root);
  const hasButton = !hasOtherButton && !state.readOnly.value;
  return html`<div
    class=${hasButton || remove || slotted.hasActions.value ? 'actions' : 'actions bare'}
    part="actions"
  >
    <slot name="actions"></slot>${hasButton ? button : nothing}
    <p class="status" role="status">${isWaiting ? saving : done}</p>
    ${remove}
  </div>`;
}
