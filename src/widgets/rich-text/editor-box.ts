import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { EditorState } from 'prosemirror-state';
import type { Control } from '../frame/control.js';
import { attributes, type Attributes } from '../frame/wire.js';
import { Editor } from './editor.js';
import { LinkBar } from './link-bar.js';
import { pluginsFor } from './plugins.js';
import { schema } from './schema.js';
import { toolGroups } from './tool-names.js';
import { Toolbar } from './toolbar.js';
import { createTools } from './tools.js';

/** Puts one field's editor together. The function that it returns draws it. */
export function editorBox(control: Control): (textBox: Attributes) => unknown {
  const linkBar = new LinkBar(control, (command) => editor.run(command));
  const tools = createTools(linkBar.open);
  const option = computed(() => control.options.texteditorOptions ?? control.options.options);
  const groups = computed(() => toolGroups(option.value).map((names) => names.map((name) => tools[name])));
  const plugins = computed(() => pluginsFor(groups.value.flat()));
  const editor: Editor = new Editor(control, plugins.value);
  const toolbar = new Toolbar(control, editor);

  return (textBox) => {
    const state = editor.current(plugins.value);
    return html`<div class="box rich-text" part="box">
      ${toolbar.draw(groups.value, state)}${linkBar.draw()}
      <div
        class="prose"
        part="input"
        aria-placeholder=${control.placeholder ?? nothing}
        ?data-blank=${isBlank(state)}
        ${attributes(textBox)}
        ${ref(editor.mount)}
        @pointerdown=${linkBar.close}
      ></div>
    </div>`;
  };
}

function isBlank({ doc }: EditorState): boolean {
  return doc.childCount === 1 && doc.child(0).type === schema.nodes.paragraph && !doc.child(0).childCount;
}
