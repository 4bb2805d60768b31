import { html, render } from 'lit';
import { adoptStyles } from './adopt-styles.js';
import { iconButton } from './icon-button.js';
import { dialogStyles } from './styles/dialog.js';
import { watch } from './watch.js';

export interface DialogOptions {
  /** A function is asked again whenever a signal that it has read changes. */
  readonly title: string | (() => string);
  /** The name of the close button. */
  readonly closeLabel: string;
  /** Draws the body, and again whenever a signal that it has read changes. */
  readonly content: () => unknown;
  /** Asked when the user wants to leave. `false` keeps the dialog open. */
  readonly mayClose?: () => boolean;
  /** Closes the dialog when it is aborted. */
  readonly signal?: AbortSignal;
}

export interface Dialog {
  /** Closes it without asking, and gives the focus back. */
  readonly close: () => void;
  /** Aborted once it has closed, to end whatever was done for it. */
  readonly closed: AbortSignal;
}

let count = 0;

/** Opens a modal dialog in the top layer. `root` is the shadow root of the element whose theme it takes. */
export function openDialog(root: ShadowRoot, options: DialogOptions): Dialog {
  const { title, closeLabel, content, mayClose = () => true, signal } = options;
  const dialog = document.createElement('dialog');
  const titleId = `dialog${++count}-title`;
  const lifetime = new AbortController();

  const close = (): void => {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    dialog.close();
    drawing.setConnected(false);
    dialog.remove();
  };

  const leave = (): void => {
    if (mayClose()) close();
    // A browser lets Escape be refused only once in a row. The second time it closes the dialog all the same.
    else if (!dialog.open) dialog.showModal();
  };

  const onCancel = (event: Event): void => {
    // A file input in the body fires a `cancel` that bubbles.
    if (event.target !== dialog || !event.cancelable) return;
    event.preventDefault();
    leave();
  };

  dialog.className = 'dialog';
  dialog.setAttribute('aria-labelledby', titleId);
  dialog.addEventListener('cancel', onCancel);
  dialog.addEventListener('close', leave, { signal: lifetime.signal });
  // A dialog of the host around us must not take this Escape for its own.
  dialog.addEventListener('keydown', (event) => event.key === 'Escape' && event.stopPropagation());
  signal?.addEventListener('abort', close, { signal: lifetime.signal });

  adoptStyles(root, [dialogStyles]);
  (root.querySelector('.root') ?? root).append(dialog);
  const drawing = render(
    html`<div class="dialog-head">
        <h2 id=${titleId}><bdi>${typeof title === 'string' ? title : watch(title)}</bdi></h2>
        ${iconButton({ icon: 'close', label: closeLabel, run: leave })}
      </div>
      <div class="dialog-body" tabindex="0" autofocus>${watch(content)}</div>`,
    dialog,
  );
  dialog.showModal();
  return { close, closed: lifetime.signal };
}
