import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { EditorState } from 'prosemirror-state';
import type { Control } from '../frame/control.js';
import type { Editor } from './editor.js';
import type { Tool } from './tools.js';

const IS_APPLE = /Mac|iP(?:hone|ad)/.test(navigator.userAgent);

/** One stop for Tab; the arrow keys, Home and End move between its buttons. */
export class Toolbar {
  private readonly tabStop = signal<Tool | undefined>(undefined);

  constructor(
    private readonly control: Control,
    private readonly editor: Editor,
  ) {}

  draw(groups: readonly (readonly Tool[])[], state: EditorState): unknown {
    const { control } = this;
    const tools = groups.flat();
    if (!tools.length) return nothing;
    const tabStop = tools.find((tool) => tool === this.tabStop.value) ?? tools[0];
    const button = (tool: Tool): unknown => this.button(tool, state, tool === tabStop);
    return html`<div
      class="format-bar"
      role="toolbar"
      aria-label=${control.say('formatting')}
      aria-controls=${control.id}
      @keydown=${moveFocus}
      @mousedown=${keepSelection}
    >
      ${groups.map((group) => html`<div class="format-group">${group.map(button)}</div>`)}
    </div>`;
  }

  private button(tool: Tool, state: EditorState, isTabStop: boolean): unknown {
    const { label, icon, run, isOn, shortcut } = tool;
    const name = this.control.words(label);
    const keys = shortcut?.replaceAll('-', '+').replace(/.$/, (key) => key.toUpperCase());
    return html`<button
      type="button"
      class="icon-button"
      part="icon-button"
      tabindex=${isTabStop ? nothing : -1}
      title=${keys ? `${name} (${keys.replace('Mod', IS_APPLE ? '⌘' : 'Ctrl')})` : name}
      aria-label=${name}
      aria-keyshortcuts=${keys?.replace('Mod', IS_APPLE ? 'Meta' : 'Control') ?? nothing}
      aria-pressed=${isOn?.(state) ?? nothing}
      aria-disabled=${run(state) ? nothing : 'true'}
      ?data-repeatable=${tool.repeatable}
      @focus=${() => (this.tabStop.value = tool)}
      @click=${() => this.editor.run(run)}
    >
      ${icon}
    </button>`;
  }
}

function keepSelection(event: Event): void {
  event.preventDefault();
}

function moveFocus(event: KeyboardEvent): void {
  const bar = event.currentTarget as HTMLElement;
  const buttons = [...bar.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const right = bar.matches(':dir(rtl)') ? -1 : 1;
  const targets = new Map([
    ['ArrowRight', at + right],
    ['ArrowLeft', at - right],
    ['Home', 0],
    ['End', -1],
  ]);
  const index = targets.get(event.key);
  if (index === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  buttons.at(index % buttons.length)?.focus();
}
