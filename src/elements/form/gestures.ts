import { toOmniError } from '../../core/errors.js';
import { buttonsOf, pressButton } from '../../core/form/buttons.js';
import type { Field } from '../../core/form/field.js';
import { isComposing } from '../../ui/composition.js';
import { fieldAt } from '../../widgets/frame/frame.js';
import type { FormScreen } from './form-screen.js';

const NO_TEXT_BOX = '[type=button], [type=file], [type=search], [type=color]';

/** What the user does across all fields: leaving one, and submitting. */
export class Gestures {
  private pointerWatch?: AbortController;
  private isWaitingToSubmit = false;
  private leftByPointer: Field[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly screen: FormScreen) {}

  /** A second click on Submit must not save the same entries twice, however quick the server is. */
  submit(): void {
    const { session, leavesSubmitToHost } = this.screen;
    if (leavesSubmitToHost.peek()) void this.submitHostForm();
    else if (session.submission.status.peek() !== 'saved' || session.state.problems.blocking.peek().length)
      void this.screen.submit();
  }

  /** The browser waits for no script, mapping or upload, so we do before we ask it. */
  private async submitHostForm(): Promise<void> {
    if (this.isWaitingToSubmit) return;
    const { session, element } = this.screen;
    this.isWaitingToSubmit = true;
    this.leaveFocusedField();
    session.mappings?.retryAll();
    await session.check().catch((thrown: unknown) => session.state.report(toOmniError(thrown)));
    this.isWaitingToSubmit = false;
    session.mappings?.refused();
    if (!session.signal.aborted) element.nativeForm.submit();
  }

  /** A submit by Enter leaves no field, yet its `onblur` script has to run first. */
  leaveFocusedField(): void {
    const { view, session } = this.screen;
    const field = fieldAt(view.focused);
    if (field && !view.control(field).drawsMembers && field.spec.variant !== 'button') session.left(field);
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, defaultPrevented } = event;
    // A held key submits once, and does not run on through a wizard's pages.
    if (key === 'Enter' && event.repeat && (target as Element).matches('input, [part~=submit]')) {
      event.preventDefault();
      return;
    }
    if (key !== 'Enter' || defaultPrevented || !(target instanceof HTMLInputElement)) return;
    if (isComposing(event)) return;
    if (target.matches(NO_TEXT_BOX) || target.closest('[popover], dialog')) return;
    event.preventDefault();
    const { view, session } = this.screen;
    const [button, another] = buttonsOf(session.state);
    // Enter must not choose between Approve and Decline.
    if (another ?? session.submission.isLocked) return;
    if (button) pressButton(button);
    if (view.onEnter) view.onEnter();
    else this.submit();
  };

  readonly onFocusOut = ({ target, relatedTarget }: FocusEvent): void => {
    const field = fieldAt(target);
    const isHelp = (target as Element).matches('.help-button');
    if (!field || isHelp || fieldAt(relatedTarget) === field || field.spec.variant === 'button') return;
    const { session, view } = this.screen;
    if (view.control(field).drawsMembers && !(target as Element).matches('select')) return;
    // The focus also goes when its element is removed, in the middle of drawing.
    queueMicrotask(() => {
      if (field.removed || !(target as Element).isConnected) return;
      if (this.pointerWatch) this.leftByPointer.push(field);
      else field.touched.value = true;
      session.left(field);
    });
  };

  /** A message that appeared now would move the button away from under the pointer, and the click would miss. */
  readonly onPointerDown = (): void => {
    this.stop();
    this.pointerWatch = new AbortController();
    // A select's list takes the pointer's release, so its `change` stands in. A text box's comes with the press.
    const release = ({ type, target }: Event): void => {
      if (type === 'change' && !(target instanceof HTMLSelectElement)) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.stop());
    };
    for (const type of ['pointerup', 'pointercancel', 'change']) {
      const target = type === 'change' ? this.screen.view.host.root : window;
      target.addEventListener(type, release, { signal: this.pointerWatch.signal, capture: true });
    }
  };

  stop(): void {
    clearTimeout(this.timer);
    this.pointerWatch?.abort();
    this.pointerWatch = undefined;
    for (const field of this.leftByPointer.splice(0)) field.touched.value = true;
  }
}
