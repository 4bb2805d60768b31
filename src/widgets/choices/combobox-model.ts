import type { Choice } from '../../core/schema/choices.js';
import type { ListboxModel } from './listbox.js';

/** What a widget tells its combobox. The functions that give an answer may read signals. */
export interface ComboboxModel extends Omit<ListboxModel, 'options'> {
  /** The options for the text in the box, which may be empty. */
  find(query: string): readonly Choice[];
  /** A line to show above the options, such as why none can be picked. */
  note(query: string): string | undefined;
  /** Backspace was pressed in the empty box, or the box of a single select was emptied and left. */
  erase(): void;
  /**
   * Makes it a single select, which closes on a pick. This label stands in the box until the user types, and is
   * empty while nothing is chosen.
   */
  chosenLabel?(): string;
  /** The list has opened, or its text has changed: the moment to fetch options. */
  asked?(query: string): void;
  /** Makes any text a value. The widget then keeps the text. */
  readonly freeText?: FreeText;
}

export interface FreeText {
  text(): string;
  type(text: string): void;
  /** Enter was pressed with no option active, or the box was left. */
  commit(): void;
  readonly paste: (event: ClipboardEvent) => void;
}
