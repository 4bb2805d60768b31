import { highlight } from '../highlight.js';

/** Past either, colours would slow the typing down. */
const MOST_COLOURED_LINES = 5000;
const MOST_COLOURED_CHARACTERS = 200_000;
const INDENT = '  ';

/** A text box with colours, line numbers and indents. Tab is left alone, so it always moves the focus on. */
export class Editor {
  #root;
  #box;
  #copy = Object.assign(document.createElement('code'), { ariaHidden: 'true' });
  #lines = [];

  constructor(root) {
    this.#root = root;
    this.#box = root.querySelector('textarea');
    Object.assign(this.#box, { spellcheck: false, autocapitalize: 'off', autocomplete: 'off' });
    this.#box.before(this.#copy);
    this.#box.addEventListener('input', () => this.#paint());
    this.#box.addEventListener('keydown', (event) => this.#indent(event));
  }

  get title() {
    return this.#box.ariaLabel;
  }

  get text() {
    return this.#box.value;
  }

  set text(text) {
    this.#box.value = text;
    this.#root.scrollTop = 0;
    this.#paint();
  }

  set hidden(hidden) {
    this.#root.hidden = hidden;
  }

  /** Marks the line of a fault, or none. */
  mark(fault) {
    this.#box.ariaInvalid = String(Boolean(fault));
    this.#copy.querySelector('.fault')?.classList.remove('fault');
    if (fault) this.#copy.children[fault.line - 1]?.classList.add('fault');
  }

  goTo(offset) {
    this.#box.setSelectionRange(offset, offset);
    this.#box.focus({ preventScroll: true });
    this.#revealCaret();
  }

  #revealCaret() {
    const line = this.text.slice(0, this.#box.selectionStart).split('\n').length;
    this.#copy.children[line - 1]?.scrollIntoView({ block: 'nearest' });
  }

  /** Draws only the lines between those that have stayed the same. */
  #paint() {
    const all = this.text.split('\n');
    const isPlain = all.length > MOST_COLOURED_LINES || this.text.length > MOST_COLOURED_CHARACTERS;
    const [before, lines] = [this.#lines, isPlain ? [] : all];
    const most = Math.min(before.length, lines.length);
    let [head, tail] = [0, 0];
    while (head < most && before[head] === lines[head]) head++;
    while (head + tail < most && before.at(-1 - tail) === lines.at(-1 - tail)) tail++;

    const rows = [...this.#copy.children];
    for (const row of rows.slice(head, before.length - tail)) row.remove();
    for (const line of lines.slice(head, lines.length - tail)) {
      const row = document.createElement('div');
      row.append(highlight(line));
      this.#copy.insertBefore(row, rows[before.length - tail] ?? null);
    }
    this.#lines = lines;
    this.#root.classList.toggle('plain', isPlain);
  }

  #indent(event) {
    if (event.isComposing || !['Enter', '}', ']'].includes(event.key)) return;
    const { value, selectionStart: start, selectionEnd: end } = this.#box;
    const line = value.slice(0, start).split('\n').at(-1);
    const [indent] = /^[ \t]*/.exec(line);

    if (event.key === 'Enter') {
      const opens = /[{[]$/.test(line.trimEnd());
      const closing = opens && /[}\]]/.test(value.charAt(end)) ? `\n${indent}` : '';
      this.#type(`\n${indent}${opens ? INDENT : ''}${closing}`);
      const caret = this.#box.selectionStart - closing.length;
      this.goTo(caret);
    } else if (line === indent && line.endsWith(INDENT)) {
      this.#box.selectionStart = start - INDENT.length;
      this.#type(event.key);
    } else return;
    event.preventDefault();
  }

  /** Only `execCommand` keeps the browser's undo. */
  #type(text) {
    if (document.execCommand('insertText', false, text)) return;
    this.#box.setRangeText(text, this.#box.selectionStart, this.#box.selectionEnd, 'end');
    this.#box.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
