import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { textOf } from '../../core/json.js';
import { escapeHtml, shownNodes } from '../../ui/sanitize.js';
import { proseStyles } from '../rich-text/prose.styles.js';
import type { Widget } from '../widget.js';
import { shown, shownStyles } from './shown.js';

const info: Widget = {
  frame: 'set',
  styles: [shownStyles, proseStyles],
  create: (control) => () => {
    const template = control.words(textOf(control.options.infoText));
    const markup = control.fill(template, escapeHtml) || textOf(control.value);
    const content = html`<div class="prose">${guard([markup], () => shownNodes(markup))}</div>`;
    return shown(control, content, { speaksForItself: true });
  },
};

export default info;
