import { effect, signal } from '@preact/signals-core';
import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { placeOf } from '../core/form/put-back.js';
import type { Message, MessageKey } from '../core/i18n/messages.js';
import { sameJson } from '../core/json.js';
import type { Direction } from '../ui/surroundings.js';
import { watch } from '../ui/watch.js';
import type { Control } from './frame/control.js';

const LONGEST_NAME = 60;

const styles = css`
  /* It follows what can be removed, so nothing moves under the pointer, and it stays in sight of a long list. */
  .removal {
    position: sticky;
    bottom: 0.5em;
    display: flex;
    align-items: center;
    gap: 0.75em;
    width: fit-content;
    max-width: 100%;
    padding-inline-start: 0.75em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 0.92em;
  }

  .removal > span {
    overflow-wrap: anywhere;
  }

  .removal > .button {
    flex: none;
  }

  @media print {
    .removal {
      display: none;
    }
  }
`;

export interface Removal {
  /** What went, as the user knows it. */
  readonly name: string;
  /** The text that says so, `choiceRemoved` unless given. */
  readonly said?: MessageKey;
  /** Puts it back. Unless `focus` is given, the focus then goes to the field's control. */
  readonly restore: () => void;
  readonly focus?: () => unknown;
  /** While this is false, Undo is not offered, as when it would overwrite a newer value. */
  readonly isPossible?: () => boolean;
}

/** What the user has removed from one field, and the line that offers to undo it, the latest first. */
class Removals {
  private readonly stack = signal<readonly Removal[]>([]);
  /** What has just happened, for those who cannot see it. */
  private readonly news = signal<Message | undefined>(undefined);
  private stopFollowing?: () => void;

  constructor(private readonly control: Control) {}

  /** Call it after the removal. */
  add(given: Removal): void {
    const { field, view } = this.control;
    const { shape } = field.spec;
    const removal: Removal = {
      ...given,
      name: forSentence(given.name, view.host.direction.peek()),
      // Another branch may have made a different kind of field of it.
      isPossible: () => field.spec.shape === shape && (given.isPossible?.() ?? true),
    };
    view.adopt([styles]);
    this.news.value = removedMessage(removal);
    this.stack.value = [...this.stack.peek(), removal];
    this.stopFollowing ??= this.followRecord();
  }

  /** Removes one of a field's items. Undo writes it back among the items that `read` gives then. */
  removeItem<Item>(
    name: string,
    index: number,
    read: () => readonly Item[],
    write: (items: Item[]) => void,
    more: Pick<Removal, 'isPossible' | 'said'> = {},
  ): void {
    const items = read();
    const item = items[index];
    if (item === undefined) return;
    const place = placeOf(items, index);
    write(items.toSpliced(index, 1));
    this.add({
      name,
      restore: () => write(read().toSpliced(place(read()), 0, item)),
      ...more,
    });
  }

  /** Empties the field. Undo is offered for as long as it stays empty. */
  clear(name = this.control.name, empty = (): void => this.control.set(undefined)): void {
    const { control } = this;
    const { value } = control;
    const typed = control.field.typed.peek();
    empty();
    const emptied = control.value;
    this.add({
      name,
      restore: () => control.set(value, typed),
      isPossible: () => sameJson(control.value, emptied),
    });
  }

  /** Draw it last in the widget, also while there is nothing to undo: a live region must be there before its text. */
  draw(): unknown {
    // Lit does not disconnect a directive that is itself an item of a list.
    return html`${watch(this.line)}`;
  }

  private readonly line = (): unknown => {
    const { control } = this;
    if (!control.field.editable) return nothing;
    const latest = this.stack.value.findLast(({ isPossible }) => isPossible?.());
    const news = this.news.value;
    const offer =
      latest &&
      html`<div class="removal" part="notice">
        <span id="${control.id}-removal">${control.words(removedMessage(latest))}</span>
        <button
          type="button"
          class="button small quiet"
          part="button"
          data-repeatable
          aria-describedby="${control.id}-removal"
          @click=${() => this.undo(latest)}
        >
          ${control.say('undoEdit')}
        </button>
      </div>`;
    // A new node is announced even where its words are those of the last.
    return html`${offer}<span class="visually-hidden" aria-live="polite"
        >${news && keyed(news, html`${control.words(news)}`)}</span
      >`;
  };

  private undo(removal: Removal): void {
    const { view, field } = this.control;
    removal.restore();
    this.news.value = { key: 'restoredNamed', values: { name: removal.name } };
    this.stack.value = this.stack.peek().filter((other) => other !== removal);
    if (removal.focus) removal.focus();
    else void view.focus(field);
  }

  /** What was removed from one record must not land in the next. A host that hands back the same data ends nothing. */
  private followRecord(): () => void {
    const { loads, state, submission } = this.control.view.session;
    let seen = { loads: loads.peek(), data: state.data.peek(), status: submission.status.peek() };
    return effect(() => {
      const last = seen;
      seen = { loads: loads.value, data: state.data.value, status: submission.status.value };
      const isSaved = seen.status === 'saved' && last.status !== 'saved';
      if (seen.loads === last.loads && !isSaved) return;
      queueMicrotask(() => (isSaved || !sameJson(last.data, state.data.peek())) && this.forget());
    });
  }

  private forget(): void {
    this.stopFollowing?.();
    this.stopFollowing = this.news.value = undefined;
    this.stack.value = [];
  }
}

/** Short, and in a right-to-left sentence isolated, so that a code or a negative number keeps its order. */
function forSentence(name: string, direction: Direction): string {
  const letters = Array.from(name);
  const short = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : name;
  return direction === 'rtl' ? `\u2068${short}\u2069` : short;
}

function removedMessage({ said = 'choiceRemoved', name }: Removal): Message {
  return { key: said, values: { name } };
}

const byControl = new WeakMap<Control, Removals>();

export function removalsOf(control: Control): Removals {
  const removals = byControl.get(control) ?? new Removals(control);
  byControl.set(control, removals);
  return removals;
}
