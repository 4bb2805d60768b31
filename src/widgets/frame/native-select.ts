import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

interface Labelled {
  readonly label: string;
  readonly disabled?: boolean;
}

/** It makes the options itself: a template for each would cost a long form several times the nodes. */
class SelectOptions extends Directive {
  private drawn: readonly Labelled[] = [];

  render(_options: readonly Labelled[], _selected: number, _blank?: string): typeof noChange {
    return noChange;
  }

  override update(
    { element }: ElementPart,
    [options, selected, blank]: Parameters<this['render']>,
  ): typeof noChange {
    const select = element as HTMLSelectElement;
    const all = blank === undefined ? options : [{ label: blank }, ...options];
    const first = options.length - all.length;
    const isSame = (option: Labelled, index: number): boolean =>
      option.label === this.drawn[index]?.label && option.disabled === this.drawn[index].disabled;
    const putBack = select.isConnected ? undefined : takeAside(select);
    if (all.length !== this.drawn.length || !all.every(isSame)) {
      select.replaceChildren();
      for (const [index, { label, disabled = false }] of all.entries()) {
        const option = select.ownerDocument.createElement('option');
        select.append(Object.assign(option, { textContent: label, value: String(first + index), disabled }));
      }
      this.drawn = all;
    }
    select.selectedIndex = selected - first;
    putBack?.();
    return noChange;
  }
}

/** When a select of the page's document changes its choice, Chrome's autofill reads every control on the page. */
function takeAside(select: HTMLSelectElement): () => void {
  const { parentNode, nextSibling } = select;
  document.createElement('template').content.append(select);
  return () => parentNode?.insertBefore(select, nextSibling);
}

/**
 * Fills a `<select ${selectOptions(...)}>`. Each option's value is its index, so that any JSON value can stand
 * behind it. The blank one, there if `blank` is given, has the index -1.
 */
export const selectOptions = directive(SelectOptions);

export function selectedIndex({ target }: Event): number {
  return Number((target as HTMLSelectElement).value);
}
