const MOST_ROWS = 18;

const dialog = document.getElementById('copy');
const box = dialog.querySelector('textarea');
const status = dialog.querySelector('[role=status]');

async function copy() {
  try {
    await navigator.clipboard.writeText(box.value);
    status.textContent = 'Copied.';
  } catch {
    // A page on plain HTTP has no clipboard.
    box.select();
    status.textContent = document.execCommand('copy') ? 'Copied.' : 'The text is selected: copy it by hand.';
  }
}

export function offerCopy({ title, note, text }) {
  dialog.querySelector('h2').textContent = title;
  dialog.querySelector('.note').textContent = note;
  Object.assign(box, { value: text, rows: Math.min(MOST_ROWS, text.split('\n').length + 3) });
  status.textContent = '';
  dialog.showModal();
  box.scrollTop = 0;
}

dialog.querySelector('[name=copy]').addEventListener('click', copy);
dialog.querySelector('[name=close]').addEventListener('click', () => dialog.close());
