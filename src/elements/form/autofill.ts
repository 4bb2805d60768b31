/** Chrome's autofill gives up on a form with more controls than this. */
const MOST_AUTOFILLED = 200;
const FORM_ID = 'typing';

/**
 * Even then, it reads all the controls at each key press, which takes longer than all that we do. So a text box
 * that gets the focus joins a `<form>` that holds none of the others.
 */
export function spareAutofill({ target, currentTarget }: FocusEvent): void {
  const [box, all] = [target as Element, currentTarget as Element];
  if (!box.matches('[type=text], textarea') || box.hasAttribute('form')) return;
  if (all.querySelectorAll('input, select, textarea').length <= MOST_AUTOFILLED) return;
  if (!(all.nextElementSibling instanceof HTMLFormElement)) all.after(emptyForm());
  box.setAttribute('form', FORM_ID);
}

function emptyForm(): HTMLFormElement {
  const onsubmit = (event: Event): void => event.preventDefault();
  return Object.assign(document.createElement('form'), { id: FORM_ID, hidden: true, onsubmit });
}
