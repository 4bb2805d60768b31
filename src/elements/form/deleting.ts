import { toOmniError } from '../../core/errors.js';
import { deleteRecord } from '../../core/form/delete-record.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { ask } from '../../ui/question.js';
import { emit } from './events.js';
import type { FormScreen } from './form-screen.js';

/** Deletes the record that a form has loaded, once the user agrees. Its values stay in the form. */
export function askToDelete(screen: FormScreen): void {
  const { session, view, element } = screen;
  const say = (key: MessageKey): string => element.translator.peek().say({ key });
  const remove = async (): Promise<void> => {
    const { record } = session;
    if (!record || !(await deleteRecord(session, record))) return;
    emit(element, 'deleted', { uri: record.uri });
    await view.focus(session.state.root);
  };
  const { root } = view.host;
  // The second click of a double click comes before the dialog is there.
  if (root.querySelector('dialog')) return;
  ask(
    { root, say, signal: session.signal },
    { title: say('askDeleteRecord'), detail: 'cannotBeUndone', yes: 'deleteRow', no: 'keepRow' },
    () => void remove().catch((thrown: unknown) => session.host.failed(toOmniError(thrown))),
  );
}
