import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textOf } from '../../core/json.js';
import '../../ui/shoelace/switch.js';
import type { Switch } from '../../ui/shoelace/switch.js';
import { tick } from '../checkbox.js';
import type { Widget } from '../widget.js';
import { announcementOf } from './announcement.js';

const styles = css`
  omni-sl-switch {
    --width: 2.5em;
    --height: max(24px, 1.5em);
    --thumb-size: calc(var(--height) - 6px);
    flex: none;
    line-height: 0;
    print-color-adjust: exact;
  }

  omni-sl-switch:dir(rtl)::part(control) {
    scale: -1 1;
  }

  omni-sl-switch::part(label) {
    display: none;
  }

  .invalid > .head > omni-sl-switch::part(control) {
    box-shadow:
      0 0 0 1px var(--surface),
      0 0 0 3px var(--danger);
  }

  .read-only > .head > omni-sl-switch::part(base) {
    opacity: 0.75;
    cursor: default;
  }

  .head > .answer {
    order: 1;
    flex: none;
    max-width: 50%;
    margin-block: 0.1em;
    margin-inline-start: 0.35em;
    padding: 0.1em 0.6em;
    border-radius: 0.85em;
    background: var(--wash);
    color: var(--muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  /* In a narrow column it goes under the switch. */
  .unlabelled > .field > .head:has(> .answer) {
    flex-wrap: wrap;
    column-gap: 0.5em;
  }

  .unlabelled > .field > .head > .answer {
    max-width: 100%;
    margin-inline: 0;
  }

  .answer ~ .tools {
    order: 2;
  }

  .inline-frame:has(> .head > omni-sl-switch) > .subtitle {
    margin-inline-start: 3.55em;
  }
`;

const toggle: Widget = {
  frame: 'inline',
  styles: [styles],
  create: (control) => {
    const onChange = ({ target }: Event): void => tick(control, (target as Switch).checked);
    return () => {
      const { field, options, value } = control;
      const isOn = value === true;
      const answer = control.words(textOf(isOn ? options.trueLabel : options.falseLabel));
      // Off is an answer too, unless the schema allows only one.
      const isRequired = field.required && field.editable && field.choices?.length === 1;
      return html`<omni-sl-switch
          id=${control.id}
          lang=${control.locale}
          data-focus
          ?disabled=${!field.editable}
          .checked=${live(isOn)}
          .announcement=${{ ...announcementOf(control, answer), isRequired }}
          @sl-change=${onChange}
        ></omni-sl-switch
        >${answer ? html`<span class="answer">${answer}</span>` : nothing}`;
    };
  },
};

export default toggle;
