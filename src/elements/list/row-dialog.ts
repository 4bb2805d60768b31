import { openDialog, type Dialog } from '../../ui/dialog.js';
import { askBeforeUnload } from '../../ui/leave-guard.js';
import { ask } from '../../ui/question.js';
import { identityAround } from '../../ui/surroundings.js';
import type { OmniForm } from '../form/omni-form.js';
import type { ListScreen } from './list-screen.js';

/** As much of the Navigation API as is used here. */
interface Navigation extends EventTarget {
  traverseTo(key: string): unknown;
}

interface NavigateEvent extends Event {
  readonly navigationType: string;
  readonly destination: { readonly key: string; readonly sameDocument: boolean };
}

const WHILE_UNSENT = { title: 'askDiscard', detail: 'notSavedYet', yes: 'discardChanges' } as const;
const WHILE_SAVING = { title: 'askCloseSaving', detail: 'savingGoesOn', yes: 'close' } as const;

/** Shows a row's form in a dialog. While it holds unsent edits, every way out asks first. */
export function openRowDialog(screen: ListScreen, form: OmniForm, title: () => string): Dialog {
  const { element, root, say } = screen;
  const identity = identityAround(element);

  const askToDiscard = (leave?: () => unknown): void => {
    if (root.querySelector('dialog .question')) return;
    const { title: key, ...rest } = form.isSendingAll ? WHILE_SAVING : WHILE_UNSENT;
    ask({ root, say, signal: closed }, { title: say(key), no: 'keepEditing', ...rest }, () => {
      close();
      leave?.();
    });
  };
  const mayClose = (): boolean => {
    if (form.hasUnsentEdits) askToDiscard();
    return !form.hasUnsentEdits;
  };
  const { close, closed } = openDialog(root, {
    title,
    closeLabel: say('close'),
    content: () => form,
    mayClose,
  });

  // A host that gives the list another `input` or schema does not thereby end an edit that has its own address.
  const onScreenEnd = (): void => {
    const isSameVisit = element.isInPage && identityAround(element) === identity;
    if (!isSameVisit || !form.output || !form.hasUnsentEdits) close();
  };
  screen.signal.addEventListener('abort', onScreenEnd, { signal: closed });

  const hasUnsent = (): boolean => form.isConnected && form.hasUnsentEdits;
  askBeforeUnload(hasUnsent, closed, element);
  askBeforeTraversal(hasUnsent, askToDiscard, closed);
  return { close, closed };
}

/** Back and Forward within a single-page app unload nothing, so the browser does not ask about them. */
function askBeforeTraversal(
  hasUnsent: () => boolean,
  askToLeave: (leave: () => unknown) => void,
  signal: AbortSignal,
): void {
  const { navigation } = globalThis as { navigation?: Navigation };
  const onNavigate = (event: Event): void => {
    const { navigationType, destination, cancelable } = event as NavigateEvent;
    if (navigationType !== 'traverse' || !destination.sameDocument || !cancelable || !hasUnsent()) return;
    const { key } = destination;
    event.preventDefault();
    askToLeave(() => navigation?.traverseTo(key));
  };
  navigation?.addEventListener('navigate', onNavigate, { signal });
}
