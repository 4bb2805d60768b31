import { css, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { member, textOf } from '../../core/json.js';
import type { Widget } from '../widget.js';
import { nothingShown, shown, shownStyles } from './shown.js';
import { textChanges, type TextChange } from './text-changes.js';

const styles = css`
  .compared {
    justify-self: stretch;
    padding: 0.55em var(--sl-input-spacing-medium);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    white-space: pre-wrap;
  }

  .compared > :is(del, ins),
  .compared-key > span {
    --tone: var(--success);
    position: relative;
    padding-inline: 0.15em;
    border-radius: 0.2em;
    background: color-mix(in srgb, var(--tone) 12%, transparent);
    color: var(--tone);
    text-decoration: underline;
    text-underline-offset: 0.2em;
    box-decoration-break: clone;
  }

  .compared > del,
  .compared-key > .was {
    --tone: var(--danger);
    text-decoration: line-through;
  }

  /* Few screen readers announce these elements. */
  .compared > [data-name]::before {
    content: ' ' attr(data-name) ': ';
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .compared-key {
    display: flex;
    gap: 0.75em;
    font-size: 0.8em;
  }
`;

const compareText: Widget = {
  frame: 'set',
  styles: [shownStyles, styles],
  create: (control) => () => {
    const before = textOf(member(control.value, 'old'));
    const after = textOf(member(control.value, 'new'));
    if (!before && !after) return shown(control, nothingShown(control));
    const removed = control.say('textRemoved');
    const added = control.say('textAdded');
    const draw = ({ kind, text }: TextChange): unknown => {
      if (kind === 'removed') return html`<del data-name=${removed}>${text}</del>`;
      return kind === 'added' ? html`<ins data-name=${added}>${text}</ins>` : text;
    };
    const changes = guard([before, after, removed, added], () => textChanges(before, after).map(draw));
    const key =
      before === after
        ? html`<p class="empty">${control.say('textUnchanged')}</p>`
        : html`<p class="compared-key" aria-hidden="true">
            <span class="was">${removed}</span><span>${added}</span>
          </p>`;
    // prettier-ignore
    return shown(control, html`<p class="compared" dir="auto">${changes}</p>${key}`);
  },
};

export default compareText;
