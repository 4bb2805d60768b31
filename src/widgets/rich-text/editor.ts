import { batch, signal } from '@preact/signals-core';
import type { Node } from 'prosemirror-model';
import { EditorState, Selection, type Command, type Plugin, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { textOf } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { htmlProps, readHtml, writeHtml } from './html.js';
import { storedMarkup } from './stored-markup.js';

/** Keeps a ProseMirror document and a field's value in step. Its history outlasts the view. */
export class Editor {
  private state: EditorState;
  private view?: EditorView;
  /** The value that the document stands for. */
  private text: string;
  /** The last value that came from outside. It comes back to the letter when every edit is undone. */
  private given: { readonly text: string; readonly doc: Node };
  private readonly changes = signal(0);

  constructor(
    private readonly control: Control,
    private plugins: readonly Plugin[],
  ) {
    this.text = textOf(control.value);
    this.given = { text: this.text, doc: readHtml(storedMarkup(this.text)) };
    this.state = EditorState.create({ doc: this.given.doc, plugins });
  }

  /** The state to draw. It takes up a value that the host, a mapping or a reset has put into the field. */
  current(plugins: readonly Plugin[]): EditorState {
    // Whoever asks is drawn again after each transaction.
    this.changes.valueOf();
    const text = textOf(this.control.value);
    if (text !== this.text) {
      const doc = readHtml(storedMarkup(text));
      const selection = Selection.near(doc.resolve(Math.min(this.state.selection.head, doc.content.size)));
      this.text = text;
      this.given = { text, doc };
      this.show(EditorState.create({ doc, selection, plugins }));
    } else if (plugins !== this.plugins) {
      this.show(this.state.reconfigure({ plugins }));
    }
    this.plugins = plugins;
    return this.state;
  }

  /** For Lit's `ref`. A view listens to the whole document, so it ends when its element leaves the page. */
  readonly mount = (element: Element | undefined): void => {
    this.view?.destroy();
    this.view =
      element &&
      new EditorView(
        { mount: element as HTMLElement },
        { ...htmlProps, state: this.state, dispatchTransaction: this.dispatch },
      );
  };

  /** Runs a command from outside the text, and puts the focus back into it. */
  run(command: Command): void {
    this.focus();
    command(this.state, this.dispatch, this.view);
  }

  focus(): void {
    this.view?.focus();
  }

  private readonly dispatch = (transaction: Transaction): void => {
    this.show(this.state.apply(transaction));
    batch(() => {
      if (transaction.docChanged) this.store(this.state.doc);
      this.changes.value++;
    });
  };

  private store(doc: Node): void {
    const text = doc.eq(this.given.doc) ? this.given.text : writeHtml(doc);
    if (text === this.text) return;
    this.text = text;
    this.control.set(text || undefined);
  }

  private show(state: EditorState): void {
    this.state = state;
    this.view?.updateState(state);
  }
}
