import { css } from 'lit';
import type { View } from './view.js';

/** A text of more characters than this may not fit its box on paper. */
const SHORT_TEXT = 20;

export const printStyles = css`
  .printed {
    display: none;
  }

  @media print {
    .long > :is(.block, .run) {
      content-visibility: visible;
    }

    .field:not(.section-frame, :has(textarea)) {
      break-inside: avoid;
    }

    .head {
      break-after: avoid;
    }

    .printed {
      display: block;
      flex: 1;
      min-width: 0;
      min-height: calc(var(--sl-input-height-medium) - 2px);
      padding: 0.55em var(--sl-input-spacing-medium);
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }

    /* Unlike leaving the layout, this does not take the focus away. */
    .box > :is(input, textarea):has(+ .printed) {
      position: absolute;
      height: 0;
      opacity: 0;
    }
  }
`;

/** Puts all of a form on paper: fields not yet drawn, pages not open, folded rows, and long texts in full. */
export function printWhole(view: View, signal: AbortSignal): void {
  let copies: Element[] = [];
  const after = (): void => {
    for (const copy of copies) copy.remove();
    view.printing.value = false;
  };
  const before = (): void => {
    after();
    view.printing.value = true;
    drawAll(view);
    const boxes = view.host.root.querySelectorAll<HTMLInputElement>('.box > :is(textarea, input[type=text])');
    copies = [...boxes].filter(({ value }) => value.length > SHORT_TEXT || value.includes('\n')).map(copyOf);
  };
  addEventListener('beforeprint', before, { signal });
  addEventListener('afterprint', after, { signal });
}

function drawAll(view: View): void {
  view.painter.finish();
  for (const field of view.session.state.root.walk()) {
    if (field.parent?.spec.shape !== 'array') continue;
    view.control(field.parent).reveal?.(field);
    view.painter.finish();
  }
}

/** A text box shows only what fits into it, whereas a paragraph runs on over pages. */
function copyOf(box: HTMLInputElement): Element {
  const copy = Object.assign(document.createElement('p'), {
    className: 'printed',
    textContent: box.value,
    dir: box.dir,
  });
  box.after(copy);
  return copy;
}
